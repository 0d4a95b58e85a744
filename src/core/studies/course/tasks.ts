/** What is asked in Step through, in the search tree and in Three cuts, and what the game is played against. */
import type { Solver } from '../../lp/solver';
import type { Case } from '../../model/case';
import { refuse } from '../../model/faults';
import type { Nothing } from '../../model/no-values';
import type { TaskSettings } from '../../model/set-work';
import { kwKey, numberKey, SHOWN_KW } from '../lessons/question';
import type { QuestionOf } from '../lessons/question';
import type { Lecture, TeachOptions } from '../teach/record';
import { teach } from '../teach/teach';
import { MOST_NODES_SHOWN } from '../teach/tree/events';
import type { TreeEvent } from '../teach/tree/events';
import { growTree } from '../teach/tree/grow';
import { cutsOptions, teachOptions } from './options';

/** Students' files hold these ids, so they never change. */
export interface TaskFigures {
  'step.gap': { readonly iteration: number };
  'step.found': Nothing;
  'step.best': Nothing;
  'cuts.proof': Nothing;
  'cuts.classic': Nothing;
  'cuts.ferreira': Nothing;
  'tree.nodes': Nothing;
  'tree.best': Nothing;
  'tree.each': { readonly topologies: number };
}

export type TaskQuestion = QuestionOf<TaskFigures>;

export function wholeLecture(source: Case, options: TeachOptions, solver: Solver): Lecture {
  return lastOf(teach(source, options, solver));
}

/** Runs a generator to its end. */
export function lastOf<Result>(steps: Generator<unknown, Result>): Result {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/** Refuses a problem that leaves nothing to ask. */
function bestOf({ topologies, iterations }: Lecture): number {
  if (topologies < 2) refuse({ code: 'nothing-to-choose' });
  return iterations.at(-1)?.bestKw ?? refuse({ code: 'nothing-feasible' });
}

export function stepQuestions(source: Case, settings: TaskSettings, solver: Solver): TaskQuestion[] {
  const lecture = wholeLecture(source, teachOptions(settings), solver);
  const bestKw = bestOf(lecture);
  const found = lecture.iterations.findIndex((each) => (each.bestKw ?? Infinity) <= bestKw + SHOWN_KW / 2);
  // The first iteration has no cut behind its LI.
  const gaps = lecture.iterations
    .slice(1)
    .flatMap(({ number, lowerKw, upperKw }): TaskQuestion[] =>
      upperKw === null
        ? []
        : [{ id: 'step.gap', about: { iteration: number }, ...kwKey(upperKw - lowerKw, 2) }],
    );
  return [
    ...gaps.slice(0, 1),
    { id: 'step.found', about: {}, ...numberKey(found + 1, 0, '') },
    { id: 'step.best', about: {}, ...numberKey(bestKw, SHOWN_KW, 'kW') },
  ];
}

export function cutsQuestions(source: Case, settings: TaskSettings, solver: Solver): TaskQuestion[] {
  const benders = wholeLecture(source, cutsOptions('benders', settings), solver);
  const bestKw = bestOf(benders);
  const count = benders.iterations.length;
  const classic = wholeLecture(
    source,
    { ...cutsOptions('classic', settings), mostIterations: count },
    solver,
  );
  const ferreiraKw = wholeLecture(source, cutsOptions('ferreira', settings), solver).iterations.at(
    -1,
  )?.bestKw;
  const lowerKw = classic.iterations.at(-1)?.lowerKw ?? refuse({ code: 'nothing-feasible' });
  return [
    { id: 'cuts.proof', about: {}, ...numberKey(count, 0, '') },
    { id: 'cuts.classic', about: {}, ...kwKey(bestKw - lowerKw, 2) },
    ...(typeof ferreiraKw === 'number'
      ? [{ id: 'cuts.ferreira', about: {}, ...kwKey(ferreiraKw - bestKw, 2) } as const]
      : []),
  ];
}

export function treeQuestions(source: Case, settings: TaskSettings, solver: Solver): TaskQuestion[] {
  const { topologies } = wholeLecture(source, { ...settings, method: 'benders', mostIterations: 0 }, solver);
  if (topologies < 2) refuse({ code: 'nothing-to-choose' });
  const events: TreeEvent[] = [];
  const steps = growTree(
    source,
    { ...settings, mostNodes: MOST_NODES_SHOWN },
    { solver, emit: (event) => events.push(event) },
  );
  const { status, objectiveKw, nodes = 0 } = lastOf(steps);
  if (objectiveKw === null) refuse({ code: 'nothing-feasible' });
  if (status !== 'optimal') refuse({ code: 'search-unproven', nodes });
  const best = { id: 'tree.best', about: {}, ...numberKey(objectiveKw, SHOWN_KW, 'kW') } as const;
  // Two searches that share the time by the clock need not count the same nodes twice running.
  if (events.some((event) => event.type === 'rival' && event.search === 'moments')) return [best];
  const each = topologies / Math.max(1, nodes);
  return [
    { id: 'tree.nodes', about: {}, ...numberKey(nodes, 0, '') },
    best,
    { id: 'tree.each', about: { topologies }, ...numberKey(each, Math.max(0.5, each / 100), '') },
  ];
}

/** The pick at which the solver itself ends the game. Refuses a game that it cannot finish. */
export function solverPicks(source: Case, settings: TaskSettings, solver: Solver): number {
  const lecture = wholeLecture(source, teachOptions(settings), solver);
  const picks = lecture.iterations.length;
  bestOf(lecture);
  if (lecture.end === 'unfinished') refuse({ code: 'game-too-long', method: lecture.method, picks });
  return picks;
}
