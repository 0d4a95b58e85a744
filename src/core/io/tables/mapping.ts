import type { Fault, Place } from '../../model/faults';
import type { Note } from '../../model/notes';
import { isAside } from './asides';
import { TABLE_FIELDS } from './fields';
import { isFlag } from './flags';
import { columnNamed, isRemark, plain, unitNamed } from './headers';
import type {
  ColumnChoice,
  ColumnPreview,
  ImportOptions,
  TableOptions,
  TableRole,
} from '../common/import-types';
import { filledCells } from './sheets';
import type { InputSheet } from './sheets';
import { unitIn } from './units';

export interface TableLine {
  readonly row: number;
  readonly cells: readonly string[];
}

/** A sheet, and what it is taken to be. */
export interface Table {
  readonly sheet: InputSheet;
  readonly role: TableRole;
  readonly headerRow: number;
  readonly answers: TableOptions;
}

export interface Mapping {
  readonly columns: readonly ColumnPreview[];
  /** The rows of data, trimmed. */
  readonly body: readonly TableLine[];
  readonly faults: readonly Fault[];
  readonly notes: readonly Note[];
}

/** The only fields whose unit can be told without the header's saying so. */
const USUAL_UNIT = /^kv$|_pu$|^max_(from_)?a$|_deg$/;
const SAME_AS: Partial<Record<string, string>> = {
  open: 'closed',
  locked: 'switchable',
  in_service: 'out_of_service',
};

function isUnitRow({ cells }: TableLine, role: TableRole): boolean {
  const units = TABLE_FIELDS[role].flatMap((field) => field.units);
  const said = cells.filter((cell) => plain(cell) !== '');
  return (
    said.length > 0 &&
    said.every((cell) => unitNamed(cell, units)) &&
    said.some((cell) => plain(cell).length > 1)
  );
}

function choiceOf(
  header: string,
  at: number,
  { role, answers }: Table,
  options: ImportOptions,
): ColumnChoice | undefined {
  const fits = ({ field }: ColumnChoice): boolean =>
    field === 'skip' || TABLE_FIELDS[role].some((other) => other.field === field);
  const named = Object.entries(options.headers ?? {}).filter(([name]) => plain(name) === plain(header));
  return [answers.columns?.[at], ...named.map(([, choice]) => choice)].find(
    (choice) => choice && fits(choice),
  );
}

interface MappedColumn extends ColumnPreview {
  readonly fault?: Fault;
  readonly note?: Note;
}

/** Over marks or answers, NO is "normally open"; over anything else it numbers the branches. */
function isNormallyOpen(header: string, cells: readonly string[]): boolean {
  if (!/^N[./]?O\.?$/.test(header) || !cells.every((cell) => cell === '' || isFlag(cell))) return false;
  return cells.some(Boolean) && (cells.includes('') || new Set(cells).size < cells.length);
}

function mapColumn(
  header: string,
  cells: readonly string[],
  chosen: ColumnChoice | undefined,
  role: TableRole,
  place: Place,
): MappedColumn {
  const used = cells.some(Boolean);
  const choice: ColumnChoice | undefined =
    chosen ??
    (role === 'branches' && isNormallyOpen(header, cells) ? { field: 'open' } : columnNamed(header, role));
  if (choice?.field === 'skip' || (!choice && (!used || isRemark(header)))) return { header, field: 'skip' };
  const spec = TABLE_FIELDS[role].find(({ field }) => field === choice?.field);
  const unknown = (fault: Fault): MappedColumn => ({ header, field: null, fault });
  if (!choice || !spec) {
    const known = TABLE_FIELDS[role].map(({ field }) => field);
    return unknown(
      header
        ? { code: 'unknown-field', name: header, known, place }
        : { code: 'unnamed-column', position: place.column ?? 0, place },
    );
  }
  const { field, units } = spec;
  if (units.length === 0) {
    const vague =
      !chosen && field === 'closed' && cells.some(isFlag) && !/clos|fech|^n[cf]$/.test(plain(header));
    return {
      header,
      field,
      note: vague ? { kind: 'assumed', code: 'state-assumed', header, place } : undefined,
    };
  }
  if (choice.unit) {
    const unit = unitNamed(choice.unit, units);
    return unit
      ? { header, field, unit }
      : unknown({ code: 'unknown-choice', value: choice.unit, choices: units, place });
  }
  const [unit] = units;
  if (chosen) {
    const said = unitIn(header, units) ?? { unit };
    if ('unit' in said) return { header, field, unit: said.unit };
    return { header, field, fault: { code: 'unit-foreign', header, unit: said.foreign, units, place } };
  }
  if (USUAL_UNIT.test(field))
    return { header, field, unit, note: { kind: 'assumed', code: 'unit-assumed', header, unit, place } };
  return field === 'length_km' || !used
    ? { header, field: 'skip' }
    : unknown({ code: 'unit-needed', header, column: field, units, place });
}

