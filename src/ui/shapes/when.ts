/** Steps as dates. A timeline's minutes are what the local clock shows, so they are read and written as UTC. */
import type { Timeline } from '../../core/model/timeline';
import { language } from '../../words/common/locale';

const MS_A_MINUTE = 60_000;
export const MINUTES_A_DAY = 1440;

const STYLES = {
  full: {
    weekday: 'short',
    day: 'numeric',
    month: 'short',
    year: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
  },
  moment: { day: 'numeric', month: 'short', hour: '2-digit', minute: '2-digit' },
  date: { day: 'numeric', month: 'short', year: 'numeric' },
  month: { month: 'short' },
  weekday: { weekday: 'short', day: 'numeric' },
  clock: { hour: '2-digit', minute: '2-digit' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

export type DateStyle = keyof typeof STYLES;

export function dateText(minutes: number, style: DateStyle): string {
  const locale = language() === 'en' ? 'en-GB' : language();
  return new Date(minutes * MS_A_MINUTE).toLocaleString(locale, { ...STYLES[style], timeZone: 'UTC' });
}

/** Undefined where the steps have no dates. */
export function stepDate({ minutes }: Timeline, step: number, style: DateStyle): string | undefined {
  const start = minutes?.at(step - 1);
  return start === undefined ? undefined : dateText(start, style);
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
