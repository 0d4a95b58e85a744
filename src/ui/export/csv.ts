import Papa from 'papaparse';

export type CsvCell = string | number | null | undefined;
export type CsvRows = readonly (readonly CsvCell[])[];

/** What a spreadsheet would run as a formula, even after blanks. */
const FORMULA = /^(\s*[=+\-@]|[\t\r\n])/;

/** Numbers keep every digit. Text that a spreadsheet would run gets a leading apostrophe. */
export function toCsv(rows: CsvRows): string {
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell === 'number' && !Number.isFinite(cell) ? null : cell)),
  );
  return `${Papa.unparse(cells, { escapeFormulae: FORMULA })}\r\n`;
}
