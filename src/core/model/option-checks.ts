import { refuse } from './faults';

type NumberKind = 'positive' | 'not-negative' | 'whole';

/** Refuses a numeric option that is given and is not of its kind. */
export function checkNumber(field: string, value: number | undefined, expected: NumberKind): void {
  if (value === undefined) return;
  const fits = expected === 'positive' ? value > 0 : value >= 0 && (expected !== 'whole' || value % 1 === 0);
  if (!fits || !Number.isFinite(value))
    refuse({ code: 'bad-value', value: String(value), expected, place: { field } });
}

/** Refuses a count that is given and is not from 1 to `most`. */
export function checkCount(field: string, value: number | undefined, most: number): void {
  checkNumber(field, value, 'whole');
  if (value !== undefined && (value < 1 || value > most))
    refuse({ code: 'count-range', value, most, place: { field } });
}

export function checkChoice(field: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value)) refuse({ code: 'unknown-choice', value, choices, place: { field } });
}
