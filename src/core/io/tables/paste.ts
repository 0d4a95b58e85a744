import Papa from 'papaparse';
import { POWER_FIELDS } from '../../model/case';
import type { BusPower, Case, ScenarioChange } from '../../model/case';
import { columnNamed, plain } from './headers';
import { idMatcher } from './ids';
import { detectMark, isNumber, readNumber } from './numbers';
import type { DecimalMark } from '../common/import-types';

export type ColumnRole = 'bus' | keyof BusPower | 'skip';

/** Rows and columns count from 1, as in the spreadsheet. */
export type PasteProblem =
  | { readonly code: 'no-values' | 'unclosed-quote' | 'ambiguous-commas' }
  | { readonly code: 'unknown-column' | 'repeated-column'; readonly column: number }
  | { readonly code: 'ragged-row'; readonly row: number; readonly found: number; readonly expected: number }
  | { readonly code: 'row-count'; readonly found: number; readonly expected: readonly number[] }
  | {
      readonly code: 'unknown-bus' | 'repeated-bus' | 'not-a-number';
      readonly row: number;
      readonly cell: string;
    }
  | { readonly code: 'ambiguous-decimal'; readonly cell: string };

/** What the user has settled; the rest is read from the text. */
export interface PasteOptions {
  readonly roles?: readonly (ColumnRole | null)[];
  readonly decimal?: DecimalMark;
  /** Where rows without a bus column go, in the case's order. */
  readonly selected?: readonly string[];
}

export interface Pasted {
  /** Null where the text does not settle what a column is. */
  readonly roles: readonly (ColumnRole | null)[];
  /** Empty if there is any problem. */
  readonly changes: readonly ScenarioChange[];
  readonly problems: readonly PasteProblem[];
}

interface PastedRow {
  readonly row: number;
  readonly cells: readonly string[];
}

/** By a table's field, with the one unit that a pasted value may have. */
const ROLES: Partial<Record<string, readonly [ColumnRole, string?]>> = {
  id: ['bus'],
  p_kw: ['pKw', 'kW'],
  q_kvar: ['qKvar', 'kvar'],
  gen_kw: ['genKw', 'kW'],
  gen_kvar: ['genKvar', 'kvar'],
};
/** The editor's own column of shares, which follows from the loads. */
const SHARE = /^%(of|do)(base|original)$/;

/** Reads columns copied from a spreadsheet. Whatever has two readings is a problem, never a guess. */
export function readPaste(pasted: string, source: Case, options: PasteOptions = {}): Pasted {
  const ids = new Set(source.buses.map((bus) => bus.id));
  const rows = splitRows(pasted, ids, options.decimal);
  if (!Array.isArray(rows)) return { roles: [], changes: [], problems: [rows] };

  const header = isHeader(rows[0].cells, ids) ? rows[0].cells : null;
  const body = header ? rows.slice(1) : rows;
  const width = (rows.find((row) => !isBlank(row)) ?? rows[0]).cells.length;
  const orders = busOrders(source, options.selected);
  const order = orders.find((buses) => buses.length === body.length);
  const guessed = header?.map(roleOf) ?? guessRoles(body, width, ids, order);
  const roles = guessed.map((role, column) => options.roles?.[column] ?? role);

  const problems = [...raggedRows(body, width), ...roleProblems(roles)];
  if (problems.length === 0 && !roles.includes('bus') && !order) {
    problems.push({ code: 'row-count', found: body.length, expected: orders.map((buses) => buses.length) });
  }
  if (problems.length > 0) return { roles, changes: [], problems };
  return { roles, ...readChanges(body, roles, ids, order ?? [], options.decimal) };
}

function splitRows(
  pasted: string,
  ids: ReadonlySet<string>,
  decimal?: DecimalMark,
): PastedRow[] | PasteProblem {
  if (pasted.trim() === '') return { code: 'no-values' };
  const lines = pasted.replace(/\r\n?/g, '\n').replace(/\n+$/, '');
  const delimiter = ['\t', ';'].find((mark) => lines.includes(mark)) ?? commaUse(lines, ids, decimal);
  if (delimiter === null) return { code: 'ambiguous-commas' };
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter, newline: '\n' });
  if (errors.length > 0 || data.length === 0) return { code: 'unclosed-quote' };
  return data.map((cells, index) => ({ row: index + 1, cells: cells.map((cell) => cell.trim()) }));
}

/** The delimiter of text with no tab or semicolon: "18,90" is either 18.9 or bus 18 with 90. */
function commaUse(pasted: string, ids: ReadonlySet<string>, decimal?: DecimalMark): ',' | '\t' | null {
  const lines = pasted
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  if (decimal === ',') return '\t';
  // A lone heading may have a comma of its own, as "Load, kW" has.
  if (lines[0].includes(', ') && roleOf(lines[0]) && lines.slice(1).every(isNumber)) return '\t';
  if (!isNumber(lines[0])) return lines[0].includes(',') ? ',' : '\t';
  if (!lines.every((line) => line.includes(','))) return '\t';
  if (!lines.every(isNumber)) return ',';
  const grouped = lines.every((line) => readNumber(line, '.') !== null);
  if (decimal === '.' && !grouped) return ',';
  const namesBuses = lines.every((line) => ids.has(line.split(',')[0]));
  if (decimal === '.' && !namesBuses) return '\t';
  return null;
}

