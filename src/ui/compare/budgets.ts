import { text } from './text';

const MOST_BUDGETS = 40;
const NOT_NEGATIVE = /^(\d+\.?\d*|\.\d+)$/;

/** The budgets typed, rising and each once, or why they are refused. */
export function readBudgets(typed: string): { budgets: number[]; error: string | null } {
  const pieces = typed.split(/[\s,;]+/).filter(Boolean);
  const bad = pieces.find((piece) => !NOT_NEGATIVE.test(piece) || !Number.isFinite(Number(piece)));
  if (bad !== undefined) return { budgets: [], error: text.badBudget(bad) };
  const budgets = [...new Set(pieces.map(Number))].toSorted((a, b) => a - b);
  if (budgets.length > MOST_BUDGETS) return { budgets: [], error: text.manyBudgets(MOST_BUDGETS) };
  return { budgets, error: budgets.length > 0 ? null : text.noBudget };
}
