/** From a table's columns about the steps to when each starts. */
import { refuse } from '../../model/faults';
import type { Place } from '../../model/faults';
import type { Note } from '../../model/notes';
import type { DateOrder } from '../common/import-types';
import { minutesPerUnit } from './headers';
import type { TimePart } from './headers';
import { DAY_MINUTES, minutesOf, minutesOfNumber, parseStamp } from './stamps';
import type { Stamp } from './stamps';

export interface TimeColumn {
  readonly header: string;
  readonly cells: string[];
  readonly placeOf: (index: number) => Place;
}

export type TimeColumns = Partial<Record<TimePart, TimeColumn>>;

export interface StepTimes {
  /** On the local clock: from 1970 where `dated`, and otherwise from any start. */
  readonly minutes: readonly number[];
  readonly dated: boolean;
  /** Minutes ahead of UTC, where the stamps say. */
  readonly zones?: readonly (number | undefined)[];
  /** Whether days run up to 24:00 and have no 00:00, so that a stamp is the end of its step. */
  readonly ending?: boolean;
  readonly notes?: readonly Note[];
}

function badTime({ cells, placeOf }: TimeColumn, at: number): never {
  const [cell, place] = [cells[at], placeOf(at)];
  return refuse(cell ? { code: 'bad-time', cell, place } : { code: 'missing-value', place });
}

function numberIn(cell: string): number {
  return /^\d+([.,]\d+)?(e[+-]?\d+)?$/i.test(cell) ? Number(cell.replace(',', '.')) : NaN;
}

function checked(column: TimeColumn, minutes: number[]): number[] {
  const at = minutes.findIndex((value) => !Number.isFinite(value));
  return at < 0 ? minutes : badTime(column, at);
}

/** The order that makes dates of all the stamps. Where both do, and differ, only dots say that the day comes first. */
function orderOf(column: TimeColumn, stamps: readonly Stamp[]): { order: DateOrder; notes?: Note[] } {
  const telling = stamps.find(({ date, unordered }) => unordered && date && Math.max(date[1], date[2]) > 12);
  if (telling?.date) return { order: telling.date[1] > 12 ? 'day-first' : 'month-first' };
  const at = stamps.findIndex(({ date, unordered }) => unordered && date?.[1] !== date?.[2]);
  if (at < 0) return { order: 'day-first' };
  const about = { cell: column.cells[at], place: column.placeOf(at) };
  if (!/^\d+\. ?\d+\./.test(about.cell)) refuse({ code: 'ambiguous-date', ...about });
  return { order: 'day-first', notes: [{ kind: 'assumed', code: 'day-first-assumed', ...about }] };
}

function isEnding(clocks: readonly number[]): boolean {
  return clocks.includes(DAY_MINUTES) && !clocks.includes(0);
}

/** Times of day without dates run on through midnight. */
function unwound(clocks: readonly number[]): number[] {
  let days = 0;
  return clocks.map((clock, at) => clock + DAY_MINUTES * (days += Number(clock < clocks[at - 1] - 120)));
}

function readColumn(column: TimeColumn, given?: DateOrder): StepTimes {
  const { cells, header } = column;
  const first = parseStamp(cells[0]);
  if (!first || (/^\d+$/.test(cells[0]) && Number.isNaN(minutesOf(first, 'day-first')))) {
    const values = checked(column, cells.map(numberIn));
    if (Number.isFinite(minutesOfNumber(values[0])))
      return { minutes: checked(column, values.map(minutesOfNumber)), dated: true };
    const unit = minutesPerUnit(header);
    return { minutes: unwound(values.map((value) => Math.round(value * unit * 60) / 60)), dated: false };
  }
  const stamps = cells.map((cell, at) => parseStamp(cell) ?? badTime(column, at));
  const clocks = stamps.map(({ clock }) => clock);
  const zones = stamps.map(({ zone }) => zone);
  if (!first.date) return { minutes: unwound(clocks), dated: false };
  const { order, notes } = given ? { order: given, notes: [] } : orderOf(column, stamps);
  const minutes = checked(
    column,
    stamps.map((stamp) => minutesOf(stamp, order)),
  );
  return { minutes, dated: true, zones, ending: isEnding(clocks), notes };
}

/** A column of times of day beside one of dates: clock times, hours, or a spreadsheet's fractions of a day. */
function clocksOf(column: TimeColumn, minute?: TimeColumn): number[] {
  const values = column.cells.map(numberIn);
  const unit = values.every((value) => value <= 1) && values.some((value) => value % 1) ? DAY_MINUTES : 60;
  const clocks = column.cells.map((cell, at) => {
    const clock = Number.isNaN(values[at]) ? parseStamp(cell)?.clock : Math.round(values[at] * unit);
    // The day that the clocks go back has an hour 25.
    return clock === undefined || clock > DAY_MINUTES + 60 ? NaN : clock;
  });
  const minutes = minute && checked(minute, minute.cells.map(numberIn));
  return checked(column, clocks).map((clock, at) => clock + (minutes?.[at] ?? 0));
}

/** A date that is written only on its day's first row holds for the rows below. */
function filledDown(column: TimeColumn): TimeColumn {
  let last = '';
  return { ...column, cells: column.cells.map((cell) => (last = cell || last)) };
}

/** Markets number a day's hours, half-hours or quarter-hours from 1, with two or four more when the clocks go back. */
function byPeriod(days: StepTimes, period?: TimeColumn): StepTimes {
  const numbers = period?.cells.map(numberIn) ?? [];
  const { minutes } = days;
  if (!period || minutes.some((value) => value % DAY_MINUTES) || new Set(minutes).size === minutes.length)
    return days;
  const [first, last] = [Math.min(...new Set(numbers)), Math.max(...new Set(numbers))];
  const count = [24, 48, 96, 144, 288].find((one) => last - first + 1 >= one && last <= (one * 25) / 24);
  if (!count || first > 1) return days;
  return { ...days, minutes: minutes.map((day, at) => day + ((numbers[at] - first) * DAY_MINUTES) / count) };
}

/** Undefined where no column tells the time. */
export function readTimes(columns: TimeColumns, order?: DateOrder): StepTimes | undefined {
  const { year, month, day, time, hour, minute } = columns;
  const spelt = year &&
    month &&
    day && { ...day, cells: day.cells.map((cell, at) => `${year.cells[at]}-${month.cells[at]}-${cell}`) };
  const isDated = (column?: TimeColumn): boolean =>
    column !== undefined &&
    (parseStamp(column.cells[0])?.date !== undefined ||
      minutesOfNumber(numberIn(column.cells[0])) > -Infinity);
  const date = [time, columns.date, spelt].find(isDated) ?? columns.date;
  const clock = [time, hour].find((column) => column && column !== date);
  if (!date) return (clock ?? minute) && readColumn((clock ?? minute) as TimeColumn, order);
  if (!clock) return byPeriod(readColumn(date, order), columns.step);
  const days = readColumn(filledDown(date), order);
  if (days.minutes.some((value) => value % DAY_MINUTES)) return days;
  const clocks = clocksOf(clock, minute);
  return { ...days, minutes: days.minutes.map((value, at) => value + clocks[at]), ending: isEnding(clocks) };
}
