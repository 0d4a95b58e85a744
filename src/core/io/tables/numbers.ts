import type { DecimalMark } from '../common/import-types';

export const DECIMAL_MARKS: readonly DecimalMark[] = ['.', ','];

// Thousands come in whole groups of three. A plain space is no separator: "18 900" may be two cells.
const NOTATIONS: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[,\u00a0\u202f]\d{3})+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  ',': /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[.\u00a0\u202f]\d{3})+)(?:,\d+)?|,\d+)(?:e[+-]?\d+)?$/i,
};

/** A cell as a spreadsheet with this decimal mark would read it, or null. */
export function readNumber(cell: string, mark: DecimalMark): number | null {
  const signed = cell.replace('\u2212', '-');
  if (!NOTATIONS[mark].test(signed)) return null;
  const ungrouped = signed.replace(mark === '.' ? /[,\s]/g : /[.\s]/g, '');
  const value = Number(ungrouped.replace(',', '.'));
  return Number.isFinite(value) ? value : null;
}

/** Every digit of a number. One that could pass for grouped thousands, as 1,125 could, gets a further zero. */
export function writeNumber(value: number, mark: DecimalMark): string {
  if (mark === '.') return String(value);
  return String(value)
    .replace(/^-?[1-9]\d{0,2}\.\d{3}(?!\d)/, (digits) => `${digits}0`)
    .replace('.', ',');
}

export function isNumber(cell: string): boolean {
  return DECIMAL_MARKS.some((mark) => readNumber(cell, mark) !== null);
}

/** The mark that reads more of the cells; or, where both read as many but disagree, a cell that shows it. */
export function detectMark(cells: readonly string[]): DecimalMark | { readonly ambiguous: string } {
  const [point, comma] = DECIMAL_MARKS.map((mark) => cells.map((cell) => readNumber(cell, mark)));
  const lead =
    point.filter((value) => value !== null).length - comma.filter((value) => value !== null).length;
  if (lead !== 0) return lead > 0 ? '.' : ',';
  const ambiguous = cells.find(
    (_, at) => point[at] !== null && comma[at] !== null && point[at] !== comma[at],
  );
  return ambiguous === undefined ? '.' : { ambiguous };
}
