import { OBJECTIVE_NAMES } from '../../run/options';
import type { MethodName, ObjectiveName } from '../../run/options';

/** What a topology is chosen for: an objective over all of the study's scenarios, or the least loss in one. */
export type Goal = { readonly kind: ObjectiveName } | { readonly kind: 'single'; readonly scenario: string };

export interface PlannedRun {
  readonly goal: Goal;
  readonly options: {
    readonly method: MethodName;
    readonly objective: ObjectiveName;
    readonly scenarios: readonly string[];
  };
}

/** Runs that do not depend on each other, so they may go in any order or at once. */
export interface StudyPlan {
  readonly scenarios: readonly string[];
  readonly runs: readonly PlannedRun[];
}

/**
 * The standard study: each objective over all scenarios, and then each scenario alone. The long runs are first,
 * so that the others overlap them. Give the results to `compareTopologies`.
 */
export function planComparison(scenarios: readonly string[], method: MethodName = 'benders'): StudyPlan {
  const together = OBJECTIVE_NAMES.map((objective): PlannedRun => ({
    goal: { kind: objective },
    options: { method, objective, scenarios },
  }));
  const alone = scenarios.map((scenario): PlannedRun => ({
    goal: { kind: 'single', scenario },
    options: { method, objective: 'sum', scenarios: [scenario] },
  }));
  return { scenarios, runs: scenarios.length > 1 ? [...together, ...alone] : alone };
}
