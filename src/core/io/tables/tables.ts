import type { Fault } from '../../model/faults';
import type { Note } from '../../model/notes';
import { sift } from './asides';
import type { MappedTable } from './asides';
import { assemble } from './assemble';
import type { Completion, ReadTable } from './assemble';
import { readWritten } from './cells';
import { weighDecimals } from './decimals';
import type { Evidence } from './decimals';
import { roleNamed } from './headers';
import { TABLE_ROLES } from '../common/import-types';
import type { ImportOptions, ImportPreview, TablePreview } from '../common/import-types';
import { LIMITS, withinLimit } from '../common/limits';
import { mapTable } from './mapping';
import type { DecimalMark } from '../common/import-types';
import { castSheets } from './roles';
import type { Cast } from './roles';
import { readRows } from './rows';
import type { ReadRows } from './rows';
import { filledCells } from './sheets';
import type { InputSheet } from './sheets';
import { unitIn } from './units';

interface Studied extends MappedTable {
  readonly evidence: Evidence;
}

interface Read extends ReadTable, ReadRows {
  readonly decimal: DecimalMark | null;
}

function study(own: MappedTable, all: readonly MappedTable[]): Studied {
  const [{ table }, mapping] = [own, sift(own, all)];
  if (table.role !== 'scenarios') withinLimit(table.role, mapping.body.length, table.sheet.key);
  return { table, mapping, evidence: weighDecimals(table, mapping) };
}

/** Tables saved together share a decimal mark, so one that does not show its own takes the others'. */
function decimalOf(
  { table, evidence }: Studied,
  all: readonly Studied[],
  options: ImportOptions,
): DecimalMark | null {
  const alike = all.filter((other) => other.table.sheet.separator === table.sheet.separator);
  const shown = new Set(alike.flatMap((other) => other.evidence.mark ?? []));
  const borrowed = shown.size === 1 ? [...shown][0] : undefined;
  return (
    table.answers.decimal ??
    options.decimal ??
    evidence.mark ??
    borrowed ??
    (evidence.doubts.length > 0 ? null : '.')
  );
}

function decimalNotes({ table, evidence }: Studied, mark: DecimalMark, told: boolean): Note[] {
  const doubts = evidence.doubts
    .filter(({ cell }) => !told && (!evidence.mark || !cell.includes(mark)))
    .map(({ cell, place }): Note => ({
      kind: 'assumed',
      code: 'number-assumed',
      cell,
      value: readWritten(cell, mark) ?? 0,
      place,
    }));
  return mark === ','
    ? [{ kind: 'read', code: 'decimal-comma', place: { file: table.sheet.key } }, ...doubts]
    : doubts;
}

function readTable(studied: Studied, all: readonly Studied[], options: ImportOptions): Read {
  const { table, mapping, evidence } = studied;
  const { sheet, role } = table;
  const decimal = decimalOf(studied, all, options);
  const nothing = { table, mapping, decimal, items: [], linked: false, notes: [] };
  if (sheet.faults?.length) return { ...nothing, faults: sheet.faults };
  // Without a header, every column would be a fault that says the same.
  if (mapping.body.length > 0 && table.headerRow === 0 && !table.answers.columns)
    return { ...nothing, faults: [{ code: 'no-header', place: { file: sheet.key } }] };
  const { items, faults, linked, notes: own } = readRows(table, mapping, decimal ?? '.', options);
  const doubts = decimal
    ? []
    : evidence.doubts.slice(0, 1).map((doubt): Fault => ({ code: 'ambiguous-decimal', ...doubt }));
  const notes: Note[] = [
    { kind: 'read', code: 'table-read', role, rows: items.length, place: { file: sheet.key } },
    ...mapping.notes,
    ...own,
    ...decimalNotes(studied, decimal ?? '.', Boolean(table.answers.decimal ?? options.decimal)),
  ];
  return {
    ...nothing,
    items,
    notes,
    linked: linked && mapping.faults.length === 0,
    faults: [...mapping.faults, ...doubts, ...faults],
  };
}

