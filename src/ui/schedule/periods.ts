/** What the timeline and the table share. */
import type { Case } from '../../core/model/case';
import { withEnds } from '../../core/model/state';
import { timelineOf } from '../../core/model/timeline';
import { changedIds, changesOf } from '../../core/studies/schedule/changes';
import type { SchedulePeriod } from '../../core/studies/schedule/types';
import { stampOf } from '../../core/studies/year/calendar';
import { showPreview, showStep } from '../../state/workspace';
import { kwhText } from '../../words/year';
import type { CsvRows } from '../export/csv';
import { showView } from '../kit/layout';
import { text } from './text';

export interface PeriodsProps {
  readonly source: Case;
  readonly periods: readonly SchedulePeriod[];
  /** False once the case has other branches, so that a state of the schedule cannot be drawn on it. */
  readonly canShow: boolean;
}

export function energyText(kwh: number | null): string {
  return kwh === null ? '–' : kwhText(kwh, Math.abs(kwh) < 1e4 ? 1 : 0);
}

export function stepsText({ first, last }: SchedulePeriod): string {
  return first === last ? `${first}` : `${first}–${last}`;
}

/** As 2016-03-27 14:00. Undefined where the steps have no dates. */
export function startText(source: Case, step: number): string | undefined {
  const minutes = timelineOf(source)?.minutes?.[step - 1];
  return minutes === undefined ? undefined : stampOf(minutes);
}

export function showPeriod(period: SchedulePeriod, step: number = period.first): void {
  showStep(step);
  showPreview({ open: withEnds(period), label: () => text.preview(stepsText(period)) });
  showView('feeder');
}

export function periodRows({ source, periods }: PeriodsProps): CsvRows {
  const rows = changesOf(source, periods).map((changes, k) => {
    const { first, last, energyKwh, switchings } = periods[k];
    const lists = [changedIds(changes, 'close'), changedIds(changes, 'open'), withEnds(periods[k])];
    return [
      first,
      last,
      startText(source, first),
      energyKwh,
      switchings,
      ...lists.map((ids) => ids.join(' ')),
    ];
  });
  const { first, last, from, energy, switchings, close, open, openBranches } = text;
  return [[first, last, from, `${energy} (kWh)`, switchings, close, open, openBranches], ...rows];
}
