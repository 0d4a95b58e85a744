import type { GivenValue } from '../../model/set-work';

export type AnswerUnit = '' | 'kW' | '%' | 'min' | 'h' | 'days' | 'years';

export interface NumberKey {
  readonly kind: 'number';
  readonly value: number;
  /** How far from `value` a right answer may lie. */
  readonly within: number;
  readonly unit: AnswerUnit;
}

export interface ChoiceKey {
  readonly kind: 'choice';
  /** Ids of buses or branches, or other values that do not depend on their order. */
  readonly choices: readonly string[];
  /** Every choice that is right. */
  readonly right: readonly string[];
}

export type AnswerKey = NumberKey | ChoiceKey;

/**
 * One of the questions of `Figures`, which gives for each id the figures that its wording needs. An id is the
 * lesson's number, a dot and a word. Students' files hold it, so it never changes.
 */
export type QuestionOf<Figures> = {
  [Id in keyof Figures]: AnswerKey & { readonly id: Id; readonly about: Figures[Id] };
}[keyof Figures];

export function isRight(key: AnswerKey, given: GivenValue | undefined): boolean {
  if (key.kind === 'choice') return typeof given === 'string' && key.right.includes(given);
  return typeof given === 'number' && Math.abs(given - key.value) <= key.within * (1 + 1e-9);
}

export function numberKey(value: number, within: number, unit: AnswerUnit): NumberKey {
  return { kind: 'number', value, within, unit };
}

/** The choices of least score are right, with all that lie within `tie` of it. */
export function leastKey(
  scores: readonly (readonly [choice: string, score: number])[],
  tie: number,
): ChoiceKey {
  const least = Math.min(...scores.map(([, score]) => score));
  return {
    kind: 'choice',
    choices: scores.map(([choice]) => choice),
    right: scores.flatMap(([choice, score]) => (score <= least + tie ? [choice] : [])),
  };
}

/** Losses are shown to 0.01 kW, so no student can tell apart two that are closer. */
export const SHOWN_KW = 0.01;

/** A sum of so many losses as they are shown: their rounding, or one part in 200 of the answer if that is more. */
export function kwKey(valueKw: number, terms: number): NumberKey {
  return numberKey(valueKw, Math.max(terms * SHOWN_KW, Math.abs(valueKw) / 200), 'kW');
}
