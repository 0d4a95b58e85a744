import type { ProtectionKind } from '../../model/case';
import { readNumber as readMarked } from './numbers';
import type { DecimalMark } from '../common/import-types';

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

/** A number as a cell formatted in percent shows it. */
export function percentText(value: number): string {
  return `${shifted(value, 2)}%`;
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
    origem: 'from',
    destino: 'to',
    any: 'any',
    either: 'any',
    qualquer: 'any',
  }),
);

export function readEnd(cell: string): string | undefined {
  return ENDS.get(cell.toLowerCase());
}

const PROTECTIONS: readonly (readonly [ProtectionKind | 'none', RegExp])[] = [
  ['breaker', /^((circuit[ -]?)?breaker|cb|recloser|relay|disjuntor|religador|rel[eé])$/],
  ['fuse', /^(fuse|cutout|(chave[ -])?fus[ií]vel)$/],
  ['none', /^(none|no|nenhuma?|n[aã]o|sem|0|[-–—]+)$/],
];

/** A recloser or a relay is a breaker to a lasting fault. */
export function readProtection(cell: string): ProtectionKind | 'none' | undefined {
  const word = cell.normalize().toLowerCase();
  return PROTECTIONS.find(([, pattern]) => pattern.test(word))?.[0];
}
