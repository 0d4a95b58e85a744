/** The stretch of steps that a plot shows, and the marks on its axis. */
import type { Timeline } from '../../core/model/timeline';
import { DAY_MINUTES, dayOf, startsOf } from '../../core/studies/year/calendar';
import { fixed } from '../../words/common/numbers';
import { roundTicks } from '../charts/ticks';
import { dateText } from './when';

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

/** The day, or the week from Monday, that a step lies in. Without dates, the first step starts a week. */
export function rangeAround(timeline: Timeline, span: SpanName, step: number): StepRange {
  if (span === 'all') return { first: 1, last: timeline.count };
  const starts = startsOf(timeline);
  const daysBefore = timeline.minutes ? DAYS_AFTER_MONDAY : 0;
  const periodOf = (at: number): number => {
    const day = dayOf(starts[at - 1]);
    return span === 'day' ? day : Math.floor((day + daysBefore) / 7);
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
  const days = (minutes[last - 1] - minutes[first - 1]) / DAY_MINUTES;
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
