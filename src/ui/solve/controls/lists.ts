import { language } from '../../../words/locale';
import { parseNumber, plain } from '../../../words/numbers';

/** Where a comma may be a decimal mark, one with a digit after it parts nothing. */
export function listCells(typed: string): string[] {
  const commasPart = language() === 'en' && !typed.includes(';');
  return typed.split(commasPart ? /[\s,]+/ : /[\s;]+|,(?!\d)/).filter((cell) => cell !== '');
}

/** NaN unless the cell is one number beyond doubt: in Portuguese, "2.190" could be either of two. */
export function cellValue(cell: string): number {
  return parseNumber(cell) ?? NaN;
}

export function numberList(values: readonly number[]): string {
  return values.map((value) => plain(value)).join(language() === 'en' ? ', ' : '; ');
}
