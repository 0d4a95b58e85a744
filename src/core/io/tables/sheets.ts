import type { Fault } from '../../model/faults';
import type { Note } from '../../model/notes';
import { findHeader, matchHeader } from './headers';
import type { Encoding } from '../common/import-types';

export type Rows = readonly (readonly string[])[];

/** The cells of one file or sheet, as text. */
export interface InputSheet {
  /** As faults name it. */
  readonly key: string;
  /** The sheet's own name, or the file's without its folder. */
  readonly name: string;
  readonly rows: Rows;
  /** From text: what parted the cells. */
  readonly separator?: string;
  readonly encoding?: Encoding;
  /** From a workbook: the cells that were stored as numbers, which no decimal mark affects. */
  readonly numbers?: readonly (readonly (number | undefined)[])[];
  /** Whether it is stored as an export is: in a workbook, or with a byte-order mark and Windows line ends. */
  readonly asExported?: boolean;
  readonly notes?: readonly Note[];
  /** What went wrong in splitting it into cells. */
  readonly faults?: readonly Fault[];
}

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

export function filledCells(cells: readonly string[]): string[] {
  return cells.filter((cell) => cell.trim() !== '');
}

const MOST_STACKED = 8;

/** Parts tables that stand one below another. Each takes the title above its header with it. */
export function unstack(sheet: InputSheet): InputSheet[] {
  const { rows } = sheet;
  const first = findHeader(rows);
  if (!first || sheet.faults?.length) return [sheet];
  const top = rows.findIndex((cells) => matchHeader(cells));
  let role = matchHeader(rows[top])?.role;
  const starts = [0];
  for (let at = top + 1; at < rows.length && starts.length < MOST_STACKED; at++) {
    if (rows[at].length < 2 || rows[at].some((cell) => /^\s*-?\d/.test(cell))) continue;
    const match = matchHeader(rows[at]);
    if (!match || match.role === role || 2 * match.score <= filledCells(rows[at]).length) continue;
    let start = at;
    while (filledCells(rows[start - 1]).length < 2) start--;
    starts.push(start);
    role = match.role;
  }
  if (starts.length === 1) return [sheet];
  return starts.map((start, part) => {
    const suffix = ` (from row ${start + 1})`;
    return {
      ...sheet,
      key: sheet.key + suffix,
      name: sheet.name + suffix,
      rows: rows.slice(start, starts[part + 1]),
      numbers: sheet.numbers?.slice(start, starts[part + 1]),
      notes: part === 0 ? sheet.notes : [],
    };
  });
}
