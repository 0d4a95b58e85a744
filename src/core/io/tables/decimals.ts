import type { Place } from '../../model/faults';
import { percentText, readWritten } from './cells';
import { TABLE_FIELDS } from './fields';
import type { Mapping, Table } from './mapping';
import type { DecimalMark } from '../common/import-types';
import type { InputSheet } from './sheets';

/** What a table's own numbers say of their decimal mark. */
export interface Evidence {
  readonly mark?: DecimalMark;
  /** The first cell with a point, and the first with a comma, that the two marks read differently. */
  readonly doubts: readonly { readonly cell: string; readonly place: Place }[];
}

/** The number that a workbook stored in a cell, unless the user has since changed the cell. */
export function storedNumber(
  { numbers }: InputSheet,
  row: number,
  at: number,
  cell: string,
): number | undefined {
  const stored = numbers?.[row - 1]?.[at];
  return stored !== undefined && (String(stored) === cell || percentText(stored) === cell)
    ? stored
    : undefined;
}

export function weighDecimals({ sheet, role }: Table, { columns, body }: Mapping): Evidence {
  const numeric = columns.flatMap(({ field }, at) =>
    field && TABLE_FIELDS[role].some((spec) => spec.field === field && spec.kind === 'number')
      ? [{ field, at }]
      : [],
  );
  const doubts = new Map<boolean, Evidence['doubts'][number]>();
  let [points, commas] = [0, 0];
  for (const { row, cells } of body) {
    for (const { field, at } of numeric) {
      const shown = cells[at] ?? '';
      if (!/[.,]/.test(shown) || storedNumber(sheet, row, at, shown) !== undefined) continue;
      const cell = shown.replace(/\s?%$/, '');
      const [point, comma] = [readWritten(cell, '.'), readWritten(cell, ',')];
      const hasComma = cell.includes(',');
      if (point === undefined) commas += comma === undefined ? 0 : 1;
      // Where commas part the cells, 1.250 is as programs write it.
      else if (comma === undefined || (sheet.separator === ',' && !hasComma)) points++;
      else if (!doubts.has(hasComma))
        doubts.set(hasComma, { cell, place: { file: sheet.key, row, column: at + 1, field } });
    }
  }
  const mark = commas > points ? ',' : '.';
  return { mark: points + commas > 0 ? mark : undefined, doubts: [...doubts.values()] };
}
