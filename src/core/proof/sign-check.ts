/**
 * The sign check, which makes a tangent plane a valid cut.
 *
 * In the branch-flow equations only ℓ = (P² + Q²) / u is not linear, and it is convex. So at any AC solution, each
 * branch's ℓ is its tangent plus some σ ≥ 0, and any output f is exactly its own tangent plane plus Σ m·σ. The weights
 * m come from the same transposed solve as f's gradient. If none is negative, f is never below the plane.
 */
import type { Multipliers } from '../powerflow/radial';
import type { Tree } from '../powerflow/tree';
import type { Enclosure } from './enclosure';
import { down, sum, times, up } from './interval';
import type { Interval } from './interval';
import { SIGN_CONVERGENCE, SIGN_TOLERANCE } from './tolerances';

/** The weights m of one output, by branch. */
export interface SignWeights {
  readonly m: readonly number[] | Float64Array;
}

function roundingOf({ m }: SignWeights): number {
  let largest = 0;
  for (const each of m) largest = Math.max(largest, Math.abs(each));
  return SIGN_TOLERANCE * largest;
}

/** The weights of the output that a tree was last differentiated for. */
export function weightsOf({ roots, size }: Tree, { m }: Multipliers): SignWeights {
  return { m: m.subarray(roots, size) };
}

/** Whether an output lies on or above its tangent at every AC solution; with `side` −1, on or below. */
export function signsHold(weights: SignWeights, side: 1 | -1 = 1): boolean {
  const rounding = roundingOf(weights);
  for (const m of weights.m) if (!(side * m >= -rounding)) return false;
  return true;
}

/** The κ ≥ 0 for which the aggregate f + κ·partner passes the sign check. There is none if min is above max. */
export function aggregationRange(f: SignWeights, partner: SignWeights): Interval {
  const [rounding, partnerRounding] = [roundingOf(f), roundingOf(partner)];
  let [min, max] = [0, Infinity];
  for (let k = 0; k < f.m.length; k++) {
    const m = Math.abs(f.m[k]) <= rounding ? 0 : f.m[k];
    const help = partner.m[k];
    if (help > partnerRounding) min = Math.max(min, -m / help);
    else if (m < 0) return [Infinity, 0];
    else if (help < -partnerRounding) max = Math.min(max, m / -help);
  }
  return [min, max];
}

/**
 * Whether an output passes the sign check at every point of an enclosure, which makes it convex there, so that
 * it peaks at a vertex. This is `RadialFlow.differentiate` as a fixed-point iteration in interval arithmetic.
 */
export function signsHoldOver(tree: Tree, { v, P, Q, ell }: Enclosure, output: Multipliers): boolean {
  const { size, roots, parent, r, x, alpha, gamma, g, b } = tree;
  const exactly = (values: Float64Array): Interval[] =>
    Array.from(values.subarray(0, size), (value) => [value, value]);
  const [lambda, mu, onEll, onV, onP, onQ] = (['lambda', 'mu', 'onEll', 'onV', 'onP', 'onQ'] as const).map(
    (name) => exactly(output[name]),
  );
  const m = [...onEll];
  const perV = (values: Enclosure['P'], k: number): Interval =>
    times([values.min[k], values.max[k]], [down(1 / v.max[k]), up(1 / v.min[k])]);

  for (let sweep = 0; sweep < 200; sweep++) {
    const nu = [...onV];
    for (let k = size - 1; k >= roots; k--) {
      const own = sum(times(lambda[k], g[k]), times(mu[k], -b[k]), times(times(m[k], perV(ell, k)), -1));
      nu[k] = times(sum(nu[k], own), 1 / gamma[k]);
      nu[parent[k]] = sum(nu[parent[k]], times(nu[k], alpha[k]));
    }
    let [change, largest] = [0, 0];
    for (let k = roots; k < size; k++) {
      const i = parent[k];
      const next = sum(
        onEll[k],
        times(lambda[i], r[k]),
        times(mu[i], x[k]),
        times(nu[k], -(r[k] ** 2 + x[k] ** 2)),
      );
      change = Math.max(change, Math.abs(next[0] - m[k][0]), Math.abs(next[1] - m[k][1]));
      largest = Math.max(largest, -next[0], next[1]);
      m[k] = next;
      lambda[k] = sum(
        lambda[i],
        onP[k],
        times(nu[k], -2 * r[k]),
        times(times(next, perV(P, k)), 2 / gamma[k]),
      );
      mu[k] = sum(mu[i], onQ[k], times(nu[k], -2 * x[k]), times(times(next, perV(Q, k)), 2 / gamma[k]));
    }
    if (sweep > 1 && change <= SIGN_CONVERGENCE * largest)
      return m.slice(roots).every(([min]) => min >= -SIGN_TOLERANCE * largest);
  }
  return false;
}
