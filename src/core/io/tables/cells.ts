import { plain } from './headers';
import { readNumber as readMarked } from './numbers';
import type { DecimalMark } from './numbers';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** A number as a program writes it. */
export function readNumber(cell: string): number | undefined {
  const value = DECIMAL.test(cell) ? Number(cell) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** A number as a person writes it. Within one cell, a space or an apostrophe can only group thousands. */
export function readWritten(cell: string, mark: DecimalMark): number | undefined {
  return readMarked(cell.replace(/[ '’\u2009]/g, '\u00A0'), mark) ?? undefined;
}

/** Moves the decimal point, so that 0.07 MW is exactly the 70 kW that multiplying would miss. */
export function shifted(value: number, exponent: number): number {
  if (exponent === 0) return value;
  const [digits, own] = value.toExponential().split('e');
  return Number(`${digits}e${Number(own) + exponent}`);
}

const YES = /^(true|yes|y|sim|s|verdadeiro)$/;
const NO = /^(false|no|n|nao|falso)$/;
const CLOSED = /^(closed?|fechad[oa]|nc|nf|normallyclosed|normalmentefechad[oa])$/;
const OPEN = /^(open|opened|abert[oa]|normallyopen|normalmenteabert[oa])$/;

/** A yes or a no. A switch's state in words means the same under either header. */
export function readFlag(cell: string, field: string): boolean | undefined {
  const value = readNumber(cell.replace(/,(0|00)$/, ''));
  if (value !== undefined) return value === 0 || value === 1 ? value === 1 : undefined;
  const word = plain(cell);
  if (YES.test(word) || NO.test(word)) return YES.test(word);
  if (field !== 'closed' && field !== 'open') return undefined;
  if (CLOSED.test(word)) return field === 'closed';
  return OPEN.test(word) ? field === 'open' : undefined;
}

const ENDS = new Map(
  Object.entries({
    both: 'both',
    from: 'from',
    to: 'to',
    ambos: 'both',
    ambas: 'both',
    de: 'from',
    para: 'to',
  }),
);

export function readEnd(cell: string): string | undefined {
  return ENDS.get(cell.toLowerCase());
}
