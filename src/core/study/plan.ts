import { ENUMERATION_LIMIT } from '../methods/enumerate/enumerate';
import type { Case } from '../model/case';
import { compileNetwork } from '../model/network';
import type { MethodName } from '../run/options';
import { countTopologies } from '../topology/count';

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

/** The method that proves its answer, wherever the network is small enough for it. */
export function studyMethod(source: Case): MethodName {
  return countTopologies(compileNetwork(source)).count <= ENUMERATION_LIMIT ? 'enumerate' : 'ferreira';
}

/** All scenarios together, and then each alone. The longest run is first, so that the others overlap it. */
export function planComparison(source: Case, scenarios: readonly string[]): StudyPlan {
  const method = studyMethod(source);
  const together: PlannedRun = { goal: { kind: 'sum' }, options: { method, scenarios } };
  const alone = scenarios.map((scenario): PlannedRun => ({
    goal: { kind: 'single', scenario },
    options: { method, scenarios: [scenario] },
  }));
  return { scenarios, runs: scenarios.length > 1 ? [together, ...alone] : alone };
}
