import Papa from 'papaparse';
import { writeNumber } from './numbers';
import type { DecimalMark } from '../common/import-types';

/** Rows as the CSV text of a spreadsheet with this decimal mark. `guard` keeps text from running as a formula. */
export function joinCells(
  rows: readonly (readonly (string | number | null | undefined)[])[],
  mark: DecimalMark,
  guard: (text: string) => string,
): string {
  const written = (value: number): string | null =>
    Number.isFinite(value) ? writeNumber(value, mark) : null;
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell === 'number' ? written(cell) : cell && guard(cell))),
  );
  // A spreadsheet may part cells at another separator, and an unquoted one could then start a formula.
  const quotes = (cell: unknown): boolean => typeof cell === 'string' && /^'|[;\t|]|,(?!\d)/.test(cell);
  return `${Papa.unparse(cells, { delimiter: mark === ',' ? ';' : ',', newline: '\r\n', quotes })}\r\n`;
}
