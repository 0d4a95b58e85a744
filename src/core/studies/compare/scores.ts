/** How far each pinned topology is from the optimum. */
import type { Flaw } from '../../topology/flaws';
import type { ComparedLosses, ComparedRow, ComparisonTable } from './compare';
import type { Goal } from './plan';
import { TIE_KW } from './table';

/**
 * `inadmissible` has a flaw, breaks a limit or has no power flow. `unscored` has no answer to be set against.
 * `below` beats an answer that is not proven, or a proven one by less than the gap.
 */
export type PinPlacing = 'equal' | 'above' | 'below' | 'inadmissible' | 'unscored';

export interface GoalScore {
  readonly goal: Goal;
  readonly placing: PinPlacing;
  /** The pin's loss in the goal's scenario, or the sum or the worst of its losses. */
  readonly valueKw: number | null;
  /** The same of the answer of the goal's run. It is the optimum only if `proven`. */
  readonly bestKw: number | null;
  readonly proven: boolean;
  /** The value less the best, and that as a share of the best. Null where it is inadmissible or unscored. */
  readonly excessKw: number | null;
  readonly share: number | null;
}

export interface PinScore {
  readonly name: string;
  readonly flaw?: Flaw;
  /** In the order of `scoredGoals`. */
  readonly goals: readonly GoalScore[];
}

/** Each scenario alone, and then the sum and the worst of several. Regret is already an excess, and is in the table. */
function scoredGoals(scenarios: readonly string[]): Goal[] {
  const alone = scenarios.map((scenario): Goal => ({ kind: 'single', scenario }));
  return scenarios.length > 1 ? [...alone, { kind: 'sum' }, { kind: 'worst' }] : alone;
}

function isRunFor({ origin }: ComparedRow, goal: Goal): boolean {
  return origin.kind === 'single' && goal.kind === 'single'
    ? origin.scenario === goal.scenario
    : origin.kind === goal.kind;
}

/** `column` is the goal's place among `scoredGoals`, and so a scenario's own. */
function measure(
  losses: ComparedLosses,
  goal: Goal,
  column: number,
): [kw: number | null, admissible: boolean] {
  if (goal.kind === 'single') return [losses.cells[column].lossKw, losses.cells[column].admissible];
  return [goal.kind === 'sum' ? losses.sumKw : losses.worstKw, losses.safe];
}

function scoreOf(pin: ComparedLosses, run: ComparedRow | undefined, goal: Goal, column: number): GoalScore {
  const [valueKw, admissible] = measure(pin, goal, column);
  const [runKw, isAnswer] = run?.losses ? measure(run.losses, goal, column) : [null, false];
  const bestKw = isAnswer ? runKw : null;
  const known = { goal, valueKw, bestKw, proven: bestKw !== null && run?.status === 'optimal' };
  if (!admissible || valueKw === null || bestKw === null)
    return { ...known, placing: admissible ? 'unscored' : 'inadmissible', excessKw: null, share: null };
  const excessKw = Math.abs(valueKw - bestKw) <= TIE_KW ? 0 : valueKw - bestKw;
  const placing = excessKw === 0 ? 'equal' : excessKw > 0 ? 'above' : 'below';
  return { ...known, placing, excessKw, share: bestKw > 0 ? excessKw / bestKw : null };
}

export function scorePins({ scenarios, rows }: ComparisonTable): PinScore[] {
  const goals = scoredGoals(scenarios);
  const runs = goals.map((goal) => rows.find((row) => isRunFor(row, goal)));
  return rows.flatMap(({ origin, losses }) => {
    if (origin.kind !== 'pinned' || !losses) return [];
    const scores = goals.map((goal, k) => scoreOf(losses, runs[k], goal, k));
    return [{ name: origin.name, ...(losses.flaw && { flaw: losses.flaw }), goals: scores }];
  });
}
