import { refuse } from '../../model/faults';
import { checkNumber } from '../../model/option-checks';
import { endOf } from './plan';
import type { Plan, PlanState } from './plan';

export interface Tariff {
  /** Hours a year for which the saving holds. */
  readonly hours: number;
  /** For one MWh. */
  readonly price: number;
}

export const YEAR_HOURS = 8760;
export const LEAP_YEAR_HOURS = 8784;

/** Far above the price of one MWh in any currency. */
export const MOST_PRICE = 1e12;

const MOST = [
  ['yearHours', LEAP_YEAR_HOURS],
  ['price', MOST_PRICE],
  ['ensPrice', MOST_PRICE],
] as const;

export function checkPrices(prices: Readonly<Partial<Record<(typeof MOST)[number][0], number>>>): void {
  for (const [field, most] of MOST) {
    const value = prices[field];
    checkNumber(field, value, 'not-negative');
    if (value !== undefined && value > most)
      refuse({ code: 'out-of-range', value, least: 0, most, place: { field } });
  }
}

/** The yearly figures hold the mean saving, of the scenarios or of the case's steps, for all of the tariff's hours. */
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

/** Steps of about a year, a day more or less, need no scaling to one. */
export function isWholeYear(hours: number): boolean {
  return hours >= YEAR_HOURS - 24 && hours <= LEAP_YEAR_HOURS + 24;
}

/** The hours of the plan's own steps, if they are a whole year. */
export function ownYearHours({ overSteps }: Plan): number | undefined {
  return overSteps && isWholeYear(overSteps.today.hours) ? overSteps.today.hours : undefined;
}

/** The mean loss over the case's steps, today and after. Null without steps, or where one has no power flow. */
export function meansOverSteps({ overSteps }: Plan): [today: number, after: number] | null {
  if (!overSteps) return null;
  const { today, after } = overSteps;
  if (today.energyKwh === null || after.energyKwh === null) return null;
  return [today.energyKwh / today.hours, after.energyKwh / after.hours];
}

/**
 * A plan's saving. Its yearly figures are from the case's steps where it has them, and with `steps` so are the others.
 * A target with a loop has none: its loss cannot be set against a radial state's.
 */
export function planSaving(
  plan: Plan,
  before: SolvedState,
  tariff: Tariff,
  weights?: readonly number[],
): Saving | null {
  if (endOf(plan).loops > 0) return null;
  const saving = savingOf(before, endOf(plan), tariff, weights);
  const means = meansOverSteps(plan);
  if (!saving || !means) return plan.checked ? null : saving;
  const kw = means[0] - means[1];
  const yearlyMwh = (kw * tariff.hours) / 1000;
  const mean = plan.checked ? { kw, share: means[0] > 0 ? kw / means[0] : null } : saving;
  return { ...mean, yearlyMwh, yearlyMoney: yearlyMwh * tariff.price };
}
