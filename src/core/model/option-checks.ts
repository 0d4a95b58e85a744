import { refuse } from './faults';

type NumberKind = 'positive' | 'not-negative' | 'whole';

/** Refuses a numeric option that is given and is not of its kind. */
export function checkNumber(field: string, value: number | undefined, expected: NumberKind): void {
  if (value === undefined) return;
  const fits = expected === 'positive' ? value > 0 : value >= 0 && (expected !== 'whole' || value % 1 === 0);
  if (!fits || !Number.isFinite(value))
    refuse({ code: 'bad-value', value: String(value), expected, place: { field } });
}

export function checkChoice(field: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value)) refuse({ code: 'unknown-choice', value, choices, place: { field } });
}
