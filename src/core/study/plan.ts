import type { MethodName } from '../run/options';

/** What a topology is chosen for: the least sum over all of the study's scenarios, or the least loss in one. */
export type Goal = { readonly kind: 'sum' } | { readonly kind: 'single'; readonly scenario: string };

export interface PlannedRun {
  readonly goal: Goal;
  readonly options: { readonly method: MethodName; readonly scenarios: readonly string[] };
}

/** Runs that do not depend on each other, so they may go in any order or at once. */
export interface StudyPlan {
  readonly scenarios: readonly string[];
  readonly runs: readonly PlannedRun[];
}

/** All scenarios together, and then each alone. The longest run is first, so that the others overlap it. */
export function planComparison(scenarios: readonly string[]): StudyPlan {
  const method = 'benders';
  const together: PlannedRun = { goal: { kind: 'sum' }, options: { method, scenarios } };
  const alone = scenarios.map((scenario): PlannedRun => ({
    goal: { kind: 'single', scenario },
    options: { method, scenarios: [scenario] },
  }));
  return { scenarios, runs: scenarios.length > 1 ? [together, ...alone] : alone };
}
