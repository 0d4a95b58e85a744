import writeXlsxFile from 'write-excel-file/universal';
import type { Cell } from 'write-excel-file/universal';
import type { Grid } from './grids';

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
    columns: rows[0].map(() => ({ width: 13 })),
    data: rows.map((cells, at) => cells.map((cell) => cellOf(cell, at === 0))),
  }));
  return new Uint8Array(await (await writeXlsxFile(sheets).toBlob()).arrayBuffer());
}
