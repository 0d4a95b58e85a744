/** The numbers of a profile table, by column. */
import { refuse, refuseAll } from '../../model/faults';
import type { Fault, Place } from '../../model/faults';
import type { Note } from '../../model/notes';
import { MOST_STEPS } from '../../model/profiles';
import type { DecimalMark } from '../common/import-types';
import { DECIMAL_MARKS, readNumber } from '../tables/numbers';
import { filledCells } from '../tables/sheets';
import { withoutPercent } from './layout';
import type { ProfileLayout } from './layout';
import type { ProfileLine, ProfileSource } from './lines';
import { parseStamp } from './stamps';
import type { TimeColumns } from './times';

const MOST_FAULTS = 20;
const SUMMARY =
  /^(tota(l|is)|sum|soma|mean|average|m[eé]dia|m[aá]x(imum|imo)?|m[ií]n(imum|imo)?|peak|pico)\b/i;

export interface ProfileBody {
  /** By step. */
  readonly rows: readonly number[];
  readonly times: TimeColumns;
  /** For each of the layout's shapes; empty where the column is. */
  readonly values: readonly number[][];
  /** The places in `values` of the columns whose cells have percent signs, and were divided by 100. */
  readonly percents: ReadonlySet<number>;
  readonly hours?: number[];
  readonly notes: readonly Note[];
}

/** The first cell that only one mark reads settles it. */
export function markOf(
  lines: Iterable<ProfileLine>,
  layout: ProfileLayout,
  source: ProfileSource,
): DecimalMark {
  const columns = [...layout.shapes.map(({ at }) => at), layout.times.get('hours') ?? -1];
  // A spreadsheet that groups thousands with points parts its cells with semicolons or tabs.
  const mayGroupByPoints = typeof source.content === 'string' && /[;\t]/.test(source.content.slice(0, 2000));
  let doubt: Fault | undefined;
  for (const { row, cells } of lines) {
    for (const at of row < layout.firstRow ? [] : columns) {
      if (!/[.,]/.test(cells[at] ?? '') || source.numbers?.[row - 1]?.[at] !== undefined) continue;
      const cell = withoutPercent(cells[at].trim());
      const marks = DECIMAL_MARKS.filter((mark) => readNumber(cell, mark) !== null);
      if (marks.length === 1) return marks[0];
      if (marks.length > 1 && (mayGroupByPoints || cell.includes(',')))
        doubt ??= { code: 'ambiguous-decimal', cell, place: { file: source.key, row, column: at + 1 } };
    }
  }
  return doubt ? refuse(doubt) : '.';
}

/** Up to this many digits make a whole number that is exact, and so is its quotient by a power of ten. */
const EXACT_DIGITS = 15;
const ZERO = '0'.charCodeAt(0);

/** Plain digits with one mark, as nearly every cell has, are read without a pattern. */
function valueOf(cell: string, mark: DecimalMark): number | null {
  const { length } = cell;
  let whole = 0;
  let unit = 0;
  let plain = length > 0 && length <= EXACT_DIGITS;
  for (let at = 0; plain && at < length; at++) {
    const digit = cell.charCodeAt(at) - ZERO;
    if (digit >= 0 && digit <= 9) {
      whole = whole * 10 + digit;
      unit *= 10;
    } else if (cell[at] === mark && unit === 0 && at < length - 1) unit = 1;
    else plain = false;
  }
  return plain ? whole / (unit || 1) : readNumber(cell.trim(), mark);
}

export function readBody(
  lines: Iterable<ProfileLine>,
  layout: ProfileLayout,
  { key: file, numbers }: ProfileSource,
  mark: DecimalMark,
): ProfileBody {
  const { headers, shapes, firstRow } = layout;
  const rows: number[] = [];
  const placeAt = (row: number, at: number): Place => ({
    file,
    row,
    column: at + 1,
    field: headers[at] || undefined,
  });
  const timeColumns = [...layout.times].map(([part, at]) => ({
    part,
    at,
    header: headers[at],
    cells: [] as string[],
    placeOf: (index: number) => placeAt(rows[index], at),
  }));
  const values = shapes.map((): number[] => []);
  const hoursAt = layout.times.get('hours');
  const hours: number[] = [];
  const [percents, asides, faults] = [new Set<number>(), [] as ProfileLine[], [] as Fault[]];
  /** By shape, the first row that leaves it empty. */
  const holes = new Map<number, number>();
  const fail = (fault: Fault): void => refuseAll(faults.push(fault) < MOST_FAULTS ? [] : faults);
  const unnamed = headers.flatMap((header, at) =>
    header || layout.headerRow === undefined || [...layout.times.values()].includes(at) ? [] : at,
  );

  function readShape({ row, cells }: ProfileLine, k: number): void {
    const { at } = shapes[k];
    const cell = cells[at] ?? '';
    let value = numbers?.[row - 1]?.[at] ?? valueOf(cell, mark);
    if (value === null && cell.trim().endsWith('%')) {
      value = valueOf(withoutPercent(cell.trim()), mark);
      value &&= Number((value / 100).toPrecision(15));
      percents.add(k);
    } else if (numbers && cell.endsWith('%')) percents.add(k);
    if (value !== null) values[k].push(value + 0);
    else if (cell.trim())
      fail({ code: 'bad-value', value: cell.trim(), expected: 'number', place: placeAt(row, at) });
    else if (!holes.has(k)) holes.set(k, row);
  }

  function readHours({ row, cells }: ProfileLine, at: number): void {
    const [cell, place] = [cells[at]?.trim() ?? '', placeAt(row, at)];
    const clock = cell.includes(':') ? parseStamp(cell)?.clock : undefined;
    const value = clock === undefined ? (numbers?.[row - 1]?.[at] ?? valueOf(cell, mark)) : clock / 60;
    if (value !== null && value > 0) hours.push(value);
    else if (cell === '') fail({ code: 'missing-value', place });
    else fail({ code: 'bad-value', value: cell, expected: value === null ? 'number' : 'positive', place });
  }

  for (const line of lines) {
    const { row, cells } = line;
    if (row < firstRow) continue;
    if (SUMMARY.test(cells[0]) || headers.every((header, at) => header === cells[at]?.trim())) {
      asides.push(line);
      continue;
    }
    if (rows.push(row) > MOST_STEPS)
      refuse({ code: 'too-large', what: 'steps', limit: MOST_STEPS, place: { file, row } });
    if (filledCells(cells.slice(headers.length)).length > 0) {
      fail({ code: 'extra-cells', expected: headers.length, found: cells.length, place: { file, row } });
      continue;
    }
    const stray = unnamed.find((at) => cells[at]?.trim());
    if (stray !== undefined)
      refuse({ code: 'unnamed-column', position: stray + 1, place: placeAt(row, stray) });
    for (const column of timeColumns) column.cells.push(cells[column.at]?.trim() ?? '');
    for (let k = 0; k < shapes.length; k++) readShape(line, k);
    if (hoursAt !== undefined) readHours(line, hoursAt);
  }
  for (const [k, row] of holes)
    if (values[k].length > 0) fail({ code: 'missing-factor', place: placeAt(row, shapes[k].at) });
  refuseAll(faults);
  return {
    rows,
    times: Object.fromEntries(timeColumns.map((column) => [column.part, column])),
    values,
    percents,
    hours: hoursAt === undefined ? undefined : hours,
    notes: asides.slice(0, 1).map(({ cells }) => ({
      kind: 'left-out',
      code: 'rows-left-out',
      rows: asides.map(({ row }) => row),
      first: cells[0],
      place: { file },
    })),
  };
}
