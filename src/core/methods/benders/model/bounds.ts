import type { Loading } from '../../../model/loading';
import type { Network } from '../../../model/network';
import { LIMIT_TOLERANCE } from '../../../model/limits';
import type { OperatingLimits } from '../../../model/limits';
import { least, most } from '../../../powerflow/refute';
import type { Mode, Modes } from './modes';
import { Reach } from './reach';
import type { Allowed } from '../masters/relaxation';

/** Ranges that hold at every feasible operating point of every radial topology. None is a guess. */
export interface Bounds {
  /** By bus, on the squared voltage. A spare bus may be dark, so its `lo` is 0. */
  readonly lo: Float64Array;
  readonly hi: Float64Array;
  /** On the P and Q that a feeding mode delivers. They may be infinite. */
  readonly delivered: (mode: Mode) => Record<'pMin' | 'pMax' | 'qMin' | 'qMax', number>;
  /** On the squared series current of any branch. */
  readonly ellMax: number;
  /** Whether anything gives reactive power, which the master could gain by wasting. */
  readonly givesQ: boolean;
}

/** By bus: the least and the most that it draws, with every device and shunt that any topology could hang on it. */
interface Draws {
  readonly pMin: Float64Array;
  readonly pMax: Float64Array;
  readonly qMin: Float64Array;
  readonly qMax: Float64Array;
}

/** Bounds that cover every one of the loadings, in the allowed modes. */
export function deriveBounds(
  modes: Modes,
  allowed: Allowed,
  loadings: readonly Loading[],
  limits: OperatingLimits,
): Bounds {
  const network = { ...modes.network, ...limits };
  const { lo, r, x, tap, isSource } = network;
  const draws = drawsOf(network, loadings);
  const loads = [...isSource.keys()].filter((i) => !isSource[i]);
  const total = (each: (i: number) => number): number => loads.reduce((sum, i) => sum + each(i), 0);

  // A branch carries the sum of the currents below it, each scaled by the taps between.
  const taps = tap.reduce((product, t) => product * Math.max(t, 1 / t), 1);
  const current = total((i) => {
    const size = Math.hypot(Math.max(-draws.pMin[i], draws.pMax[i]), Math.max(-draws.qMin[i], draws.qMax[i]));
    return size && size / Math.sqrt(lo[i]);
  });
  const ellMax = (taps * current) ** 2 * (1 + 1e-6);
  const series = (z: Float64Array, end: typeof least): number =>
    z.reduce(
      (sum, each, e) => sum + end(each, 0, Math.min(ellMax, network.ellMax[e] * (1 + LIMIT_TOLERANCE))),
      0,
    );

  const given = { p: total((i) => Math.min(0, draws.pMin[i])), q: total((i) => Math.min(0, draws.qMin[i])) };
  const seriesQ = series(x, least);
  const pMax = total((i) => Math.max(0, draws.pMax[i])) + series(r, most);
  const qMax = total((i) => Math.max(0, draws.qMax[i])) + series(x, most);
  const reach = new Reach(modes, allowed);
  const sure = { p: reach.withLaterals(draws.pMin), q: reach.withLaterals(draws.qMin) };
  const delivered = { p: reach.leastDelivered(sure.p, given.p), q: reach.leastDelivered(sure.q, given.q) };
  return {
    lo: lo.map((limit, i) => (network.spare[i] ? 0 : limit)),
    // Losses only lower voltages, unless a reactance is negative.
    hi: seriesQ < 0 ? network.hi : reach.highestVoltages(sure, delivered, limits),
    delivered: (mode) => ({
      pMin: delivered.p.get(mode) ?? given.p,
      pMax,
      qMin: (delivered.q.get(mode) ?? given.q) + seriesQ,
      qMax,
    }),
    ellMax,
    givesQ: given.q + seriesQ < 0,
  };
}

function drawsOf(network: Network, loadings: readonly Loading[]): Draws {
  const { lo, hi, gShunt, bShunt, from, to, gFrom, bFrom, gTo, bTo, hanging } = network;
  const extreme = (side: 'p' | 'q', pick: (a: number, b: number) => number): Float64Array =>
    loadings.reduce(
      (kept, loading) => kept.map((value, i) => pick(value, loading[side][i])),
      loadings[0][side],
    );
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
