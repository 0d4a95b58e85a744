import type { Multipliers } from '../powerflow/radial';
import { enclose } from '../powerflow/refute';
import type { Enclosure } from '../powerflow/refute';
import { Tree } from '../powerflow/tree';
import type { Probe } from './probe';

type Range = readonly [min: number, max: number];

/** Squared voltages far outside any limit, within which the high-voltage solution is sought. */
const WIDE: Range = [0.36, 2.25];

/** Ranges that hold the high-voltage solution all over the box around a budget set; null if none can be proven. */
export function encloseSet({ set, slave }: Probe): Enclosure | null {
  const { network, forest } = slave;
  const wide = (limits: Float64Array, value: number): Float64Array =>
    limits.map((limit, i) => (network.isSource[i] ? limit : value));
  const none = (limits: Float64Array, sign: number): Float64Array => limits.map(() => sign * Infinity);
  const unlimited = {
    ...network,
    lo: wide(network.lo, WIDE[0]),
    hi: wide(network.hi, WIDE[1]),
    rated: none(network.rated, 1),
    ellMax: none(network.ellMax, 1),
    pMin: none(network.pMin, -1),
    qMin: none(network.qMin, -1),
    pMax: none(network.pMax, 1),
    qMax: none(network.qMax, 1),
  };
  const tree = new Tree(unlimited).build(forest, slave.decision).load(set.nominal);
  const spread = (side: 'dp' | 'dq'): Enclosure['P'] => {
    const max = new Float64Array(tree.size);
    for (const axis of set.axes) max[forest.position[axis.bus]] += set.reach * Math.abs(axis[side]);
    return { min: max.map((value) => -value), max };
  };
  const enclosure = enclose(tree, { extra: { p: spread('dp'), q: spread('dq') } });
  // A solution that moves with z cannot leave ranges that lie strictly inside those they were narrowed from.
  const inside = enclosure?.v.min.every((min, k) => min > WIDE[0] && enclosure.v.max[k] < WIDE[1]);
  return inside ? enclosure : null;
}

function sum(...terms: readonly Range[]): Range {
  return terms.reduce((a, b) => [a[0] + b[0], a[1] + b[1]]);
}

function times(a: Range, b: Range | number): Range {
  const products = (typeof b === 'number' ? [b] : b).flatMap((each) => [a[0] * each, a[1] * each]);
  return [Math.min(...products), Math.max(...products)];
}

/**
 * Whether an output passes the sign check at every point of an enclosure, which makes it convex there, so that
 * it peaks at a vertex. This is `RadialFlow.differentiate` as a fixed-point iteration in interval arithmetic.
 */
export function isConvex(tree: Tree, { v, P, Q, ell }: Enclosure, output: Multipliers): boolean {
  const { size, roots, parent, r, x, alpha, gamma, g, b } = tree;
  const exactly = (values: Float64Array): Range[] =>
    Array.from(values.subarray(0, size), (value) => [value, value]);
  const [lambda, mu, onEll, onV, onP, onQ] = (['lambda', 'mu', 'onEll', 'onV', 'onP', 'onQ'] as const).map(
    (name) => exactly(output[name]),
  );
  const m = [...onEll];
  const perV = (values: Enclosure['P'], k: number): Range =>
    times([values.min[k], values.max[k]], [1 / v.max[k], 1 / v.min[k]]);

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
    if (sweep > 1 && change <= 1e-13 * largest)
      return m.slice(roots).every(([min]) => min >= -1e-12 * largest);
  }
  return false;
}