function previewOf(
  { sheet, role, headerRow }: Cast,
  read: Read | undefined,
  faults: readonly Fault[],
): TablePreview {
  const { key, rows, encoding } = sheet;
  const width = Math.min(
    LIMITS.columns,
    rows.reduce((most, cells) => Math.max(most, cells.length), 0),
  );
  const columns = Array.from(
    { length: width },
    (_, at) =>
      read?.mapping.columns[at] ?? { header: rows[headerRow - 1]?.[at] ?? '', field: read ? 'skip' : null },
  );
  const own = faults.filter(({ place }) => place?.file === key);
  return { key, rows, role, headerRow, columns, decimal: read ? read.decimal : '.', encoding, faults: own };
}

function inReadingOrder(faults: readonly Fault[], sheets: readonly InputSheet[]): Fault[] {
  const files: unknown[] = sheets.map(({ key }) => key);
  return faults.toSorted(
    ({ place: a }, { place: b }) =>
      files.indexOf(a?.file) - files.indexOf(b?.file) || (a?.row ?? 0) - (b?.row ?? 0),
  );
}

/** Reads sheets as the tables of one case, with every fault found, by file, row and column. */
export function readTables(
  sheets: readonly InputSheet[],
  options: ImportOptions,
  complete: Completion = (source) => ({ case: source, notes: [] }),
): ImportPreview {
  const { casts, faults: unfit } = castSheets(sheets, options);
  const mapped = casts
    .flatMap(({ role, ...cast }) => (role && role !== 'skip' ? [{ ...cast, role }] : []))
    .map((table) => ({ table, mapping: mapTable(table, options) }));
  // Branches that carry the loads need no table of buses. An unknown column in kW or MW may be the loads.
  const carriesLoads = mapped.some(
    ({ table, mapping: { columns, body, faults } }) =>
      table.role === 'branches' &&
      (columns.some(({ field }, at) => field === 'p_kw' && body.some(({ cells }) => cells[at])) ||
        columns.some(
          ({ field, header }) => field === null && 'unit' in (unitIn(header, ['kW', 'MW']) ?? {}),
        ) ||
        faults.some((fault) => fault.code === 'unit-needed' && fault.column === 'p_kw')),
  );
  const miscast = unfit.filter((fault) => !(carriesLoads && fault.code === 'missing-table'));
  const studied = mapped.map((one) => study(one, mapped));
  const reads = studied.map((one) => readTable(one, studied, options));
  const [buses, branches, scenarios] = TABLE_ROLES.map((role) =>
    reads.find(({ table }) => table.role === role),
  );
  const linked = miscast.length === 0 && buses?.linked !== false && branches?.linked;
  const whole = linked
    ? assemble({ buses, branches, scenarios: scenarios?.linked ? scenarios : undefined }, options, complete)
    : undefined;
  const faults = inReadingOrder(
    [...miscast, ...reads.flatMap((read) => read.faults), ...(whole?.faults ?? [])],
    sheets,
  );
  const tables = casts.map((cast) =>
    previewOf(
      cast,
      reads.find(({ table }) => table.sheet === cast.sheet),
      faults,
    ),
  );
  if (!whole || faults.length > 0) return { tables, faults, imported: null };

  const skipped = casts
    .filter(({ role, sheet }) => role === 'skip' && sheet.rows.some((cells) => filledCells(cells).length > 0))
    .map(({ sheet }): Note => ({ kind: 'left-out', code: 'table-left-out', place: { file: sheet.key } }));
  const unfilled = casts
    .filter(({ role, sheet }) =>
      role === 'scenarios'
        ? whole.case.scenarios.length === 0
        : roleNamed(sheet.name) === 'scenarios' &&
          sheet.rows.every((cells) => filledCells(cells).length === 0),
    )
    .map(({ sheet }): Note => ({ kind: 'assumed', code: 'no-scenarios', place: { file: sheet.key } }));
  const notes = [
    ...sheets.flatMap((sheet) => sheet.notes ?? []),
    ...reads.flatMap((read) => read.notes),
    ...whole.notes,
    ...unfilled,
    ...skipped,
  ];
  return { tables, faults, imported: { case: whole.case, report: { format: 'tables', notes } } };
}
