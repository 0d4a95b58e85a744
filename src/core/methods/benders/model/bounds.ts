import { networkBounds } from '../../../proof/network-bounds';
import type { Loading } from '../../../model/loading';
import type { OperatingLimits } from '../../../model/limits';
import type { Mode, Modes } from '../sections/modes';
import { Reach } from './reach';
import type { Allowed } from '../sections/modes';

/** Ranges that hold at every feasible operating point of every radial topology in the allowed modes. */
export interface Bounds {
  /** By bus, on the squared voltage. A spare bus may be dark, so its `lo` is 0. */
  readonly lo: Float64Array;
  readonly hi: Float64Array;
  /** On the P and Q that a feeding mode delivers. */
  readonly delivered: (mode: Mode) => Record<'pMin' | 'pMax' | 'qMin' | 'qMax', number>;
  /** By branch, on the squared series current. */
  readonly ellMax: Float64Array;
  /** Whether anything gives reactive power, which the master could gain by wasting. */
  readonly givesQ: boolean;
}

/** Bounds that cover every one of the loadings, in the allowed modes. */
export function deriveBounds(
  modes: Modes,
  allowed: Allowed,
  loadings: readonly Loading[],
  limits: OperatingLimits,
): Bounds {
  const { network } = modes;
  const { draws, ellMax, drawn, series } = networkBounds(network, limits, loadings);
  const given = { p: drawn.p[0], q: drawn.q[0] };
  const [seriesQ, pMax, qMax] = [series.q[0], drawn.p[1] + series.p[1], drawn.q[1] + series.q[1]];
  const reach = new Reach(modes, allowed);
  const sure = { p: reach.withLaterals(draws.pMin), q: reach.withLaterals(draws.qMin) };
  const delivered = { p: reach.leastDelivered(sure.p, given.p), q: reach.leastDelivered(sure.q, given.q) };
  return {
    lo: limits.lo.map((limit, i) => (network.spare[i] ? 0 : limit)),
    // Losses only lower voltages, unless a reactance is negative.
    hi: seriesQ < 0 ? limits.hi : reach.highestVoltages(sure, delivered, limits),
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
