/** Where a walk of the mesh applies, and the states that its trees stand for. */
import type { Decision } from '../../../model/decision';
import type { Problem } from '../../../run/problem';
import { Modes } from '../sections/modes';

/** The mesh holds a matrix over the sections for each loop. */
const MOST_SECTIONS = 200;

/** With a section of less than this share of all resistance, the mesh's arithmetic is not to be trusted. */
const LEAST_RESISTANCE = 1e-6;

/** Without shunts, spare buses that a tree feeds for nothing lose nothing, so the state loses what the tree does. */
export function stateOpening(modes: Modes, open: readonly number[]): Decision {
  const tree = modes.decisionOf([]);
  for (const e of open) tree.closed[e] = 0;
  return modes.space.admit(tree);
}

export function* everyChoice([first, ...rest]: readonly (readonly number[])[]): Generator<number[], void> {
  if (!first) return yield [];
  for (const others of everyChoice(rest)) for (const one of first) yield [one, ...others];
}

/** Null unless the network draws constant powers alone, and the choice is of open points alone. */
export function plainModesOf({ network, space }: Problem): Modes | null {
  const { charged, controls, sites, gShunt, bShunt, r, x } = network;
  // A state that switches a spare dead end off is no tree's.
  const hasDeadEndSwitch = space.free.some(
    (isFree, e) => isFree && network.today[e] && network.spare[network.from[e]],
  );
  if (hasDeadEndSwitch || space.partings.size + charged.length + controls.length + sites.length > 0)
    return null;
  if ([gShunt, bShunt].some((shunts) => shunts.some((each) => each !== 0)) || x.some((each) => each < 0))
    return null;
  const modes = new Modes(space);
  const resistances = modes.sections.map(({ branches }) =>
    branches.reduce((sum, e) => sum + (space.conducts[e] ? r[e] : NaN), 0),
  );
  const total = resistances.reduce((sum, each) => sum + each, 0);
  if (resistances.length > MOST_SECTIONS || !resistances.every((each) => each > LEAST_RESISTANCE * total))
    return null;
  return total > 0 ? modes : null;
}
