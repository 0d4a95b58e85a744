import { decisionOf, isSwitched } from '../model/decision';
import type { Decision } from '../model/decision';
import type { Closed, Network } from '../model/network';
import { Forest } from './forest';
import { busSets } from './sets';
import type { SwitchSpace } from './space';

/** Every branch closed, but for those that must stay open. */
export function allClosed({ conducts, inert }: SwitchSpace): Closed {
  return conducts.map((closed, e) => closed | inert[e]);
}

/** The tree that has as many of the best-ranked branches closed as it can (Kruskal's rule). */
export function spanningTree(
  { network, conducts, free, inert }: SwitchSpace,
  rank: (e: number) => number,
): Closed {
  const sets = busSets(network);
  const closed = inert.slice();
  const movable: number[] = [];
  const close = (e: number): void => void (closed[e] = Number(sets.join(network.from[e], network.to[e])));
  for (let e = 0; e < network.branchCount; e++) {
    if (free[e]) movable.push(e);
    else if (conducts[e]) close(e);
  }
  movable.toSorted((a, b) => rank(b) - rank(a)).forEach(close);
  return closed;
}

/** The tree that a state stands for: it also feeds the spare buses that the state leaves dark. */
export function treeOfState(space: SwitchSpace, state: Decision): Decision {
  return space.darkens ? { ...state, closed: spanningTree(space, (e) => state.closed[e]) } : state;
}

/** The branches that a state near today's moves. No state moves fewer, unless it has spare buses to choose a way through. */
export function nearestSwitchings(space: SwitchSpace): number[] {
  const { network } = space;
  const { closed, parted } = space.admit(
    decisionOf(
      network,
      spanningTree(space, (e) => network.today[e]),
    ),
  );
  return [...closed.keys()].filter((e) => isSwitched(network, e, closed[e], parted[e]));
}

export type Obstacle =
  | { readonly code: 'cut-off'; readonly buses: number[] }
  | { readonly code: 'fixed-loop' | 'switchings'; readonly branches: number[] };

/** Why no radial state is within reach at all, or null if that cannot be told without a search. */
export function findObstacle(space: SwitchSpace, maxSwitchings: number = Infinity): Obstacle | null {
  const { network, conducts, free } = space;
  const forest = new Forest(network);
  const isNearestLeast = !space.darkens || forest.walk(network.today).unserved().length === 0;
  const tree = spanningTree(space, (e) => network.today[e]);
  if (!forest.walk(tree).radial) return { code: 'cut-off', buses: forest.unserved() };
  const surplus = conducts.findIndex((closed, e) => closed === 1 && !free[e] && !tree[e]);
  if (surplus >= 0) return { code: 'fixed-loop', branches: forest.loopOf(surplus).toSorted((a, b) => a - b) };
  const moved = maxSwitchings < Infinity && isNearestLeast ? nearestSwitchings(space) : [];
  return moved.length > maxSwitchings ? { code: 'switchings', branches: moved } : null;
}

/** Whether there is more than one state: some loop can be opened in two places, or some end or dead end matters. */
export function hasChoice(space: SwitchSpace): boolean {
  const { network, conducts, free } = space;
  const { from, to } = network;
  const sets = busSets(network);
  for (const e of conducts.keys()) if (conducts[e] && !free[e]) sets.join(from[e], to[e]);
  const between = [...free.keys()].filter((e) => free[e] && sets.find(from[e]) !== sets.find(to[e]));
  if (between.some((e) => !sets.join(from[e], to[e]))) return true;
  const only = space.admit(
    decisionOf(
      network,
      spanningTree(space, () => 0),
    ),
  );
  return space.repartable(only).length + space.deadEndSwitches(only).length > 0;
}

/** Marks the branches of a walked state that lie on some loop. Any other closed branch is a bridge. */
export function onLoops(network: Network, forest: Forest): Uint8Array {
  const marked = new Uint8Array(network.branchCount);
  for (const link of forest.links) for (const e of forest.loopOf(link)) marked[e] = 1;
  return marked;
}
