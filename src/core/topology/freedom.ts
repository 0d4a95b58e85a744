import type { Closed, Network } from '../model/network';
import { Forest } from './forest';
import { busSets } from './sets';

/** What may move: a branch is `free`, or keeps today's state. */
export type Free = Uint8Array;

/** Every branch closed, but for those that must stay open. */
export function allClosed(network: Network, free: Free): Closed {
  return network.today.map((closed, e) => closed | free[e]);
}

/** Every branch open, but for those that must stay closed. */
function allOpen(network: Network, free: Free): Closed {
  return network.today.map((closed, e) => (free[e] ? 0 : closed));
}

/** A radial state that has as many of the best-ranked branches closed as it can (Kruskal's rule). */
export function spanningTree(network: Network, free: Free, rank: (e: number) => number): Closed {
  const sets = busSets(network);
  const closed = new Uint8Array(network.branchCount);
  const movable: number[] = [];
  const close = (e: number): void => void (closed[e] = Number(sets.join(network.from[e], network.to[e])));
  for (let e = 0; e < network.branchCount; e++) {
    if (free[e]) movable.push(e);
    else if (network.today[e]) close(e);
  }
  movable.toSorted((a, b) => rank(b) - rank(a)).forEach(close);
  return closed;
}

export type Obstacle =
  | { readonly code: 'cut-off'; readonly buses: number[] }
  | { readonly code: 'fixed-loop' | 'switchings'; readonly branches: number[] };

/** Why no radial state is within reach at all, or null if one does. */
export function findObstacle(
  network: Network,
  free: Free,
  maxSwitchings: number = Infinity,
): Obstacle | null {
  const tree = spanningTree(network, free, (e) => network.today[e]);
  const forest = new Forest(network).walk(tree);
  if (!forest.radial) return { code: 'cut-off', buses: forest.unfed() };
  const spare = allOpen(network, free).findIndex((closed, e) => closed > tree[e]);
  if (spare >= 0) return { code: 'fixed-loop', branches: forest.loopOf(spare).toSorted((a, b) => a - b) };
  const moved = [...tree.keys()].filter((e) => tree[e] !== network.today[e]);
  return moved.length > maxSwitchings ? { code: 'switchings', branches: moved } : null;
}

/** Marks the branches of a walked state that lie on some loop. Any other closed branch is a bridge. */
export function onLoops(network: Network, forest: Forest): Uint8Array {
  const marked = new Uint8Array(network.branchCount);
  for (const link of forest.links) for (const e of forest.loopOf(link)) marked[e] = 1;
  return marked;
}
