import { LIMIT_TOLERANCE } from '../../proof/tolerances';
import type { LimitKind } from '../../model/limits';
import type { Network } from '../../model/network';
import { BASE_KVA } from '../../model/per-unit';
import type { ScenarioSummary, Violation } from './report';
import type { OperatingPoint } from '../../powerflow/state';

/** `index` is a bus, or for `current` a rating. */
type Visit = (kind: LimitKind, index: number, value: number, limit: number) => void;

/** Visits every broken limit, with its value and limit in per unit. */
export function eachViolation(
  { sources }: Network,
  { v, readings, sourceP, sourceQ, limits }: OperatingPoint,
  visit: Visit,
): void {
  const { lo, hi, rated, pMin, pMax, qMin, qMax } = limits;
  for (let i = 0; i < v.length; i++) {
    if (v[i] < lo[i] - LIMIT_TOLERANCE) visit('vmin', i, Math.sqrt(v[i]), Math.sqrt(lo[i]));
    else if (v[i] > hi[i] + LIMIT_TOLERANCE) visit('vmax', i, Math.sqrt(v[i]), Math.sqrt(hi[i]));
  }
  for (let k = 0; k < readings.length; k++) {
    if (readings[k] > rated[k] * (1 + LIMIT_TOLERANCE))
      visit('current', k, Math.sqrt(readings[k]), Math.sqrt(rated[k]));
  }
  for (let k = 0; k < sources.length; k++) {
    const i = sources[k];
    if (sourceP[k] < pMin[i] - LIMIT_TOLERANCE) visit('pmin', i, sourceP[k], pMin[i]);
    if (sourceP[k] > pMax[i] + LIMIT_TOLERANCE) visit('pmax', i, sourceP[k], pMax[i]);
    if (sourceQ[k] < qMin[i] - LIMIT_TOLERANCE) visit('qmin', i, sourceQ[k], qMin[i]);
    if (sourceQ[k] > qMax[i] + LIMIT_TOLERANCE) visit('qmax', i, sourceQ[k], qMax[i]);
  }
}

/** By branch: the largest share of any of the case's own ratings that it carries; NaN without one. */
export function loadingsOf(
  { branchCount, ratings, rated }: Network,
  { readings }: OperatingPoint,
): Float64Array {
  const shares = new Float64Array(branchCount).fill(NaN);
  for (const [k, { branch }] of ratings.entries())
    shares[branch] = Math.max(shares[branch] || 0, Math.sqrt(readings[k] / rated[k]));
  return shares;
}

/** How far a value is beyond its limit, as a share of the larger of the two: comparable across kinds. */
export function excessOf(value: number, limit: number): number {
  return Math.abs(value - limit) / Math.max(Math.abs(value), Math.abs(limit));
}

/** The largest excess over any limit and the sum of them all; both 0 when every limit is kept. */
export function violationOf(network: Network, point: OperatingPoint): { largest: number; total: number } {
  const violation = { largest: 0, total: 0 };
  eachViolation(network, point, (_kind, _index, value, limit) => {
    const excess = excessOf(value, limit);
    violation.largest = Math.max(violation.largest, excess);
    violation.total += excess;
  });
  return violation;
}

/**
 * Where a limit is, and how many of its user's units (pu, A, kW or kvar) are in one per unit. A rating on power is
 * told as the current that it allows at its terminal's voltage.
 */
function placeOf(
  network: Network,
  { v }: OperatingPoint,
  kind: LimitKind,
  index: number,
): [Pick<Violation, 'bus' | 'branch' | 'end'>, unit: number] {
  if (kind !== 'current') return [{ bus: network.case.buses[index].id }, kind.startsWith('v') ? 1 : BASE_KVA];
  const { branch, end, of, bus, baseA } = network.ratings[index];
  return [
    { branch: network.case.branches[branch].id, ...(end === 'from' && { end }) },
    of === 'current' ? baseA : baseA / Math.sqrt(v[bus]),
  ];
}

/** Undoes the rounding of a limit's way to per unit and back. */
function tidy(limit: number): number {
  return Number(limit.toPrecision(12));
}

/** The broken limits in the user's units, worst first. A branch is listed once, at its worse terminal. */
export function violationsOf(network: Network, point: OperatingPoint): Violation[] {
  const violations: Violation[] = [];
  eachViolation(network, point, (kind, index, value, limit) => {
    const [where, unit] = placeOf(network, point, kind, index);
    violations.push({ kind, ...where, value: value * unit, limit: tidy(limit * unit) });
  });
  const listed = new Set<string>();
  return violations
    .toSorted(worstFirst)
    .filter(({ branch }) => branch === undefined || (!listed.has(branch) && listed.add(branch)));
}

/** A dispatch in the user's units; absent where the network has no controls. */
export function dispatchOf(
  network: Network,
  point: OperatingPoint,
): Pick<ScenarioSummary, 'dispatch' | 'binding'> {
  const { dispatch } = point;
  if (!dispatch) return {};
  return {
    dispatch: network.controls.map(({ bus }, a) => ({
      bus: network.case.buses[bus].id,
      qKvar: tidy(dispatch.q[a] * BASE_KVA),
    })),
    binding: dispatch.prices.map(({ kind, index, bound, price }) => {
      const [where, unit] = placeOf(network, point, kind, index);
      const isSquared = kind === 'current' || kind.startsWith('v');
      const limit = isSquared ? Math.sqrt(bound) : bound;
      return {
        kind,
        ...where,
        limit: tidy(limit * unit),
        priceKw: (price * (isSquared ? 2 * limit : 1) * BASE_KVA) / unit,
      };
    }),
  };
}

export function worstFirst(a: Violation, b: Violation): number {
  return excessOf(b.value, b.limit) - excessOf(a.value, a.limit);
}
