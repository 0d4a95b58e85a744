/** Sentences about a case's steps. */
import type { Timeline } from '../core/model/timeline';
import { DAY_MINUTES, stampOf, startsOf } from '../core/studies/year/calendar';
import { extraKwhOf } from '../core/studies/year/compare';
import type { YearOrigin, YearRow } from '../core/studies/year/compare';
import type { BreachedStep } from '../core/studies/year/totals';
import { localised } from './common/locale';
import { fixed, percent } from './common/numbers';
import { year as en } from './en/year';
import { year as pt } from './pt/year';
import { describeViolation } from './results';

const words = localised(en, pt);

/** Smaller differences of energy, as a share, are rounding. */
const TIE = 1e-9;

/** Names a step by its date, or else by its day and time from the start. */
export function stepDater(timeline: Timeline | undefined): (step: number) => string {
  const starts = timeline && startsOf(timeline);
  return (step) => {
    const minutes = starts?.[step - 1];
    if (minutes === undefined) return String(step);
    const stamp = stampOf(minutes);
    return timeline?.minutes
      ? stamp
      : words.dayAndTime(Math.floor(minutes / DAY_MINUTES) + 1, stamp.slice(-5));
  };
}

/** Whole hours have no decimals. */
export function hoursText(hours: number): string {
  return `${fixed(hours, Math.abs(hours - Math.round(hours)) < 0.005 ? 0 : 2)} h`;
}

export function kwhText(energyKwh: number | null | undefined, decimals: number = 0): string {
  return `${fixed(energyKwh, decimals)} kWh`;
}

export function describeBreach({ violation }: Pick<BreachedStep, 'violation'>): string {
  return violation ? describeViolation(violation) : words.unsolved;
}

export function describeYearOrigin(origin: YearOrigin): string {
  return origin.kind === 'pin' ? origin.name : words.origins[origin.kind];
}

function describeRival(rows: readonly YearRow[], row: YearRow): string {
  const { origin, totals } = row;
  if (origin.kind !== 'peak' && origin.kind !== 'sunniest' && origin.kind !== 'mean') return '';
  if (!totals) return '';
  const subject = words.subjects[origin.kind];
  const [extra, energy] = [extraKwhOf(rows, row), totals.energyKwh ?? 0];
  if (totals.breachHours > 0) return words.breaks(subject, hoursText(totals.breachHours));
  if (extra === null) return words.keeps(subject);
  if (Math.abs(extra) <= TIE * energy) return words.ties(subject);
  const amount = kwhText(Math.abs(extra), Math.abs(extra) < 100 ? 2 : 0);
  return words.differs(subject, amount, percent(Math.abs(extra) / (energy - extra), 2), extra > 0);
}

/** What a comparison over steps shows, in whole sentences. */
export function describeYearVerdict(rows: readonly YearRow[]): string {
  const year = rows.find(({ origin }) => origin.kind === 'year');
  const head = year?.totals
    ? words.yearLoses(kwhText(year.totals.energyKwh), year.status === 'optimal')
    : year?.status === 'infeasible'
      ? words.noneKeeps
      : words.noneFound;
  return [head, ...rows.map((row) => describeRival(rows, row))].filter(Boolean).join(' ');
}
