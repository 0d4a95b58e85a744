/** Steps as dates. A timeline's minutes are what the local clock shows, so they are read and written as UTC. */
import type { Timeline } from '../../core/model/timeline';
import { stampOf } from '../../core/studies/year/calendar';
import { language } from '../../words/common/locale';

const MS_A_MINUTE = 60_000;

const STYLES = {
  dayName: { weekday: 'short' },
  month: { month: 'short' },
  weekday: { weekday: 'short', day: 'numeric' },
  clock: { hour: '2-digit', minute: '2-digit' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

/** For the marks on an axis. */
export function dateText(minutes: number, style: keyof typeof STYLES): string {
  const locale = language() === 'en' ? 'en-GB' : language();
  return new Date(minutes * MS_A_MINUTE).toLocaleString(locale, { ...STYLES[style], timeZone: 'UTC' });
}

const STAMPS = {
  full: (minutes: number): string => `${dateText(minutes, 'dayName')} ${stampOf(minutes)}`,
  moment: stampOf,
  date: (minutes: number): string => stampOf(minutes).slice(0, 10),
};

/** Year first, as every date of a step is written. Undefined where the steps have no dates. */
export function stepDate(
  { minutes }: Timeline,
  step: number,
  style: keyof typeof STAMPS,
): string | undefined {
  const start = minutes?.at(step - 1);
  return start === undefined ? undefined : STAMPS[style](start);
}

/** As a `datetime-local` input holds it. The first ten characters are a `date` input's. */
export function inputValue(minutes: number): string {
  return new Date(minutes * MS_A_MINUTE).toISOString().slice(0, 16);
}

/** NaN for an input that is empty. */
export function inputMinutes(value: string): number {
  return Date.parse(value.length > 10 ? `${value}Z` : value) / MS_A_MINUTE;
}

/** The first step that starts at or after a time, or else the last. */
export function stepFrom(minutes: readonly number[], time: number): number {
  return minutes.findIndex((start) => start >= time) + 1 || minutes.length;
}

/** The last step that starts before a time, or else the first. */
export function stepBefore(minutes: readonly number[], time: number): number {
  return minutes.findLastIndex((start) => start < time) + 1 || 1;
}
