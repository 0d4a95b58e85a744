import { language } from '../../../words/common/locale';
import { parseNumber, plain } from '../../../words/common/numbers';

const GROUPED = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;

/**
 * The numbers of a typed list, as text. A comma with a digit after it belongs to a number in Portuguese, and beside
 * semicolons. In English it groups thousands where it can, unless the list has no other separator: 100,200 is two
 * numbers, but one where only one is `expected`, and 3,000 is always one.
 */
export function listCells(typed: string, expected?: number): string[] {
  const pieces = typed.split(/[\s;]+|,(?!\d)/).filter((piece) => piece !== '');
  if (language() !== 'en' || typed.includes(';')) return pieces;
  const isOne = (piece: string): boolean =>
    GROUPED.test(piece) && (pieces.length > 1 || expected === 1 || piece.includes(',0'));
  return pieces.flatMap((piece) => (isOne(piece) ? piece : piece.split(','))).filter((cell) => cell !== '');
}

/** NaN unless the cell is a number. */
export function cellValue(cell: string): number {
  return parseNumber(cell) ?? NaN;
}

export function numberList(values: readonly number[]): string {
  return values.map((value) => plain(value)).join(language() === 'en' ? ', ' : '; ');
}
