import type { Modes } from '../sections/modes';

/**
 * The sections as flat arrays. Arc 2s runs along section s from a to b, and arc 2s + 1 back. A hop is one branch
 * of an arc, or of a lateral, taken towards its `head`.
 */
export class Arcs {
  readonly count: number;
  /** Those that are not sources. */
  readonly junctions: readonly number[];
  readonly tail: Int32Array;
  readonly end: Int32Array;
  /** The hops of arc a are `first[a]` up to `first[a + 1]`. The laterals' follow, each after the one above it. */
  readonly first: Int32Array;
  readonly hops: number;
  readonly branch: Int32Array;
  readonly from: Int32Array;
  readonly head: Int32Array;
  readonly r: Float64Array;
  readonly x: Float64Array;
  /** As in `Tree`. */
  readonly alpha: Float64Array;
  readonly gamma: Float64Array;
  /** By arc: the other sections' arcs that leave its end. */
  readonly onward: readonly (readonly number[])[];

  constructor({ network, sections, reduction }: Modes) {
    const paths = sections.flatMap(({ buses, branches }) => [
      { buses, branches },
      { buses: buses.toReversed(), branches: branches.toReversed() },
    ]);
    const hops = paths.flatMap(({ buses, branches }) => branches.map((e, k) => [e, buses[k], buses[k + 1]]));
    const above = [...new Set([...reduction.junctions, ...sections.flatMap(({ buses }) => buses)])];
    for (const bus of above) {
      for (const e of reduction.laterals[bus]) {
        const below = network.from[e] + network.to[e] - bus;
        hops.push([e, bus, below]);
        above.push(below);
      }
    }
    this.junctions = reduction.junctions.filter((j) => !network.isSource[j]);
    this.count = paths.length;
    this.hops = hops.length;
    this.first = new Int32Array(paths.length + 1);
    for (const [a, { branches }] of paths.entries()) this.first[a + 1] = this.first[a] + branches.length;
    this.tail = Int32Array.from(paths, ({ buses }) => buses[0]);
    this.end = this.tail.map((_, a, tails) => tails[a ^ 1]);
    [this.branch, this.from, this.head] = [0, 1, 2].map((field) =>
      Int32Array.from(hops, (hop) => hop[field]),
    );
    this.r = Float64Array.from(this.branch, (e) => network.r[e]);
    this.x = Float64Array.from(this.branch, (e) => network.x[e]);
    this.alpha = Float64Array.from(hops, ([e, , head]) =>
      network.to[e] === head ? network.tap[e] ** -2 : 1,
    );
    this.gamma = Float64Array.from(hops, ([e, , head]) =>
      network.to[e] === head ? 1 : network.tap[e] ** -2,
    );
    const all = [...paths.keys()];
    this.onward = all.map((a) => all.filter((b) => this.tail[b] === this.end[a] && b >> 1 !== a >> 1));
  }

  /** Adds to each bus's value those of its laterals, in place. */
  withLaterals(draws: Float64Array): Float64Array {
    const { first, count, hops, from, head } = this;
    for (let h = hops - 1; h >= first[count]; h--) draws[from[h]] += draws[head[h]];
    return draws;
  }
}

/** No path from a source has more resistance. It passes a junction by two sections, and ends in a stub and a lateral. */
export function longestPath({ count, first, hops, tail, from, head, r }: Arcs): number {
  const atJunction = new Map<number, number[]>();
  for (let a = 0; a < count; a++) {
    const own = r.subarray(first[a], first[a + 1]).reduce((sum, each) => sum + each);
    atJunction.set(tail[a], [...(atJunction.get(tail[a]) ?? []), own].toSorted((x, y) => y - x).slice(0, 2));
  }
  const depth = new Map<number, number>();
  for (let h = first[count]; h < hops; h++) depth.set(head[h], (depth.get(from[h]) ?? 0) + r[h]);
  const largest = (values: Iterable<number>): number => [...values].reduce((a, b) => Math.max(a, b), 0);
  const pairs = [...atJunction.values()].flat();
  return (pairs.reduce((sum, each) => sum + each, 0) + largest(pairs)) / 2 + largest(depth.values());
}
