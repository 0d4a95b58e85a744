import type { Fault } from '../model/faults';
import { REMARK_HEADERS } from './columns';
import type { CellKind, Column, Columns } from './columns';

/** The cells of one file or sheet. The first row that is not empty is the header. */
export interface Table {
  readonly file: string;
  readonly rows: readonly (readonly string[])[];
}

export interface ReadRows<Item> {
  /** Complete only where there is no fault: a cell that cannot be read is left out. */
  readonly items: Item[];
  /** The row that each item came from. */
  readonly rows: number[];
  readonly faults: Fault[];
  /** Whether every row gave its ids and flags, so that the items can be checked against each other. */
  readonly linked: boolean;
}

interface Line {
  readonly row: number;
  readonly cells: readonly string[];
}

type Value = string | number | boolean;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export function readNumber(cell: string): number | undefined {
  const value = DECIMAL.test(cell) ? Number(cell) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

const READ_CELL: Record<CellKind, (cell: string) => Value | undefined> = {
  text: (cell) => cell,
  number: readNumber,
  flag: (cell) => {
    if (/^(true|false)$/i.test(cell)) return cell.toLowerCase() === 'true';
    const value = readNumber(cell);
    return value === 0 || value === 1 ? value === 1 : undefined;
  },
  'open-end': (cell) => (/^(both|from|to)$/i.test(cell) ? cell.toLowerCase() : undefined),
};

/** Reads a table's rows as items, with `defaults` for its empty cells. */
export function readRows<Item>(
  table: Table,
  columns: Columns<Item>,
  defaults: Partial<Item>,
): ReadRows<Item> {
  const { file } = table;
  const lines = table.rows
    .map((cells, index) => ({ row: index + 1, cells: cells.map((cell) => cell.trim().normalize()) }))
    .filter(({ cells }) => cells.some((cell) => cell !== ''));
  if (lines.length === 0) {
    return { items: [], rows: [], faults: [{ code: 'empty-table', place: { file } }], linked: false };
  }
  const [header, ...body] = lines;
  const headers = header.cells.map((cell) => cell.toLowerCase());
  const fields = Object.entries<Column>(columns);
  const misnamed = headerFaults(file, header, body, Object.values<Column>(columns));
  if (misnamed.length > 0) return { items: [], rows: [], faults: misnamed, linked: false };

  const faults = widthFaults(file, headers.length, body);
  let linked = faults.length === 0;
  const present = fields
    .map(([field, column]) => ({ field, column, position: headers.indexOf(column.header) }))
    .filter(({ position }) => position >= 0);
  const items = body.map(({ row, cells }) => {
    const item: Record<string, unknown> = { ...defaults };
    for (const { field, column, position } of present) {
      const cell = cells.at(position) ?? '';
      if (cell === '' && !column.required) continue;
      const value = cell === '' ? undefined : READ_CELL[column.kind](cell);
      if (value !== undefined) {
        item[field] = value;
        continue;
      }
      const place = { file, row, field: column.header };
      const expected = column.kind;
      faults.push(
        cell ? { code: 'bad-value', value: cell, expected, place } : { code: 'missing-value', place },
      );
      linked &&= expected === 'number' || expected === 'open-end';
    }
    return item as Item;
  });
  return { items, rows: body.map(({ row }) => row), faults, linked };
}

function headerFaults(
  file: string,
  header: Line,
  body: readonly Line[],
  columns: readonly Column[],
): Fault[] {
  const place = { file, row: header.row };
  const headers = header.cells.map((cell) => cell.toLowerCase());
  const known = columns.map((column) => column.header);
  const missing = columns
    .filter((column) => column.required && !headers.includes(column.header))
    .map((column): Fault => ({ code: 'missing-column', column: column.header, place }));
  // A row that names no column is a title or data, and its cells are not worth listing.
  if (!headers.some((name) => known.includes(name))) return missing;
  const unwanted = headers.flatMap((name, position): Fault[] => {
    if (name === '') {
      const used = body.some(({ cells }) => cells.at(position));
      return used ? [{ code: 'unnamed-column', position: position + 1, place }] : [];
    }
    if (REMARK_HEADERS.has(name)) return [];
    if (!known.includes(name)) return [{ code: 'unknown-field', name: header.cells[position], known, place }];
    return headers.indexOf(name) < position ? [{ code: 'repeated-column', column: name, place }] : [];
  });
  return [...missing, ...unwanted];
}

/** A decimal comma shifts a row's cells, even if only an empty one falls off its end. */
function widthFaults(file: string, expected: number, body: readonly Line[]): Fault[] {
  const even = body.every(({ cells }) => cells.length === body[0].cells.length);
  return body
    .filter(({ cells }) => cells.slice(expected).some((cell) => cell !== '' || !even))
    .map(({ row, cells }) => ({ code: 'extra-cells', expected, found: cells.length, place: { file, row } }));
}
