import type { Fault } from '../../model/faults';
import { columnNamed, findHeader, roleNamed } from './headers';
import { TABLE_ROLES } from '../common/import-types';
import type { ImportOptions, TableOptions, TableRole } from '../common/import-types';
import { filledCells } from './sheets';
import type { InputSheet } from './sheets';

export interface Cast {
  readonly sheet: InputSheet;
  readonly role: TableRole | 'skip' | null;
  readonly headerRow: number;
  readonly answers: TableOptions;
}

export function answersFor({ tables = {} }: ImportOptions, ...names: string[]): TableOptions {
  return tables[names.find((name) => Object.hasOwn(tables, name)) ?? ''] ?? {};
}

/** With no known header, the first row of several cells is taken for one unless it holds a number. */
function likelyHeader({ rows }: InputSheet): number {
  const at = rows.findIndex((cells) => filledCells(cells).length > 1);
  return at < 0 || rows[at].some((cell) => /^\s*-?[\d.,]+\s*$/.test(cell)) ? 0 : at + 1;
}

function castOne(original: InputSheet, options: ImportOptions): Cast {
  const answers = answersFor(options, original.key, original.name);
  const sheet = answers.rows ? { ...original, rows: answers.rows, faults: [] } : original;
  const { headerRow } = answers;
  const found = findHeader(
    headerRow === undefined ? sheet.rows : sheet.rows.slice(Math.max(0, headerRow - 1), headerRow),
  );
  const named = roleNamed(sheet.name);
  // A scenario table without its scenario column has a bus table's header.
  const role =
    (answers.role === 'profiles' ? 'skip' : answers.role) ??
    (named === 'scenarios' && found?.role === 'buses' ? named : (found?.role ?? named ?? null));
  const blank = !sheet.faults?.length && sheet.rows.every((cells) => filledCells(cells).length === 0);
  const spare = blank && !answers.role && role !== 'buses' && role !== 'branches';
  return {
    sheet,
    role: spare ? 'skip' : role,
    headerRow: headerRow ?? found?.row ?? likelyHeader(sheet),
    answers,
  };
}

/** Says which sheet is which table. Of two that look alike, one chosen or named for the role has it. */
export function castSheets(
  sheets: readonly InputSheet[],
  options: ImportOptions,
): { casts: Cast[]; faults: Fault[] } {
  const all = sheets.map((sheet) => castOne(sheet, options));
  const claim = ({ sheet, role, answers }: Cast): number =>
    answers.role ? 2 : Number(roleNamed(sheet.name) === role);
  const carriesLoads = ({ sheet, headerRow }: Cast): boolean =>
    sheet.rows[headerRow - 1]?.some((header) => columnNamed(header, 'branches')?.field === 'p_kw');
  const hasBuses = all.some(({ role }) => role === 'buses');
  const complete = all.some((cast) => cast.role === 'branches' && (hasBuses || carriesLoads(cast)));
  const casts = all.map((cast): Cast => {
    const beaten = cast.role
      ? all.some((other) => other.role === cast.role && claim(other) > claim(cast))
      : complete;
    return beaten ? { ...cast, role: 'skip' } : cast;
  });
  const faults = TABLE_ROLES.flatMap((table): Fault[] => {
    const [first, ...others] = casts.filter(({ role }) => role === table).map(({ sheet }) => sheet.key);
    if (first === undefined) return table === 'scenarios' ? [] : [{ code: 'missing-table', table }];
    return others.map((file) => ({ code: 'repeated-table', table, other: first, place: { file } }));
  });
  const unknown = casts
    .filter(({ role }) => role === null)
    .map(({ sheet }): Fault => ({ code: 'unknown-table', place: { file: sheet.key } }));
  return { casts, faults: [...unknown, ...faults] };
}
