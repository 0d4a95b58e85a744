import { BASE_KVA } from '../model/network';
import type { Network } from '../model/network';
import type { ScenarioSummary, Violation } from './report';
import type { OperatingPoint } from './state';

/** A limit counts as kept up to this much beyond it, in per unit (squared, for voltages and currents). */
export const LIMIT_TOLERANCE = 1e-9;

type Visit = (kind: Violation['kind'], index: number, value: number, limit: number) => void;

/** Visits every broken limit, with its value and limit in per unit. */
export function eachBreach(
  network: Network,
  { v, ell, sourceP, sourceQ }: OperatingPoint,
  visit: Visit,
): void {
  const { lo, hi, ellMax, sources, pMin, pMax, qMin, qMax } = network;
  for (let i = 0; i < v.length; i++) {
    if (v[i] < lo[i] - LIMIT_TOLERANCE) visit('vmin', i, Math.sqrt(v[i]), Math.sqrt(lo[i]));
    else if (v[i] > hi[i] + LIMIT_TOLERANCE) visit('vmax', i, Math.sqrt(v[i]), Math.sqrt(hi[i]));
  }
  for (let e = 0; e < ell.length; e++) {
    if (ell[e] > ellMax[e] * (1 + LIMIT_TOLERANCE))
      visit('current', e, Math.sqrt(ell[e]), Math.sqrt(ellMax[e]));
  }
  for (let k = 0; k < sources.length; k++) {
    const i = sources[k];
    if (sourceP[k] < pMin[i] - LIMIT_TOLERANCE) visit('pmin', i, sourceP[k], pMin[i]);
    if (sourceP[k] > pMax[i] + LIMIT_TOLERANCE) visit('pmax', i, sourceP[k], pMax[i]);
    if (sourceQ[k] < qMin[i] - LIMIT_TOLERANCE) visit('qmin', i, sourceQ[k], qMin[i]);
    if (sourceQ[k] > qMax[i] + LIMIT_TOLERANCE) visit('qmax', i, sourceQ[k], qMax[i]);
  }
}

/** How far a value is beyond its limit, as a share of the larger of the two: comparable across kinds. */
export function excessOf(value: number, limit: number): number {
  return Math.abs(value - limit) / Math.max(Math.abs(value), Math.abs(limit));
}

/** The largest excess over any limit and the sum of them all; both 0 when every limit is kept. */
export function breachOf(network: Network, point: OperatingPoint): { worst: number; total: number } {
  const breach = { worst: 0, total: 0 };
  eachBreach(network, point, (_kind, _index, value, limit) => {
    const excess = excessOf(value, limit);
    breach.worst = Math.max(breach.worst, excess);
    breach.total += excess;
  });
  return breach;
}

/** Where a limit is, and how many of its user's units (pu, A, kW or kvar) are in one per unit. */
function placeOf(
  network: Network,
  kind: Violation['kind'],
  index: number,
): [Pick<Violation, 'bus' | 'branch'>, unit: number] {
  if (kind === 'current') return [{ branch: network.case.branches[index].id }, network.baseA[index]];
  return [{ bus: network.case.buses[index].id }, kind.startsWith('v') ? 1 : BASE_KVA];
}

/** Undoes the rounding of a limit's way to per unit and back. */
function tidy(limit: number): number {
  return Number(limit.toPrecision(12));
}

/** The broken limits in the user's units, worst first. */
export function violationsOf(network: Network, point: OperatingPoint): Violation[] {
  const violations: Violation[] = [];
  eachBreach(network, point, (kind, index, value, limit) => {
    const [where, unit] = placeOf(network, kind, index);
    violations.push({ kind, ...where, value: value * unit, limit: tidy(limit * unit) });
  });
  return violations.toSorted(worstFirst);
}

/** A dispatch in the user's units; absent where the network has no controls. */
export function dispatchOf(
  network: Network,
  { dispatch }: OperatingPoint,
): Pick<ScenarioSummary, 'dispatch' | 'binding'> {
  if (!dispatch) return {};
  return {
    dispatch: network.controls.map(({ bus }, a) => ({
      bus: network.case.buses[bus].id,
      qKvar: tidy(dispatch.q[a] * BASE_KVA),
    })),
    binding: dispatch.prices.map(({ kind, index, bound, price }) => {
      const [where, unit] = placeOf(network, kind, index);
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
