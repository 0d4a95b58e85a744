import type { Fault } from '../../model/faults';
import { readEnd, readFlag, readWritten, shifted } from './cells';
import { undefuse } from './csv';
import { storedNumber } from './decimals';
import { exponentsOf, TABLE_FIELDS } from './fields';
import type { Field } from './fields';
import type { ImportOptions } from '../import-types';
import type { Line, Mapping, Table } from './mapping';
import type { DecimalMark } from './numbers';

type Value = string | number | boolean;

/** A row's values by their names in the model. A cell that is empty or cannot be read is left out. */
export type Item = Partial<Record<string, Value>>;

export interface ReadRows {
  readonly items: readonly Item[];
  readonly faults: readonly Fault[];
  /** Whether every row gave its ids and sources, so that the items can be checked against each other. */
  readonly linked: boolean;
}

interface Present extends Field {
  readonly at: number;
  readonly exponent: number;
}

function presentColumns({ role }: Table, { columns }: Mapping, options: ImportOptions): Present[] {
  const perKm = columns.some(({ unit }) => unit?.endsWith('/km'));
  return columns.flatMap(({ field, unit = '' }, at) => {
    const spec = TABLE_FIELDS[role].find((other) => other.field === field);
    if (!spec || columns.findIndex((other) => other.field === field) < at) return [];
    if (field === 'length_km' && !perKm) return [];
    const required =
      field === 'kv' ? options.kv === undefined : spec.required || field === 'id' || field === 'length_km';
    return [{ ...spec, required, at, exponent: exponentsOf(spec.field)[unit] ?? 0 }];
  });
}

/** A decimal comma shifts a row's cells, even if only an empty one falls off its end. */
function widthFaults({ sheet }: Table, expected: number, body: readonly Line[]): Fault[] {
  const strict = sheet.separator === ',' && body.some(({ cells }) => cells.length !== body[0].cells.length);
  return body
    .filter(({ cells }) => cells.slice(expected).some((cell) => cell !== '' || strict))
    .map(({ row, cells }) => ({
      code: 'extra-cells',
      expected,
      found: cells.length,
      place: { file: sheet.key, row },
    }));
}

export function readRows(
  table: Table,
  mapping: Mapping,
  mark: DecimalMark,
  options: ImportOptions,
): ReadRows {
  const { sheet } = table;
  const read = (cell: string, row: number, { kind, field, at, exponent }: Present): Value | undefined => {
    if (kind === 'text') return (sheet.numbers ? cell : undefuse(cell)).normalize();
    if (kind === 'flag') return readFlag(cell, field);
    if (kind === 'open-end') return readEnd(cell);
    const value = storedNumber(sheet, row, at, cell) ?? readWritten(cell, mark);
    return value === undefined ? undefined : shifted(value, exponent);
  };
  const present = presentColumns(table, mapping, options);
  const faults = widthFaults(table, mapping.columns.length, mapping.body);
  let linked = faults.length === 0;
  const items = mapping.body.map(({ row, cells }) => {
    const item: Item = {};
    for (const column of present) {
      const cell = cells[column.at] ?? '';
      if (cell === '' && !column.required) continue;
      const value = cell === '' ? undefined : read(cell, row, column);
      if (value !== undefined) {
        item[column.key] = value;
        continue;
      }
      const place = { file: sheet.key, row, column: column.at + 1, field: column.field };
      faults.push(
        cell
          ? { code: 'bad-value', value: cell, expected: column.kind, place }
          : { code: 'missing-value', place },
      );
      linked &&= column.kind !== 'text' && column.field !== 'source';
    }
    return item;
  });
  return { items, faults, linked };
}
