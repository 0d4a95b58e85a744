/** Time stamps as people write them. */
import type { DateOrder } from '../common/import-types';

export const DAY_MINUTES = 1440;

/** A cell's date and time, before it is known whether the day comes first. */
export interface Stamp {
  /** Year, month and day; or, where `unordered`, year and the other two as they were written. */
  readonly date?: readonly [number, number, number];
  readonly unordered?: boolean;
  /** From midnight, up to 24:00. */
  readonly clock: number;
  /** Minutes ahead of UTC. */
  readonly zone?: number;
}

const MONTHS = 'jan feb|fev mar apr|abr may|mai jun jul aug|ago sep|set oct|out nov dec|dez'
  .split(' ')
  .map((names) => new RegExp(`^(${names})`));

const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun|seg|ter|qua|qui|sex|s[aá]b|dom)[\p{L}-]*\.?,? +/u;
const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)/;
const YEAR_LAST = /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)(?![\d:])/;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)/;
const DAY_NAMED = /^(\d\d?)(?:\.? de |[-/. ]*)(\p{L}{3,})(?:\.? de |[-/., ]*)(\d{4}|\d\d)(?![\d:])/u;
const NAMED_DAY = /^(\p{L}{3,})\.? (\d\d?),? (\d{4})/u;
const CLOCK =
  /^(\d\d?)(?:[:h.]?(\d\d)(?:[:.]?(\d\d(?:[.,]\d+)?))?|h)? ?(?:([ap])\.?m\.?)? ?(z|utc|gmt|[a-z]{1,3}[sd]?t)? ?(?:([+-])(\d\d?):?(\d\d)?)?$/;

function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 70 ? 2000 : 1900);
}

function monthNamed(name: string): number {
  return MONTHS.findIndex((pattern) => pattern.test(name)) + 1;
}

/** The date that a text starts with, and how long it is. */
function dateIn(text: string): (Pick<Stamp, 'date' | 'unordered'> & { length: number }) | undefined {
  let match = YEAR_FIRST.exec(text) ?? COMPACT.exec(text);
  if (match) return { date: [+match[1], +match[2], +match[3]], length: match[0].length };
  if ((match = YEAR_LAST.exec(text)))
    return { date: [fullYear(match[3]), +match[1], +match[2]], unordered: true, length: match[0].length };
  if ((match = DAY_NAMED.exec(text)))
    return { date: [fullYear(match[3]), monthNamed(match[2]), +match[1]], length: match[0].length };
  if ((match = NAMED_DAY.exec(text)))
    return { date: [+match[3], monthNamed(match[1]), +match[2]], length: match[0].length };
  return undefined;
}

function clockIn(text: string): Pick<Stamp, 'clock' | 'zone'> | undefined {
  // Of a period such as 00:00 - 00:15, the start.
  const match = CLOCK.exec(text.replace(/ [-–] .*$/, ''));
  if (!match) return undefined;
  const [, hour, minute = '0', second = '0', half, named, sign, zoneHour, zoneMinute = '0'] = match;
  const seconds = Math.round(Number(second.replace(',', '.')));
  const hours = half ? (+hour % 12) + (half === 'p' ? 12 : 0) : +hour;
  const clock = hours * 60 + +minute + seconds / 60;
  if (+minute > 59 || seconds > 60 || clock > DAY_MINUTES || (half && +hour > 12)) return undefined;
  if (sign) return { clock, zone: Number(`${sign}1`) * (+zoneHour * 60 + +zoneMinute) };
  return { clock, zone: /^(z|utc|gmt)$/.test(named) ? 0 : undefined };
}

/** A date, a date with a time, or a time of day. A bare number is none of them, unless it spells a date. */
export function parseStamp(cell: string): Stamp | undefined {
  if (cell.length > 80) return undefined;
  const text = cell.trim().toLowerCase().replace(/\s+/g, ' ').replace(/^'/, '').replace(WEEKDAY, '');
  const day = dateIn(text);
  if (!day) return /^\d\d?(:|h| ?[ap]\.?m)/.test(text) ? clockIn(text) : undefined;
  const rest = text.slice(day.length).replace(/^(t|,? (- |at |às )?|[_:])/, '');
  const time = rest === '' ? { clock: 0 } : clockIn(rest);
  return time && { date: day.date, unordered: day.unordered, ...time };
}

/** Minutes from 1970 on the stamp's own clock, or NaN where the calendar has no such day. */
export function minutesOf({ date, unordered, clock }: Stamp, order: DateOrder): number {
  if (!date) return NaN;
  const [year, month, day] = unordered && order === 'day-first' ? [date[0], date[2], date[1]] : date;
  const midnight = new Date(Date.UTC(year, month - 1, day));
  const real = midnight.getUTCMonth() === month - 1 && midnight.getUTCDate() === day;
  return real ? Math.round(midnight.getTime() / 1000 + clock * 60) / 60 : NaN;
}

/** The serial number that a spreadsheet gives 1970-01-01. */
const SERIAL_1970 = 25_569;

/** A spreadsheet's serial date from 1954 to 2119, or Unix time in seconds or milliseconds. */
export function minutesOfNumber(value: number): number {
  if (value >= 20_000 && value <= 80_000) return Math.round((value - SERIAL_1970) * DAY_MINUTES);
  if (value >= 1e8 && value < 5e9) return Math.round(value) / 60;
  return value >= 1e11 && value < 5e12 ? Math.round(value / 1000) / 60 : NaN;
}
