import { Forest } from './forest';
import { findObstacle } from './freedom';
import { eliminationOrder } from './ordering';
import { busSets } from './sets';
import type { SwitchSpace } from './space';

export interface TopologyCount {
  /** Exact up to about 10¹³, and Infinity past what a number holds; `log10` is good at any size. */
  readonly count: number;
  readonly log10: number;
}

/**
 * The number of radial topologies, by Kirchhoff's matrix-tree theorem. The determinant is taken by star-mesh
 * steps, which never subtract and so lose no digits. A branch that can be parted in k ways counts k times where it is
 * open. With spare buses to feed or leave dark, this counts trees, of which several may stand for one state.
 */
export function countTopologies(space: SwitchSpace): TopologyCount {
  if (findObstacle(space)) return { count: 0, log10: -Infinity };
  const { network, conducts, free, partings } = space;
  const { from, to, busCount } = network;
  const sets = busSets(network);
  for (const e of free.keys()) if (!free[e] && conducts[e]) sets.join(from[e], to[e]);
  const branches = [...free.keys()].filter((e) => free[e]);
  const edges = branches.map((e): [number, number] => [sets.find(from[e]), sets.find(to[e])]);

  const weights = new Map<number, number>();
  const key = (a: number, b: number): number => Math.min(a, b) * busCount + Math.max(a, b);
  const weight = (a: number, b: number): number => weights.get(key(a, b)) ?? 0;
  for (const [k, [a, b]] of edges.entries())
    weights.set(key(a, b), weight(a, b) + 1 / (partings.get(branches[k])?.length ?? 1));

  const { order, later } = eliminationOrder(busCount, edges);
  let [count, log10] = [1, 0];
  for (const { length } of partings.values()) [count, log10] = [count * length, log10 + Math.log10(length)];
  for (const k of order) {
    const star = later[k];
    if (star.length === 0) continue;
    const pivot = star.reduce((sum, a) => sum + weight(k, a), 0);
    count *= pivot;
    log10 += Math.log10(pivot);
    for (const a of star) {
      for (const b of star)
        if (a < b) weights.set(key(a, b), weight(a, b) + (weight(k, a) * weight(k, b)) / pivot);
    }
  }
  return { count: Math.round(count), log10 };
}

/**
 * A lower bound on the number of trees, in linear time. Let each node take as its parent any neighbour that a
 * breadth-first walk reached earlier: every such choice is another tree.
 */
export function countAtLeast(space: SwitchSpace): TopologyCount {
  if (findObstacle(space)) return { count: 0, log10: -Infinity };
  const { network, conducts, free } = space;
  const { from, to } = network;
  const sets = busSets(network);
  for (const e of free.keys()) if (!free[e] && conducts[e]) sets.join(from[e], to[e]);
  const { order, fedCount } = new Forest(network).walk(conducts);
  const place = new Map<number, number>();
  for (const bus of order.subarray(0, fedCount))
    if (!place.has(sets.find(bus))) place.set(sets.find(bus), place.size);
  const parents = new Float64Array(place.size);
  for (const e of free.keys()) {
    const [a, b] = [from[e], to[e]].map((bus) => place.get(sets.find(bus)) ?? 0);
    if (free[e] && a !== b) parents[Math.max(a, b)]++;
  }
  const log10 = parents.subarray(1).reduce((sum, ways) => sum + Math.log10(ways), 0);
  return { count: Math.round(10 ** log10), log10 };
}
