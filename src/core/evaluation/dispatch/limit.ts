import type { OperatingLimits } from '../../model/limits';
import type { Network } from '../../model/network';
import type { LimitKind } from '../../model/limits';
import type { OperatingPoint } from '../../powerflow/state';

/** A limit as the constraint factor · (value − bound) ≤ 0, scaled so that its excess is about a share of the limit. */
export interface Limit {
  readonly kind: LimitKind;
  /** A bus, or for `current` a rating. */
  readonly index: number;
  /** On v, on a reading, or on a source's power. */
  readonly bound: number;
  readonly factor: number;
}

export function limitOf(limits: OperatingLimits, kind: LimitKind, index: number): Limit {
  const { lo, hi, rated, pMin, pMax, qMin, qMax } = limits;
  const bound = { vmin: lo, vmax: hi, current: rated, pmin: pMin, pmax: pMax, qmin: qMin, qmax: qMax }[kind][
    index
  ];
  const size = kind.startsWith('v') || kind === 'current' ? 2 * bound : Math.max(Math.abs(bound), 0.01);
  return { kind, index, bound, factor: (kind.endsWith('min') ? -1 : 1) / size };
}

export function excessAt(
  network: Network,
  { kind, index, bound, factor }: Limit,
  point: OperatingPoint,
): number {
  if (kind === 'current') return factor * (point.readings[index] - bound);
  if (kind === 'vmin' || kind === 'vmax') return factor * (point.v[index] - bound);
  return (
    factor * ((kind.startsWith('p') ? point.sourceP : point.sourceQ)[network.sources.indexOf(index)] - bound)
  );
}
