/** One table of profiles, read. */
import { refuse } from '../../model/faults';
import type { Note } from '../../model/notes';
import type { Profiles, ProfileShape } from '../../model/profiles';
import type { ProfileOptions } from '../common/import-types';
import { markOf, readBody } from './body';
import type { ProfileBody } from './body';
import type { ShapeUnit } from './headers';
import { breakNotes, commonestInterval } from './intervals';
import { layoutOf } from './layout';
import type { ShapeColumn } from './layout';
import { firstLines, linesOf } from './lines';
import type { ProfileSource } from './lines';
import { readTimes } from './times';

export interface ReadShape extends ProfileShape {
  /** As it was written, by which a bus may name it too. */
  readonly header?: string;
  /** Its values are still kW or kvar: for its buses to draw, or to be scaled to a peak of 1. */
  readonly power?: 'kw' | 'peak';
  /** Nothing said what its values are. */
  readonly assumed?: boolean;
}

export interface ShapeTable extends Profiles {
  readonly key?: string;
  readonly shapes: readonly ReadShape[];
  /** Whether nothing said how long its steps are. */
  readonly untimed?: boolean;
  readonly notes: readonly Note[];
}

const HEAD_ROWS = 60;

export function peakOf(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

/** To ten digits of the peak: the noise that a product leaves in the rest would fill a saved file. */
export function scaled(values: readonly number[], factorOf: (index: number) => number): number[] {
  const products = values.map((value, at) => value * factorOf(at));
  const unit = 10 ** Math.min(22, Math.max(0, 9 - Math.floor(Math.log10(peakOf(products)))));
  return products.map((value) => Math.round(value * unit) / unit + 0);
}

type Steps = Pick<ShapeTable, 'hours' | 'minutes' | 'untimed' | 'notes'>;

/** Turns the body round if its newest row comes first. */
function stepsOf(body: ProfileBody, { dateOrder }: ProfileOptions, file?: string): Steps {
  let times = readTimes(body.times, dateOrder);
  let { rows } = body;
  const notes = [...(times?.notes ?? [])];
  const falls = times?.minutes.filter((time, at, all) => time < all[at - 1]).length ?? 0;
  if (times?.dated && falls > 1 && falls > 0.9 * (rows.length - 1)) {
    times = { ...times, minutes: times.minutes.toReversed(), zones: times.zones?.toReversed() };
    rows = rows.toReversed();
    // oxlint-disable-next-line unicorn/no-array-reverse -- a copy would double the memory
    for (const values of [...body.values, body.hours]) values?.reverse();
    notes.push({ kind: 'assumed', code: 'steps-reversed', place: { file } });
  }
  const interval = times && commonestInterval(times.minutes);
  const own = body.hours;
  const hours = own ? (own.every((one) => one === own[0]) ? own[0] : own) : (interval ?? 60) / 60;
  const lengthOf = (at: number): number => 60 * (typeof hours === 'number' ? hours : hours[at]);
  // Hours that weigh typical steps say nothing of the time between them.
  if (times && interval) {
    const follows = times.minutes.every(
      (time, at, all) => at === 0 || time - all[at - 1] === lengthOf(at - 1),
    );
    if (!follows) notes.push(...breakNotes(times, () => interval, rows, file));
  }
  const untimed = !own && !interval;
  if (!times?.dated) return { hours, untimed, notes };
  if (!times.ending || !interval) return { hours, minutes: times.minutes, untimed, notes };
  notes.push({ kind: 'assumed', code: 'stamps-end-steps', place: { file } });
  return { hours, minutes: times.minutes.map((time) => time - interval), notes };
}

const GIVEN_UNITS: Record<NonNullable<ProfileOptions['values']>, ShapeUnit> = {
  factors: { kind: 'factors', scale: 1 },
  percent: { kind: 'percent', scale: 0.01 },
  kw: { kind: 'kw', scale: 1 },
  peak: { kind: 'kw', scale: 1 },
};

/** A header's unit comes before the option, which is for the columns that name none. */
function shapeOf(
  { name, header, unit: own }: ShapeColumn,
  values: number[],
  hours: Profiles['hours'],
  given: ProfileOptions['values'],
): ReadShape {
  const unit = own ?? (given && GIVEN_UNITS[given]);
  if (!unit) return { name, header, factors: values, assumed: true };
  const { kind, scale } = unit;
  const per = (at: number): number => (kind !== 'kwh' ? 1 : typeof hours === 'number' ? hours : hours[at]);
  const factors = scale === 1 && kind !== 'kwh' ? values : scaled(values, (at) => scale / per(at));
  const isPower = kind === 'kw' || kind === 'kwh';
  return { name, header, factors, ...(isPower && { power: given === 'peak' ? 'peak' : 'kw' }) };
}

/** Throws an `InputError`. */
export function readShapeTable(source: ProfileSource, options: ProfileOptions): ShapeTable {
  const { key } = source;
  const place = { file: key };
  const lines = linesOf(source);
  const layout = layoutOf(firstLines(lines(), HEAD_ROWS), key);
  const mark = options.decimal ?? markOf(lines(), layout, source);
  const body = readBody(lines(), layout, source, mark);
  const steps = stepsOf(body, options, key);
  const [shapes, percents, skipped]: [ReadShape[], string[], string[]] = [[], [], [...layout.skipped]];
  layout.shapes.forEach((column, k) => {
    if (body.values[k].length === 0) return void skipped.push(column.header);
    if (shapes.some(({ name }) => name === column.name))
      refuse({
        code: 'repeated-column',
        column: column.name,
        place: { ...place, row: layout.headerRow, column: column.at + 1 },
      });
    const signed = body.percents.has(k);
    if (signed || (column.unit?.kind ?? options.values) === 'percent') percents.push(column.name);
    shapes.push(
      shapeOf(
        signed ? { ...column, unit: GIVEN_UNITS.factors } : column,
        body.values[k],
        steps.hours,
        options.values,
      ),
    );
  });
  if (shapes.length === 0) refuse({ code: 'no-shape-column', place });
  const notes = [...(source.notes ?? []), ...body.notes, ...steps.notes];
  if (mark === ',') notes.push({ kind: 'read', code: 'decimal-comma', place });
  if (percents.length > 0) notes.push({ kind: 'read', code: 'percent-read', names: percents, place });
  if (skipped.some(Boolean))
    notes.push({ kind: 'left-out', code: 'columns-left-out', headers: skipped.filter(Boolean), place });
  return { key, shapes, ...steps, notes };
}
