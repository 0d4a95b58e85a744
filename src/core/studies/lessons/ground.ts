import { firstTopology } from '../../methods/switches/loop';
import type { Case, Topology } from '../../model/case';
import { openOf } from '../../model/ids';
import type { Closed } from '../../model/network';
import type { Problem } from '../../run/problem';
import { spanningTree } from '../../topology/freedom';
import { teachable } from '../teach/teachable';
import type { LessonSettings } from './plan';

/** What the facts of a lesson on one loading begin with. */
export interface LessonStart {
  readonly scenario: string;
  /** The start that was set, or today's state, or if that is not radial the nearest that is. */
  readonly start: Topology;
}

export interface LessonGround extends LessonStart {
  readonly problem: Problem;
  readonly closed: Closed;
}

/** Throws InputError if the case cannot be taught. */
export function groundOf(source: Case, settings: LessonSettings): LessonGround {
  const problem = teachable(source, { ...settings, method: 'classic' });
  const { network, space, loadings } = problem;
  const closed = firstTopology(problem) ?? spanningTree(space, (e) => network.today[e]);
  return { problem, closed, scenario: loadings[0].name, start: openOf(network, closed) };
}
