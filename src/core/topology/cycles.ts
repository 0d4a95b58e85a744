import type { Closed, Network } from '../model/network';
import { Forest } from './forest';
import { DisjointSets } from '../model/sets';

/** Listing the simple cycles tries every subset of the independent loops. */
const MOST_LOOPS_LISTED = 8;

/**
 * The simple cycles of a connected switch state, sources merged into one node, each as its branches in rising
 * order. Where there are too many, only a set of independent ones.
 */
export function simpleCycles(network: Network, closed: Closed): number[][] {
  const forest = new Forest(network).walk(closed);
  const loops = forest.links.map((link) => forest.loopOf(link).toSorted((a, b) => a - b));
  if (loops.length > MOST_LOOPS_LISTED) return loops;
  const cycles: number[][] = [];
  for (let subset = 1; subset < 2 ** loops.length; subset++) {
    const odd = new Set<number>();
    for (const e of loops.filter((_, k) => (subset >> k) & 1).flat()) if (!odd.delete(e)) odd.add(e);
    const branches = [...odd].toSorted((a, b) => a - b);
    if (isOneCycle(network, branches)) cycles.push(branches);
  }
  return cycles;
}

/** A sum of loops is a simple cycle if it holds just one loop. */
function isOneCycle(network: Network, branches: readonly number[]): boolean {
  const sets = new DisjointSets(network.busCount);
  const node = (bus: number): number => (network.isSource[bus] ? network.sources[0] : bus);
  return branches.filter((e) => !sets.join(node(network.from[e]), node(network.to[e]))).length === 1;
}
