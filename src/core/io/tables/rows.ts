import type { LonLat } from '../../model/case';
import type { Fault } from '../../model/faults';
import type { Note } from '../../model/notes';
import { readEnd, readProtection, readWritten, shifted } from './cells';
import { undefuse } from './csv';
import { storedNumber } from './decimals';
import { exponentsOf, isCarried, TABLE_FIELDS } from './fields';
import { flagReader } from './flags';
import type { FlagReader } from './flags';
import { readInfinite } from './infinite';
import type { TableField } from './fields';
import type { ImportOptions } from '../common/import-types';
import type { Mapping, Table } from './mapping';
import type { DecimalMark } from '../common/import-types';
import { checkWidths } from './widths';
import { readWkt } from './wkt';

type ItemValue = string | number | boolean | readonly LonLat[];

/** A row's values by their names in the model. A cell that is empty or cannot be read is left out. */
export type TableItem = Partial<Record<string, ItemValue>>;

export interface ReadRows {
  readonly items: readonly TableItem[];
  readonly faults: readonly Fault[];
  readonly notes: readonly Note[];
  /** Whether every row gave its ids and sources, so that the items can be checked against each other. */
  readonly linked: boolean;
}

interface Present extends TableField {
  readonly at: number;
  readonly header: string;
  readonly unit: string;
  readonly exponent: number;
  readonly flags?: FlagReader;
}

function presentColumns(
  { role }: Table,
  { columns, body, notes }: Mapping,
  options: ImportOptions,
): Present[] {
  const perKm = columns.some(({ unit }) => unit?.endsWith('/km'));
  return columns.flatMap(({ header, field, unit = '' }, at) => {
    const spec = TABLE_FIELDS[role].find((other) => other.field === field);
    if (!spec || columns.findIndex((other) => other.field === field) < at) return [];
    const required =
      field === 'kv'
        ? spec.required && options.kv === undefined
        : spec.required || field === 'id' || (field === 'length_km' && perKm);
    const vague = notes.some(({ code, place }) => code === 'state-assumed' && place?.column === at + 1);
    const flags =
      spec.kind === 'flag'
        ? flagReader({ field: spec.field, header, vague, cells: body.map(({ cells }) => cells[at] ?? '') })
        : undefined;
    return [{ ...spec, required, at, header, unit, flags, exponent: exponentsOf(spec.field)[unit] ?? 0 }];
  });
}

/** A cell in percent is a share, whether its column is in percent or per unit. */
function numberIn(
  cell: string,
  stored: number | undefined,
  column: Present,
  mark: DecimalMark,
): number | undefined {
  const { key, unit, exponent } = column;
  if (cell.endsWith('%') && (unit === '%' || unit === 'pu' || key === 'tap')) {
    const percent = readWritten(cell.slice(0, -1).trim(), mark);
    return stored ?? (percent === undefined ? undefined : shifted(percent, -2));
  }
  const value = stored ?? readWritten(cell, mark);
  return value === undefined ? readInfinite(cell, key) : shifted(value, exponent);
}

export function readRows(
  table: Table,
  mapping: Mapping,
  mark: DecimalMark,
  options: ImportOptions,
): ReadRows {
  const { sheet, role } = table;
  const read = (shown: string, row: number, column: Present): ItemValue | undefined => {
    const stored = storedNumber(sheet, row, column.at, shown);
    if (column.kind === 'number') return numberIn(shown, stored, column, mark);
    if (column.kind === 'path') return readWkt(shown);
    const cell = stored === undefined ? shown : String(stored);
    if (column.kind === 'text') return (sheet.numbers ? cell : undefuse(cell)).normalize();
    if (column.flags) return column.flags.read(cell);
    if (column.kind === 'protection') return readProtection(cell);
    const end = readEnd(cell);
    return column.key === 'openAt' && end === 'any' ? undefined : end;
  };
  const { faults, notes } = checkWidths(table, mapping);
  // Lengths that no impedance rests on are not worth refusing a table for.
  const holdsLengths = (column: Present): boolean =>
    mapping.body.every(
      ({ row, cells }) => !cells[column.at] || Number(read(cells[column.at], row, column)) >= 0,
    );
  const present = presentColumns(table, mapping, options).filter((column) => {
    if (column.key !== 'km' || column.required || holdsLengths(column)) return true;
    notes.push({
      kind: 'left-out',
      code: 'columns-left-out',
      headers: [column.header],
      place: { file: sheet.key },
    });
    return false;
  });
  let linked = faults.length === 0;
  const items = mapping.body.map(({ row, cells }) => {
    const item: TableItem = {};
    for (const column of present) {
      const { at, field, key, flags, header } = column;
      const cell = cells[at] ?? '';
      if (cell === '' && flags?.mark) item[key] = false;
      if (cell === '' && !column.required) continue;
      // Papers print a dash for the load on a tie's row.
      if (role === 'branches' && /^[-–—]+$/.test(cell) && isCarried(field)) continue;
      const value = cell === '' ? undefined : read(cell, row, column);
      if (key === 'protection' && value === 'none') continue;
      const ambiguous = flags && value === 'ambiguous';
      if (value !== undefined && !ambiguous) {
        item[key] = value;
        continue;
      }
      const place = { file: sheet.key, row, column: at + 1, field };
      const expected = key === 'openAt' ? 'parting' : column.kind;
      if (ambiguous) faults.push({ code: 'ambiguous-flag', cell, header, place });
      else if (cell) faults.push({ code: 'bad-value', value: cell, expected, place });
      else faults.push({ code: 'missing-value', place });
      linked &&= column.kind !== 'text' && field !== 'source';
    }
    return item;
  });
  for (const { flags, header } of present) {
    if (flags?.mark)
      notes.push({
        kind: 'assumed',
        code: 'marks-read',
        header,
        mark: flags.mark,
        place: { file: sheet.key },
      });
  }
  return { items, faults, notes, linked };
}
