import writeXlsxFile from 'write-excel-file/universal';
import type { Cell } from 'write-excel-file/universal';
import type { Branch, Case } from '../../model/case';
import type { Note } from '../../model/notes';
import { LIMITS } from '../common/limits';
import { withoutProfiles } from '../saved/pack-profiles';
import type { Grid } from './grids';
import { writeWkt } from './wkt';

/** Excel takes a workbook with a longer cell for damaged. */
const LONGEST_CELL = 32_767;

/** With more, a workbook unpacks to more than may be read. */
const MOST_PROFILE_CELLS = 1_500_000;

/** Beside two columns of times. */
function profilesFit({ profiles }: Case): boolean {
  const columns = (profiles?.shapes.length ?? 0) + 2;
  return (
    columns <= LIMITS.columns && columns * (profiles?.shapes[0].factors.length ?? 0) <= MOST_PROFILE_CELLS
  );
}

/** The case without the paths that no cell can hold, or profiles that no sheet can. */
export function fitToCells(whole: Case): { fitted: Case; notes: Note[] } {
  const source = profilesFit(whole) ? whole : withoutProfiles(whole);
  const busOf = new Map(source.buses.map((bus) => [bus.id, bus]));
  const ids: string[] = [];
  const fit = (branch: Branch): Branch => {
    const cell = writeWkt(branch, busOf.get(branch.from), busOf.get(branch.to)) ?? '';
    if (cell.length <= LONGEST_CELL) return branch;
    ids.push(branch.id);
    return { ...branch, path: undefined };
  };
  const fitted = {
    ...source,
    branches: source.branches.map(fit),
    outOfService: source.outOfService?.map(fit),
  };
  const notes: Note[] = source === whole ? [] : [{ kind: 'left-out', code: 'profiles-past-workbook' }];
  if (ids.length > 0) notes.push({ kind: 'left-out', code: 'paths-too-long', ids, limit: LONGEST_CELL });
  return { fitted, notes };
}

/** A workbook reads `_x0041_` as an escape, so its first underscore is itself escaped. */
function cellOf(value: string | number | null, isHeader: boolean): Cell {
  if (typeof value !== 'string') return value;
  const escaped = value.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  // The writer looks strings up in a plain object, where it would find `toString` already there.
  const text = value in {} ? `_x00${value.charCodeAt(0).toString(16)}_${value.slice(1)}` : escaped;
  return { type: String, value: text, format: '@', ...(isHeader && { fontWeight: 'bold' }) };
}

export async function writeWorkbook(grids: readonly Grid[]): Promise<Uint8Array<ArrayBuffer>> {
  const sheets = grids.map(({ role, rows }) => ({
    sheet: role,
    stickyRowsCount: 1,
    columns: rows[0].map((header) => ({ width: header === 'time' ? 17 : 13 })),
    data: rows.map((cells, at) => cells.map((cell) => cellOf(cell, at === 0))),
  }));
  return new Uint8Array(await (await writeXlsxFile(sheets).toBlob()).arrayBuffer());
}
