/** Bounds that hold at every feasible operating point of every radial topology. Each model of the network starts from them. */
import { magnitude } from '../model/complex';
import type { OperatingLimits } from '../model/limits';
import type { Loading } from '../model/loading';
import type { Network } from '../model/network';
import { least, most, mostSquare } from './interval';
import type { Interval } from './interval';
import { BOUND_MARGIN, LIMIT_TOLERANCE } from './tolerances';

/** By bus: the least and the most that it draws, with every device and shunt that any topology could hang on it. */
export interface Draws {
  readonly pMin: Float64Array;
  readonly pMax: Float64Array;
  readonly qMin: Float64Array;
  readonly qMax: Float64Array;
}

export interface NetworkBounds {
  readonly draws: Draws;
  /** By branch, on the squared series current. It is finite for every branch that has an impedance. */
  readonly ellMax: Float64Array;
  /** On the sum of what any set of buses but the sources draws. */
  readonly drawn: Readonly<Record<'p' | 'q', Interval>>;
  /** On the sum of what any set of series impedances takes. */
  readonly series: Readonly<Record<'p' | 'q', Interval>>;
}

const knownCurrents = new WeakMap<OperatingLimits, Float64Array>();

/**
 * By branch: the bound on its squared series current I that its ratings give. A terminal's current is a·V + b·I, so
 * |I| is at most (rating + |a|·V) / |b|.
 */
export function ratedCurrents({ ratings, to }: Network, limits: OperatingLimits): Float64Array {
  const known = knownCurrents.get(limits);
  if (known) return known;
  const { lo, hi, rated } = limits;
  const ellMax = new Float64Array(to.length).fill(Infinity);
  for (const [k, { of, bus, carrier, current }] of ratings.entries()) {
    const lowest = of === 'current' ? 1 : Math.max(0, lo[bus] - LIMIT_TOLERANCE);
    const [a, b] = current.map(magnitude);
    const shunted = a && a * Math.sqrt(hi[to[carrier]] + LIMIT_TOLERANCE);
    const ell = ((Math.sqrt(rated[k] / lowest) + shunted) / b) ** 2 * (1 + 2 * LIMIT_TOLERANCE);
    if (ell < ellMax[carrier]) ellMax[carrier] = ell;
  }
  knownCurrents.set(limits, ellMax);
  return ellMax;
}

/** Bounds that cover every one of some loadings, under limits that all of them keep. */
export function networkBounds(
  network: Network,
  limits: OperatingLimits,
  loadings: readonly Loading[],
): NetworkBounds {
  const { from, to, r, x, tap, isSource } = network;
  const { lo, hi } = limits;
  const draws = drawsOf(network, limits, loadings);
  const total = (each: (i: number) => number): number =>
    isSource.reduce((sum, source, i) => sum + (source ? 0 : each(i)), 0);

  // By Kirchhoff's law a branch carries the sum of the currents below it, each scaled by the taps between.
  const taps = tap.reduce((product, t) => product * Math.max(t, 1 / t), 1);
  const current = total((i) => {
    const square = mostSquare(draws.pMin[i], draws.pMax[i], draws.qMin[i], draws.qMax[i]);
    return square && Math.sqrt(square / lo[i]);
  });
  // By Ohm's law it carries no more than the voltages at its ends can drive, even where no lower limit is set.
  const driven = (e: number): number =>
    (Math.sqrt(hi[from[e]]) / tap[e] + Math.sqrt(hi[to[e]])) / Math.hypot(r[e], x[e]);
  const ellMax = ratedCurrents(network, limits).map((rated, e) =>
    Math.min(rated, Math.min(taps * current, driven(e)) ** 2 * (1 + BOUND_MARGIN)),
  );

  const drawn = (min: Float64Array, max: Float64Array): Interval => [
    total((i) => Math.min(0, min[i])),
    total((i) => Math.max(0, max[i])),
  ];
  const taken = (z: Float64Array, end: typeof least): number =>
    z.reduce((sum, each, e) => sum + end(each, 0, ellMax[e]), 0);
  return {
    draws,
    ellMax,
    drawn: { p: drawn(draws.pMin, draws.pMax), q: drawn(draws.qMin, draws.qMax) },
    series: { p: [0, taken(r, most)], q: [taken(x, least), taken(x, most)] },
  };
}

function drawsOf(network: Network, { lo, hi }: OperatingLimits, loadings: readonly Loading[]): Draws {
  const { gShunt, bShunt, from, to, gFrom, bFrom, gTo, bTo, hanging } = network;
  const extreme = (side: 'p' | 'q', pick: (a: number, b: number) => number): Float64Array =>
    loadings.reduce((kept, { [side]: own }) => {
      for (let i = 0; i < kept.length; i++) kept[i] = pick(kept[i], own[i]);
      return kept;
    }, loadings[0][side].slice());
  const draws = {
    pMin: extreme('p', Math.min).map((p, i) => p + least(gShunt[i], lo[i], hi[i])),
    pMax: extreme('p', Math.max).map((p, i) => p + most(gShunt[i], lo[i], hi[i])),
    qMin: extreme('q', Math.min).map((q, i) => q + least(-bShunt[i], lo[i], hi[i])),
    qMax: extreme('q', Math.max).map((q, i) => q + most(-bShunt[i], lo[i], hi[i])),
  };
  for (const { bus, qMin, qMax } of network.controls) {
    draws.qMin[bus] -= qMax;
    draws.qMax[bus] -= qMin;
  }
  const output = loadings.reduce((largest, loading) => Math.max(largest, loading.output), 0);
  for (const { bus, kind, size } of network.sites) {
    if (kind === 'generator') draws.pMin[bus] -= size * output;
    else draws.qMin[bus] -= size * hi[bus];
  }
  for (const e of network.charged) {
    for (const i of [from[e], to[e]]) {
      const hangs = hanging[e].find((each) => each?.bus === i);
      const g = [0, (i === from[e] ? gFrom : gTo)[e], hangs?.g ?? 0];
      const b = [0, (i === from[e] ? bFrom : bTo)[e], hangs?.b ?? 0];
      draws.pMin[i] += Math.min(...g) * hi[i];
      draws.pMax[i] += Math.max(...g) * hi[i];
      draws.qMin[i] -= Math.max(...b) * hi[i];
      draws.qMax[i] -= Math.min(...b) * hi[i];
    }
  }
  return draws;
}
