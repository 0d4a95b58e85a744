import { parseSmallNumber } from '../../words/common/numbers';
import { cellValue, listCells } from '../solve/controls/lists';
import { text } from './text';

const MOST_BUDGETS = 40;
const NOT_NEGATIVE = /^(\d+[.,]?\d*|[.,]\d+)$/;

/** The budgets typed, rising and each once, or why they are refused. */
export function readBudgets(typed: string): { budgets: number[]; error: string | null } {
  const pieces = listCells(typed);
  const bad = pieces.find((piece) => !NOT_NEGATIVE.test(piece) || parseSmallNumber(piece) === null);
  if (bad !== undefined) return { budgets: [], error: text.badBudget(bad) };
  const budgets = [...new Set(pieces.map(cellValue))].toSorted((a, b) => a - b);
  if (budgets.length > MOST_BUDGETS) return { budgets: [], error: text.manyBudgets(MOST_BUDGETS) };
  return { budgets, error: budgets.length > 0 ? null : text.noBudget };
}
