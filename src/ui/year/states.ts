import type { StepSeries } from '../../core/studies/year/series';
import { breachesOf, totalsOf } from '../../core/studies/year/totals';
import type { StepTotals } from '../../core/studies/year/totals';
import { showStep } from '../../state/workspace';
import { showView } from '../kit/layout';

/** Today's state or the one on the screen, at every step. */
export interface YearState {
  readonly key: 'today' | 'after';
  readonly series: StepSeries;
  readonly totals: StepTotals;
  /** The places of the steps in breach, worst first. */
  readonly breaches: readonly number[];
}

export function yearState(key: YearState['key'], series: StepSeries): YearState {
  return { key, series, totals: totalsOf(series), breaches: breachesOf(series) };
}

export function showOnDrawing(step: number): void {
  showStep(step);
  showView('feeder');
}
