import { joinCells } from '../../core/io/tables/join';
import { decimalMark } from '../../words/common/numbers';

export type CsvCell = string | number | null | undefined;
export type CsvRows = readonly (readonly CsvCell[])[];

/** What a spreadsheet would run as a formula, even after blanks. */
const FORMULA = /^(\s*[=+\-@]|[\t\r\n])/;

/** With the language's separators. Numbers keep every digit. Text that a spreadsheet would run gets a leading apostrophe. */
export function toCsv(rows: CsvRows): string {
  return joinCells(rows, decimalMark(), (cell) => (FORMULA.test(cell) ? `'${cell}` : cell));
}
