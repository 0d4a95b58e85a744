import { decisionOf, keyOf } from '../model/decision';
import type { Decision } from '../model/decision';
import type { Closed } from '../model/network';
import { Forest } from './forest';
import { allClosed, findObstacle, onLoops } from './freedom';
import { busSets } from './sets';
import type { SwitchSpace } from './space';

/**
 * Every tree, once each. The array yielded is reused: copy one to keep it.
 *
 * Branches are opened in rising order, each on a loop. Those passed over stay closed for good, so the choice
 * stops where they would close a loop among themselves, and no choice is a dead end.
 */
export function* allTrees(space: SwitchSpace): Generator<Closed, void> {
  if (findObstacle(space)) return;
  const { network, free } = space;
  const { from, to, branchCount } = network;
  const closed = allClosed(space);
  const forest = new Forest(network);

  function* openFrom(first: number, loops: number): Generator<Closed, void> {
    const looped = onLoops(network, forest.walk(closed));
    const kept = busSets(network);
    for (let e = 0; e < branchCount; e++) if (closed[e] && (e < first || !free[e])) kept.join(from[e], to[e]);
    for (let e = first; e < branchCount; e++) {
      if (!free[e]) continue;
      if (looped[e]) {
        closed[e] = 0;
        if (loops === 1) yield closed;
        else yield* openFrom(e + 1, loops - 1);
        closed[e] = 1;
      }
      if (!kept.join(from[e], to[e])) return;
    }
  }

  const loops = forest.walk(closed).links.length;
  if (loops === 0) yield closed;
  else yield* openFrom(0, loops);
}

/** Every state, once each. Its arrays are reused: copy one to keep it. */
export function* allStates(space: SwitchSpace): Generator<Decision, void> {
  const seen = new Set<string>();
  const { parted, placed } = decisionOf(space.network);
  for (const closed of allTrees(space)) {
    if (space.isPlain) yield { closed, parted, placed };
    else yield* statesOfTree(space, closed, seen);
  }
}

/**
 * The states that a tree stands for: its own, those that also switch off spare dead ends, and each with every way
 * to part its open branches. Those in `seen` are passed over.
 */
export function* statesOfTree(
  space: SwitchSpace,
  tree: Closed,
  seen: Set<string>,
): Generator<Decision, void> {
  const waiting = [space.admit(decisionOf(space.network, tree))];
  for (const state of waiting) {
    if (space.darkens) {
      if (seen.has(keyOf(state))) continue;
      seen.add(keyOf(state));
    }
    yield* everyParting(space, { ...state, parted: state.parted.slice() }, space.repartable(state));
    for (const e of space.deadEndSwitches(state))
      waiting.push(space.admit({ ...state, closed: state.closed.with(e, 0) }));
  }
}

/** Counts through the branches' partings like an odometer, in place. */
function* everyParting(
  space: SwitchSpace,
  state: Decision,
  branches: readonly number[],
): Generator<Decision, void> {
  const turn = (e: number): boolean => {
    const ways = space.partings.get(e) ?? [];
    const next = (ways.indexOf(state.parted[e]) + 1) % ways.length;
    state.parted[e] = ways[next];
    return next > 0;
  };
  do yield state;
  while (branches.some(turn));
}
