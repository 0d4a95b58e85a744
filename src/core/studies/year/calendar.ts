/** When each step is, and its place in a grid of day against time of day. */
import type { Timeline } from '../../model/timeline';

export const DAY_MINUTES = 1440;

/** Shorter steps share a cell. */
const LEAST_SLOT_MINUTES = 5;
/** Days without steps keep their columns, unless there are this many times more days than those with steps. */
const MOST_SPREAD = 2;

/** By step: the minute at which it starts. Steps without dates run on from midnight of a first day. */
export function startsOf({ count, hoursOf, minutes }: Timeline): readonly number[] {
  if (minutes) return minutes;
  const starts: number[] = [];
  for (let step = 1, hours = 0; step <= count; hours += hoursOf(step++))
    starts.push(Math.round(hours * 6e4) / 1e3);
  return starts;
}

/** Such as `2016-03-27 01:00`. */
export function stampOf(minutes: number): string {
  return new Date(minutes * 60_000).toISOString().slice(0, 16).replace('T', ' ');
}

export interface DayGrid {
  /** By column: its day, counted from 1970-01-01, or from 0 without dates. */
  readonly days: readonly number[];
  readonly slotMinutes: number;
  readonly slots: number;
  /** At `column × slots + slot`: the steps there. The clock leaves a cell empty in spring, and gives one two in autumn. */
  readonly cells: readonly (readonly number[])[];
}

function commonestInterval(starts: readonly number[]): number | undefined {
  const counts = new Map<number, number>();
  for (let at = 1; at < starts.length; at++) {
    const interval = starts[at] - starts[at - 1];
    if (interval > 0) counts.set(interval, (counts.get(interval) ?? 0) + 1);
  }
  return [...counts].toSorted((a, b) => b[1] - a[1] || a[0] - b[0]).at(0)?.[0];
}

export function dayOf(minutes: number): number {
  return Math.floor(minutes / DAY_MINUTES);
}

function daysOf(starts: readonly number[]): number[] {
  const used = [...new Set(starts.map(dayOf))].toSorted((a, b) => a - b);
  const length = used[used.length - 1] - used[0] + 1;
  return length > MOST_SPREAD * used.length ? used : Array.from({ length }, (_, k) => used[0] + k);
}

/** A long step fills the cells up to the next step or its day's end. */
export function dayGridOf(timeline: Timeline): DayGrid {
  const starts = startsOf(timeline);
  const interval = commonestInterval(starts) ?? timeline.hoursOf(1) * 60;
  const slotMinutes = Math.min(Math.max(interval, LEAST_SLOT_MINUTES), DAY_MINUTES);
  const slots = Math.ceil(DAY_MINUTES / slotMinutes);
  const days = daysOf(starts);
  const columns = new Map(days.map((day, column) => [day, column]));
  const cells = Array.from({ length: days.length * slots }, (): number[] => []);
  for (const [at, start] of starts.entries()) {
    const untilNext = starts[at + 1] > start ? starts[at + 1] - start : Infinity;
    const covered = Math.round(Math.min(timeline.hoursOf(at + 1) * 60, untilNext) / slotMinutes);
    const first = Math.floor((start - dayOf(start) * DAY_MINUTES) / slotMinutes);
    const head = (columns.get(dayOf(start)) ?? 0) * slots;
    for (let slot = first; slot < Math.min(first + Math.max(covered, 1), slots); slot++)
      cells[head + slot].push(at + 1);
  }
  return { days, slotMinutes, slots, cells };
}
