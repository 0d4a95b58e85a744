/** What a series of steps adds up to. */
import type { Violation } from '../../evaluation/limits/report';
import { excessAt } from './series';
import type { StepColumns } from './series';

/** A figure at its most extreme, and the first step that has it. */
export interface StepExtreme {
  readonly step: number;
  readonly value: number;
}

export interface BreachedStep {
  readonly step: number;
  /** Null where the step has no solution. */
  readonly violation: Violation | null;
}

export interface StepTotals {
  readonly steps: number;
  readonly hours: number;
  /** Null if any step has no solution. */
  readonly energyKwh: number | null;
  /** The hours that break a limit or have no solution, and those of the second kind alone. */
  readonly breachHours: number;
  readonly unsolvedHours: number;
  /** Over the steps that have a solution. */
  readonly peakLossKw: StepExtreme | null;
  readonly vMinPu: StepExtreme | null;
  readonly vMaxPu: StepExtreme | null;
  readonly loading: StepExtreme | null;
  /** The steps furthest beyond their limits, worst first. */
  readonly worst: readonly BreachedStep[];
}

const WORST_LISTED = 10;

function extremeOf(steps: readonly number[], values: readonly number[], sign: 1 | -1): StepExtreme | null {
  let found: StepExtreme | null = null;
  for (const [at, value] of values.entries())
    if (found ? sign * value > sign * found.value : !Number.isNaN(value)) found = { step: steps[at], value };
  return found;
}

/** The places of the steps in breach, worst first. */
export function breachesOf(series: Pick<StepColumns, 'lossKw' | 'breach'>): number[] {
  const excess = series.breach.map((_, at) => Math.min(excessAt(series, at), Number.MAX_VALUE));
  return [...excess.keys()].filter((at) => excess[at] > 0).toSorted((a, b) => excess[b] - excess[a]);
}

export function totalsOf(series: StepColumns): StepTotals {
  const { steps, hours, lossKw, breach } = series;
  const hoursIn = (places: readonly number[]): number => places.reduce((sum, at) => sum + hours[at], 0);
  const breaches = breachesOf(series);
  const energyKwh = lossKw.reduce((sum, loss, at) => sum + hours[at] * loss, 0);
  return {
    steps: steps.length,
    hours: hoursIn([...steps.keys()]),
    energyKwh: Number.isNaN(energyKwh) ? null : energyKwh,
    breachHours: hoursIn(breaches),
    unsolvedHours: hoursIn(breaches.filter((at) => Number.isNaN(lossKw[at]))),
    peakLossKw: extremeOf(steps, lossKw, 1),
    vMinPu: extremeOf(steps, series.vMinPu, -1),
    vMaxPu: extremeOf(steps, series.vMaxPu, 1),
    loading: extremeOf(steps, series.loading, 1),
    worst: breaches
      .slice(0, WORST_LISTED)
      .map((at) => ({ step: steps[at], violation: Number.isNaN(lossKw[at]) ? null : breach[at] })),
  };
}