function roleOf(heading: string): ColumnRole | null {
  if (SHARE.test(plain(heading))) return 'skip';
  const { field = '', unit } = columnNamed(heading, 'buses') ?? {};
  const [role = null, own] = ROLES[field] ?? [];
  return unit === undefined || unit === own ? role : null;
}

function isHeader(cells: readonly string[], ids: ReadonlySet<string>): boolean {
  const words = cells.filter((cell) => cell !== '');
  if (words.length === 0 || words.some(isNumber)) return false;
  return !ids.has(cells[0]) || words.every((cell) => roleOf(cell) !== null);
}

function isBlank({ cells }: PastedRow): boolean {
  return cells.every((cell) => cell === '');
}

/** The lists of buses that rows without a bus column may stand for; no two are of one length. */
function busOrders({ buses }: Case, selected: readonly string[] = []): string[][] {
  const chosen = new Set(selected);
  return [buses.filter((bus) => chosen.has(bus.id)), buses.filter((bus) => !bus.source), buses]
    .map((list) => list.map((bus) => bus.id))
    .filter(
      (list, at, all) => list.length > 0 && all.findIndex(({ length }) => length === list.length) === at,
    );
}

function guessRoles(
  body: readonly PastedRow[],
  width: number,
  ids: ReadonlySet<string>,
  order?: readonly string[],
): (ColumnRole | null)[] {
  const first = body.filter((row) => !isBlank(row)).map(({ cells }) => cells[0]);
  const known = new Set(first.map(idMatcher(ids)).filter((cell) => ids.has(cell)));
  const mostlyBuses = 2 * known.size > first.length || !first.some(isNumber);
  let roles: readonly ColumnRole[] = POWER_FIELDS;
  if (width > 1 && mostlyBuses) {
    const alsoLoads = order && first.every(isNumber) && !order.every((id) => known.has(id));
    roles = alsoLoads ? [] : ['bus', ...POWER_FIELDS];
  }
  // Three or more bare numbers a row could be many things, such as bus, kW and kvar of another feeder.
  if (roles[0] === 'pKw' && width > 2) roles = [];
  return Array.from({ length: width }, (_, column) => (column < 3 ? (roles[column] ?? null) : null));
}

function raggedRows(body: readonly PastedRow[], expected: number): PasteProblem[] {
  return body
    .filter((row) => !isBlank(row) && row.cells.length !== expected)
    .map(({ row, cells }) => ({ code: 'ragged-row', row, found: cells.length, expected }));
}

function roleProblems(roles: readonly (ColumnRole | null)[]): PasteProblem[] {
  return roles.flatMap((role, at): PasteProblem[] => {
    if (role === null) return [{ code: 'unknown-column', column: at + 1 }];
    return role !== 'skip' && roles.indexOf(role) < at ? [{ code: 'repeated-column', column: at + 1 }] : [];
  });
}

function readChanges(
  body: readonly PastedRow[],
  roles: readonly (ColumnRole | null)[],
  ids: ReadonlySet<string>,
  order: readonly string[],
  decimal?: DecimalMark,
): Omit<Pasted, 'roles'> {
  const filled = (row: PastedRow): (readonly [keyof BusPower, string])[] =>
    POWER_FIELDS.map((field) => [field, row.cells[roles.indexOf(field)] ?? ''] as const).filter(
      ([, cell]) => cell !== '',
    );
  const mark = decimal ?? detectMark(body.flatMap(filled).map(([, cell]) => cell));
  if (typeof mark !== 'string')
    return { changes: [], problems: [{ code: 'ambiguous-decimal', cell: mark.ambiguous }] };

  const changes: ScenarioChange[] = [];
  const problems: PasteProblem[] = [];
  const seen = new Set<string>();
  const match = idMatcher(ids);
  body.forEach((line, index) => {
    if (isBlank(line)) return;
    const { row } = line;
    const bus = roles.includes('bus') ? match(line.cells[roles.indexOf('bus')]) : order[index];
    if (!ids.has(bus)) problems.push({ code: 'unknown-bus', row, cell: bus });
    else if (seen.has(bus)) problems.push({ code: 'repeated-bus', row, cell: bus });
    seen.add(bus);
    const values: Partial<Record<keyof BusPower, number>> = {};
    for (const [field, cell] of filled(line)) {
      const value = readNumber(cell, mark);
      if (value === null) problems.push({ code: 'not-a-number', row, cell });
      else values[field] = value;
    }
    if (Object.keys(values).length > 0) changes.push({ bus, ...values });
  });
  if (changes.length === 0 && problems.length === 0) problems.push({ code: 'no-values' });
  return { changes: problems.length > 0 ? [] : changes, problems };
}
