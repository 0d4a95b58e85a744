import type { PlanState } from './plan';

export interface Tariff {
  /** Hours a year for which the saving holds. */
  readonly hours: number;
  /** For one MWh. */
  readonly price: number;
}

export const YEAR_HOURS = 8760;
export const LEAP_YEAR_HOURS = 8784;

/** The yearly figures are estimates: they hold the mean saving for all of the tariff's hours. */
export interface Saving {
  readonly kw: number;
  readonly share: number | null;
  readonly yearlyMwh: number;
  readonly yearlyMoney: number;
}

type SolvedState = Pick<PlanState, 'scenarios' | 'unfed'>;

/** The weighted mean of the scenarios' losses. Null where one of them has no power flow. */
export function meanLossKw(
  { scenarios }: Pick<SolvedState, 'scenarios'>,
  weights?: readonly number[],
): number | null {
  const sum = scenarios.reduce((total, { lossKw }, s) => total + (weights?.[s] ?? 1) * (lossKw ?? NaN), 0);
  const mean = sum / (weights?.reduce((total, weight) => total + weight, 0) ?? scenarios.length);
  return Number.isFinite(mean) ? mean : null;
}

/** Null where the two cannot be compared: they feed different buses, or one has no power flow. */
export function savingOf(
  before: SolvedState,
  after: SolvedState,
  { hours, price }: Tariff,
  weights?: readonly number[],
): Saving | null {
  const [wasKw, isKw] = [meanLossKw(before, weights), meanLossKw(after, weights)];
  if (wasKw === null || isKw === null || JSON.stringify(before.unfed) !== JSON.stringify(after.unfed))
    return null;
  const kw = wasKw - isKw;
  const yearlyMwh = (kw * hours) / 1000;
  return { kw, share: wasKw > 0 ? kw / wasKw : null, yearlyMwh, yearlyMoney: yearlyMwh * price };
}
