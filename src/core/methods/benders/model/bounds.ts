import { networkBounds } from '../../../proof/network-bounds';
import type { Loading } from '../../../model/loading';
import type { OperatingLimits } from '../../../model/limits';
import type { Mode, Modes } from '../sections/modes';
import { Reach } from './reach';
import type { Ceilings } from './reach';
import type { Allowed } from '../sections/modes';

/** Ranges that hold at every feasible operating point of every radial topology in the allowed modes. */
export interface Bounds {
  /** By bus, on the squared voltage. A spare bus may be dark, so its `lo` is 0. */
  readonly lo: Float64Array;
  readonly hi: Float64Array;
  readonly delivered: NodeBounds['delivered'];
  /** By branch, on the squared series current. */
  readonly ellMax: Float64Array;
  /** Whether anything gives reactive power, which the master could gain by wasting. */
  readonly givesQ: boolean;
  /** The tighter bounds of a node that allows fewer modes. */
  readonly within: (allowed: Allowed) => NodeBounds;
}

/** The bounds that depend on which modes are left. */
export interface NodeBounds {
  readonly ceilings: Ceilings;
  /** On the P and Q that a feeding mode delivers. */
  readonly delivered: (mode: Mode) => Record<'pMin' | 'pMax' | 'qMin' | 'qMax', number>;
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
  const anywhere = new Reach(modes, allowed);
  const sure = { p: anywhere.withLaterals(draws.pMin), q: anywhere.withLaterals(draws.qMin) };
  const within = (reach: Reach): NodeBounds => {
    const least = { p: reach.leastDelivered(sure.p, given.p), q: reach.leastDelivered(sure.q, given.q) };
    return {
      // Losses only lower voltages, unless a reactance is negative.
      ceilings:
        seriesQ < 0
          ? { at: (j) => limits.hi[j], through: ({ feeds }) => limits.hi[feeds] }
          : reach.highestVoltages(sure, least, limits),
      delivered: (mode) => ({
        pMin: least.p.get(mode) ?? given.p,
        pMax,
        qMin: (least.q.get(mode) ?? given.q) + seriesQ,
        qMax,
      }),
    };
  };
  const { ceilings, delivered } = within(anywhere);
  const hi = limits.hi.slice();
  for (const j of modes.reduction.junctions) hi[j] = Math.max(limits.lo[j], ceilings.at(j));
  return {
    lo: limits.lo.map((limit, i) => (network.spare[i] ? 0 : limit)),
    hi,
    delivered,
    ellMax,
    givesQ: given.q + seriesQ < 0,
    within: (fewer) => within(new Reach(modes, fewer)),
  };
}
