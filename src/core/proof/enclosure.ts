import { LIMIT_TOLERANCE } from './tolerances';
import type { Rating, Weights } from '../model/ratings';
import { formAt } from '../powerflow/readings';
import { down, least, leastSquare, most, mostSquare, sum, times, up } from './interval';
import type { Interval } from './interval';
import { ratedCurrents } from './network-bounds';
import type { Tree } from '../powerflow/tree';

const MAX_SWEEPS = 2000;

/** Bounds on one quantity at every node. */
interface NodeRanges {
  readonly min: Float64Array;
  readonly max: Float64Array;
}

/** NodeRanges of the unknowns of `RadialFlow`. */
export type Enclosure = Record<'v' | 'P' | 'Q' | 'ell', NodeRanges>;

/** By node: further loads that are known only by their ranges. */
export type ExtraLoads = Record<'p' | 'q', NodeRanges>;

/** What the controls can add to a whole tree's loads. */
export function dispatchRanges({ network, size, bus }: Tree): ExtraLoads {
  const ranges = (): NodeRanges => ({ min: new Float64Array(size), max: new Float64Array(size) });
  const extra = { p: ranges(), q: ranges() };
  for (const control of network.controls) {
    const k = bus.subarray(0, size).indexOf(control.bus);
    [extra.q.min[k], extra.q.max[k]] = [-control.qMax, -control.qMin];
  }
  return extra;
}

export interface Unknowns {
  /** For a tree that is only a part of a network: the range of its one root's squared voltage. */
  readonly rootV?: readonly [min: number, max: number];
  readonly extra?: ExtraLoads;
}

/**
 * NodeRanges that hold every solution of a loaded tree that keeps the limits; null if there can be none.
 *
 * It starts from the voltage limits and sweeps the branch-flow equations in interval arithmetic.
 * The first sweep is already as tight as the lossless flow.
 */
export function enclose(tree: Tree, { rootV, extra }: Unknowns = {}): Enclosure | null {
  const { size, bus, limits } = tree;
  const ranges = (): NodeRanges => ({ min: new Float64Array(size), max: new Float64Array(size) });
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
export function readingRange(rating: Rating, tree: Tree, { v, P, Q, ell }: Enclosure, k: number): Interval {
  const [re, im] = formAt(rating, tree, k).map((weights: Weights) =>
    sum(
      times([v.min[k], v.max[k]], weights.u * tree.gamma[k]),
      times([ell.min[k], ell.max[k]], weights.ell),
      times([P.min[k], P.max[k]], weights.P),
      times([Q.min[k], Q.max[k]], weights.Q),
    ),
  );
  return rating.of === 'current' ? re : [leastSquare(...re, ...im), mostSquare(...re, ...im)];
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
 * Where Newton's method fails, this decides whether a topology may be excluded.
 */
export function lossAtLeast(tree: Tree, unknowns?: Unknowns): number {
  const { size, roots } = tree;
  const enclosure = enclose(tree, unknowns);
  if (!enclosure) return Infinity;
  const { v, ell } = enclosure;
  let loss = 0;
  for (let k = 0; k < size; k++) {
    const series = k < roots ? 0 : down(tree.r[k] * ell.min[k]);
    loss = down(down(loss + least(tree.gLoss[k], v.min[k], v.max[k])) + series);
  }
  return loss;
}

function boundLoads(
  { size, g, b, p, q }: Tree,
  v: NodeRanges,
  P: NodeRanges,
  Q: NodeRanges,
  extra?: ExtraLoads,
): void {
  for (let k = 0; k < size; k++) {
    P.min[k] = down(down(p[k] + least(g[k], v.min[k], v.max[k])) + (extra ? extra.p.min[k] : 0));
    P.max[k] = up(up(p[k] + most(g[k], v.min[k], v.max[k])) + (extra ? extra.p.max[k] : 0));
    Q.min[k] = down(down(q[k] + least(-b[k], v.min[k], v.max[k])) + (extra ? extra.q.min[k] : 0));
    Q.max[k] = up(up(q[k] + most(-b[k], v.min[k], v.max[k])) + (extra ? extra.q.max[k] : 0));
  }
}

/** Leaves first. False if a rating cannot be kept. */
function boundFlows(tree: Tree, v: NodeRanges, P: NodeRanges, Q: NodeRanges, ell: NodeRanges): boolean {
  const { size, roots, parent, r, x, gamma, limits } = tree;
  const rated = ratedCurrents(tree.network, limits);
  for (let k = size - 1; k >= roots; k--) {
    const farthest = mostSquare(P.min[k], P.max[k], Q.min[k], Q.max[k]);
    ell.min[k] = down(leastSquare(P.min[k], P.max[k], Q.min[k], Q.max[k]) / (gamma[k] * v.max[k]));
    ell.max[k] = Math.min(rated[tree.branch[k]], farthest && up(farthest / (gamma[k] * v.min[k])));
    if (ell.min[k] > rated[tree.branch[k]]) return false;
    const i = parent[k];
    P.min[i] = down(P.min[i] + down(P.min[k] + least(r[k], ell.min[k], ell.max[k])));
    P.max[i] = up(P.max[i] + up(P.max[k] + most(r[k], ell.min[k], ell.max[k])));
    Q.min[i] = down(Q.min[i] + down(Q.min[k] + least(x[k], ell.min[k], ell.max[k])));
    Q.max[i] = up(Q.max[i] + up(Q.max[k] + most(x[k], ell.min[k], ell.max[k])));
  }
  return true;
}

function sourcesCanKeep({ bus, roots, limits }: Tree, P: NodeRanges, Q: NodeRanges): boolean {
  const misses = (range: NodeRanges, k: number, min: number, max: number): boolean =>
    range.min[k] > max + LIMIT_TOLERANCE || range.max[k] < min - LIMIT_TOLERANCE;
  return bus
    .subarray(0, roots)
    .every(
      (i, k) =>
        !misses(P, k, limits.pMin[i], limits.pMax[i]) && !misses(Q, k, limits.qMin[i], limits.qMax[i]),
    );
}

/** Roots first. Returns how much the ranges shrank; Infinity if one became empty. */
function boundVoltages(tree: Tree, v: NodeRanges, P: NodeRanges, Q: NodeRanges, ell: NodeRanges): number {
  const { size, roots, parent, r, x, alpha, gamma } = tree;
  let shrunk = 0;
  for (let k = roots; k < size; k++) {
    const z2 = r[k] ** 2 + x[k] ** 2;
    const leastDrop = down(
      2 * down(least(r[k], P.min[k], P.max[k]) + least(x[k], Q.min[k], Q.max[k])) +
        least(z2, ell.min[k], ell.max[k]),
    );
    const mostDrop = up(
      2 * up(most(r[k], P.min[k], P.max[k]) + most(x[k], Q.min[k], Q.max[k])) +
        most(z2, ell.min[k], ell.max[k]),
    );
    const max = Math.min(v.max[k], up((up(alpha[k] * v.max[parent[k]]) - leastDrop) / gamma[k]));
    const min = Math.max(v.min[k], down((down(alpha[k] * v.min[parent[k]]) - mostDrop) / gamma[k]));
    if (max <= 0 || max < min) return Infinity;
    shrunk += v.max[k] - max + (min - v.min[k]);
    v.min[k] = min;
    v.max[k] = max;
  }
  return shrunk;
}