/** A column of names serves as the ids where there is no other. */
function settle(columns: readonly MappedColumn[], { role, answers }: Table): MappedColumn[] {
  const hasId = role === 'scenarios' || columns.some(({ field }) => field === 'id');
  const names = hasId
    ? -1
    : columns.findIndex(({ header }, at) => !answers.columns?.[at] && /^n[ao]me$/.test(plain(header)));
  return columns.map((column, at) => (at === names ? { header: column.header, field: 'id' } : column));
}

function setFaults(
  columns: readonly MappedColumn[],
  role: TableRole,
  options: ImportOptions,
  place: Place,
): Fault[] {
  const fields = columns.map(({ field }) => SAME_AS[field ?? ''] ?? field);
  const unsettled = columns.map(({ fault }) => (fault?.code === 'unit-needed' ? fault.column : null));
  const faults: Fault[] = [];
  for (const { field, required } of TABLE_FIELDS[role]) {
    if (!required || fields.includes(field) || unsettled.includes(field)) continue;
    if (field !== 'kv') faults.push({ code: 'missing-column', column: field, place });
    else if (options.kv === undefined) faults.push({ code: 'kv-needed', place });
  }
  columns.forEach(({ header, unit }, at) => {
    const [field, here] = [fields[at], { ...place, column: at + 1 }];
    if (field && field !== 'skip' && fields.indexOf(field) < at)
      faults.push({ code: 'repeated-column', column: field, place: here });
    if (unit?.endsWith('/km') && !fields.includes('length_km'))
      faults.push({ code: 'length-needed', header, place: here });
    if (role === 'branches' && (unit === 'pu' || unit === '%') && options.baseMva === undefined)
      faults.push({ code: 'base-needed', header, place: here });
  });
  return faults;
}

function notesOf(columns: readonly MappedColumn[], asides: readonly TableLine[], file: string): Note[] {
  const place = { file };
  const unused = ({ field }: MappedColumn): boolean => field === 'skip';
  const headers = columns.filter((column) => unused(column) && column.header).map(({ header }) => header);
  const renamed = columns.flatMap((column) => {
    const { header, field, unit } = column;
    return !field || unused(column) || header.toLowerCase() === field ? [] : [{ header, field, unit }];
  });
  const notes = columns.flatMap(({ note }) => note ?? []);
  if (renamed.length > 0) notes.push({ kind: 'read', code: 'columns-read', columns: renamed, place });
  if (headers.length > 0) notes.push({ kind: 'left-out', code: 'columns-left-out', headers, place });
  if (asides.length > 0) {
    const [rows, first] = [asides.map(({ row }) => row), filledCells(asides[0].cells)[0]];
    notes.push({ kind: 'left-out', code: 'rows-left-out', rows, first, place });
  }
  return notes;
}

/** Finds what each column of a table holds, and which rows are data. */
export function mapTable(table: Table, options: ImportOptions): Mapping {
  const { sheet, role, headerRow } = table;
  const file = sheet.key;
  const lines = sheet.rows
    .map((cells, at) => ({ row: at + 1, cells: cells.map((cell) => cell.trim()) }))
    .filter(({ cells }) => cells.some((cell) => cell !== ''));
  if (lines.length === 0)
    return { columns: [], body: [], faults: [{ code: 'empty-table', place: { file } }], notes: [] };

  const below = lines.filter(({ row }) => row > headerRow);
  const units =
    headerRow > 0 && below.length > 0 && isUnitRow(below[0], role) ? below.shift()?.cells : undefined;
  const named = lines.find(({ row }) => row === headerRow)?.cells ?? [];
  // In text, cells beyond the header's are a fault of their row rather than a column.
  const width =
    headerRow > 0 ? named.length : below.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const place = { file, row: headerRow || undefined };
  const mapped = Array.from({ length: width }, (_, at) => {
    const header = `${named[at] ?? ''} ${units?.[at] ?? ''}`.trim();
    const own = below.map(({ cells }) => cells[at] ?? '');
    return mapColumn(header, own, choiceOf(header, at, table, options), role, { ...place, column: at + 1 });
  });
  const columns = settle(mapped, table);

  const required = TABLE_FIELDS[role]
    .filter((spec) => spec.required)
    .map((spec) => columns.findIndex(({ field }) => field === spec.field))
    .filter((at) => at >= 0);
  const asides = new Set(
    below.filter((line, at) => isAside(line, named, below[at - 1]?.row ?? headerRow, required)),
  );
  const titles = lines.filter(({ row }) => row < headerRow);
  return {
    columns: columns.map(({ header, field, unit }) => ({ header, field, unit })),
    body: below.filter((line) => !asides.has(line)),
    faults: [...setFaults(columns, role, options, place), ...columns.flatMap(({ fault }) => fault ?? [])],
    notes: notesOf(columns, [...titles, ...asides], file),
  };
}
