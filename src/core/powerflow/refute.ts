import { LIMIT_TOLERANCE } from '../model/limits';
import type { Rating, Weights } from '../model/ratings';
import { formAt } from './readings';
import type { Tree } from './tree';

const MAX_SWEEPS = 2000;

/** Bounds on one quantity at every node. */
interface Ranges {
  readonly min: Float64Array;
  readonly max: Float64Array;
}

/** The least and the most of factor × t over a range; 0 × ∞ is 0, since the factor is exact. */
export function least(factor: number, min: number, max: number): number {
  return factor === 0 ? 0 : factor * (factor > 0 ? min : max);
}

export function most(factor: number, min: number, max: number): number {
  return least(factor, max, min);
}

/** Ranges of the unknowns of `RadialFlow`. */
export type Enclosure = Record<'v' | 'P' | 'Q' | 'ell', Ranges>;

/** By node: further loads that are known only by their ranges. */
export type ExtraLoads = Record<'p' | 'q', Ranges>;

/** What the controls can add to a whole tree's loads. */
export function dispatchRanges({ network, size, bus }: Tree): ExtraLoads {
  const ranges = (): Ranges => ({ min: new Float64Array(size), max: new Float64Array(size) });
  const extra = { p: ranges(), q: ranges() };
  for (const control of network.controls) {
    const k = bus.subarray(0, size).indexOf(control.bus);
    [extra.q.min[k], extra.q.max[k]] = [-control.qMax, -control.qMin];
  }
  return extra;
}

export interface Doubts {
  /** For a tree that is only a part of a network: the range of its one root's squared voltage. */
  readonly rootV?: readonly [min: number, max: number];
  readonly extra?: ExtraLoads;
}

/**
 * Ranges that hold every solution of a loaded tree that keeps the limits; null if there can be none.
 *
 * It starts from the voltage limits and sweeps the branch-flow equations in interval arithmetic.
 * The first sweep is already as tight as the lossless flow.
 */
export function enclose(tree: Tree, { rootV, extra }: Doubts = {}): Enclosure | null {
  const { size, bus, limits } = tree;
  const ranges = (): Ranges => ({ min: new Float64Array(size), max: new Float64Array(size) });
  const [v, P, Q, ell] = [ranges(), ranges(), ranges(), ranges()];
  for (let k = 0; k < size; k++) {
    v.min[k] = Math.max(0, limits.lo[bus[k]] - LIMIT_TOLERANCE);
    v.max[k] = limits.hi[bus[k]] + LIMIT_TOLERANCE;
  }
  if (rootV) [v.min[0], v.max[0]] = [Math.max(0, rootV[0] - LIMIT_TOLERANCE), rootV[1] + LIMIT_TOLERANCE];
  for (let sweep = 0, shrunk = 1; sweep < MAX_SWEEPS && shrunk > 1e-9; sweep++) {
    boundLoads(tree, v, P, Q, extra);
    if (!boundFlows(tree, v, P, Q, ell) || !(rootV || sourcesCanKeep(tree, P, Q))) return null;
    shrunk = boundVoltages(tree, v, P, Q, ell);
    if (shrunk === Infinity) return null;
  }
  const enclosure = { v, P, Q, ell };
  return ratingsCanHold(tree, enclosure) ? enclosure : null;
}

/** The range of a rating's reading, where its carrier feeds node k. */
export function readingRange(
  rating: Rating,
  tree: Tree,
  { v, P, Q, ell }: Enclosure,
  k: number,
): [min: number, max: number] {
  const extreme = (weights: Weights, end: typeof least): number =>
    end(weights.u * tree.gamma[k], v.min[k], v.max[k]) +
    end(weights.ell, ell.min[k], ell.max[k]) +
    end(weights.P, P.min[k], P.max[k]) +
    end(weights.Q, Q.min[k], Q.max[k]);
  const [re, im] = formAt(rating, tree, k).map((weights) => [
    extreme(weights, least),
    extreme(weights, most),
  ]);
  if (rating.of === 'current') return [re[0], re[1]];
  return [
    Math.max(0, re[0], -re[1]) ** 2 + Math.max(0, im[0], -im[1]) ** 2,
    Math.max(-re[0], re[1]) ** 2 + Math.max(-im[0], im[1]) ** 2,
  ];
}

function ratingsCanHold(tree: Tree, enclosure: Enclosure): boolean {
  const { ratings, ratingsOn } = tree.network;
  for (let k = tree.roots; k < tree.size && ratings.length > 0; k++) {
    for (const rating of ratingsOn[tree.branch[k]]) {
      const [min] = readingRange(ratings[rating], tree, enclosure, k);
      if (min > tree.limits.rated[rating] * (1 + LIMIT_TOLERANCE)) return false;
    }
  }
  return true;
}

