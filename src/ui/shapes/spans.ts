/** The stretch of steps that a plot shows, and the marks on its axis. */
import type { Timeline } from '../../core/model/timeline';
import { fixed } from '../../words/common/numbers';
import { roundTicks } from '../charts/ticks';
import { dateText, MINUTES_A_DAY } from './when';

export const SPAN_NAMES = ['all', 'week', 'day'] as const;
export type SpanName = (typeof SPAN_NAMES)[number];

export interface StepRange {
  readonly first: number;
  readonly last: number;
}

export interface AxisMark {
  readonly step: number;
  readonly label: string;
}

/** 1 January 1970 was this many days after a Monday. */
const DAYS_AFTER_MONDAY = 3;
const MOST_MARKS = 12;

/** When each step starts. Without dates, the first starts on a Monday at midnight. */
export function startsOf({ count, hoursOf, minutes }: Timeline): readonly number[] {
  let time = -DAYS_AFTER_MONDAY * MINUTES_A_DAY;
  return (
    minutes ??
    Array.from({ length: count }, (_, k) => {
      time += k > 0 ? 60 * hoursOf(k) : 0;
      return Math.round(time * 1000) / 1000;
    })
  );
}

const dayOf = (minutes: number): number => Math.floor(minutes / MINUTES_A_DAY);

/** The day, or the week from Monday, that a step lies in. */
export function rangeAround(starts: readonly number[], span: SpanName, step: number): StepRange {
  if (span === 'all') return { first: 1, last: starts.length };
  const periodOf = (at: number): number => {
    const day = dayOf(starts[at - 1]);
    return span === 'day' ? day : Math.floor((day + DAYS_AFTER_MONDAY) / 7);
  };
  let [first, last] = [step, step];
  while (first > 1 && periodOf(first - 1) === periodOf(step)) first--;
  while (last < starts.length && periodOf(last + 1) === periodOf(step)) last++;
  return { first, last };
}

/** Months, days or hours, as the range's length asks; without dates, round step numbers. */
export function marksOf({ minutes }: Timeline, { first, last }: StepRange): AxisMark[] {
  if (!minutes)
    return roundTicks(first, last, 1)
      .filter((step) => step >= first && step <= last)
      .map((step) => ({ step, label: fixed(step, 0) }));
  const days = (minutes[last - 1] - minutes[first - 1]) / MINUTES_A_DAY;
  const style = days > 62 ? 'month' : days > 1.5 ? 'weekday' : 'clock';
  const periodOf = {
    month: (time: number) => new Date(time * 60_000).getUTCMonth(),
    weekday: dayOf,
    clock: (time: number) => Math.floor(time / 180),
  }[style];
  const steps: number[] = [];
  for (let step = first; step <= last; step++)
    if (periodOf(minutes[step - 1]) !== periodOf(step > first ? minutes[step - 2] : minutes[step - 1] - 1))
      steps.push(step);
  const every = Math.ceil(steps.length / MOST_MARKS);
  return steps
    .filter((_, k) => k % every === 0)
    .map((step) => ({ step, label: dateText(minutes[step - 1], style) }));
}