/**
 * A true lower bound on the loss of any solution that keeps the limits, and Infinity if there can be none.
 * Newton's failure proves nothing, so this is what backs the exclusion of a topology.
 */
export function lossAtLeast(tree: Tree, doubts?: Doubts): number {
  const { size, roots } = tree;
  const enclosure = enclose(tree, doubts);
  if (!enclosure) return Infinity;
  const { v, ell } = enclosure;
  let loss = 0;
  for (let k = 0; k < size; k++) {
    loss += least(tree.gLoss[k], v.min[k], v.max[k]) + (k < roots ? 0 : tree.r[k] * ell.min[k]);
  }
  return loss;
}

function boundLoads({ size, g, b, p, q }: Tree, v: Ranges, P: Ranges, Q: Ranges, extra?: ExtraLoads): void {
  for (let k = 0; k < size; k++) {
    P.min[k] = p[k] + least(g[k], v.min[k], v.max[k]) + (extra ? extra.p.min[k] : 0);
    P.max[k] = p[k] + most(g[k], v.min[k], v.max[k]) + (extra ? extra.p.max[k] : 0);
    Q.min[k] = q[k] + least(-b[k], v.min[k], v.max[k]) + (extra ? extra.q.min[k] : 0);
    Q.max[k] = q[k] + most(-b[k], v.min[k], v.max[k]) + (extra ? extra.q.max[k] : 0);
  }
}

/** Leaves first. False if a rating cannot be kept. */
function boundFlows(tree: Tree, v: Ranges, P: Ranges, Q: Ranges, ell: Ranges): boolean {
  const { size, roots, parent, r, x, gamma, limits } = tree;
  for (let k = size - 1; k >= roots; k--) {
    const nearest = Math.max(0, P.min[k], -P.max[k]) ** 2 + Math.max(0, Q.min[k], -Q.max[k]) ** 2;
    const farthest = Math.max(-P.min[k], P.max[k]) ** 2 + Math.max(-Q.min[k], Q.max[k]) ** 2;
    const rating = limits.ellMax[tree.branch[k]] * (1 + LIMIT_TOLERANCE);
    ell.min[k] = nearest / (gamma[k] * v.max[k]);
    ell.max[k] = Math.min(rating, farthest && farthest / (gamma[k] * v.min[k]));
    if (ell.min[k] > rating) return false;
    const i = parent[k];
    P.min[i] += P.min[k] + least(r[k], ell.min[k], ell.max[k]);
    P.max[i] += P.max[k] + most(r[k], ell.min[k], ell.max[k]);
    Q.min[i] += Q.min[k] + least(x[k], ell.min[k], ell.max[k]);
    Q.max[i] += Q.max[k] + most(x[k], ell.min[k], ell.max[k]);
  }
  return true;
}

function sourcesCanKeep({ bus, roots, limits }: Tree, P: Ranges, Q: Ranges): boolean {
  const misses = (range: Ranges, k: number, min: number, max: number): boolean =>
    range.min[k] > max + LIMIT_TOLERANCE || range.max[k] < min - LIMIT_TOLERANCE;
  return bus
    .subarray(0, roots)
    .every(
      (i, k) =>
        !misses(P, k, limits.pMin[i], limits.pMax[i]) && !misses(Q, k, limits.qMin[i], limits.qMax[i]),
    );
}

/** Roots first. Returns how much the ranges shrank; Infinity if one became empty. */
function boundVoltages(tree: Tree, v: Ranges, P: Ranges, Q: Ranges, ell: Ranges): number {
  const { size, roots, parent, r, x, alpha, gamma } = tree;
  let shrunk = 0;
  for (let k = roots; k < size; k++) {
    const drop = (end: typeof least): number =>
      2 * (end(r[k], P.min[k], P.max[k]) + end(x[k], Q.min[k], Q.max[k])) +
      end(r[k] ** 2 + x[k] ** 2, ell.min[k], ell.max[k]);
    const max = Math.min(v.max[k], (alpha[k] * v.max[parent[k]] - drop(least)) / gamma[k]);
    const min = Math.max(v.min[k], (alpha[k] * v.min[parent[k]] - drop(most)) / gamma[k]);
    if (max <= 0 || max < min - 1e-12) return Infinity;
    shrunk += v.max[k] - max + (min - v.min[k]);
    v.min[k] = min;
    v.max[k] = max;
  }
  return shrunk;
}
