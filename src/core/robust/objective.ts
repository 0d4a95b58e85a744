import { scenarioPowers } from '../model/case';
import { refuse } from '../model/faults';
import type { Loading } from '../model/loading';
import type { Network } from '../model/network';
import { BUDGET_CUTS, OBJECTIVE_NAMES } from '../run/options';
import type { BudgetCuts, ObjectiveName, SolveOptions } from '../run/options';
import { checkChoice, checkNumber } from '../run/prepare';
import { BudgetSet } from './budget-set';

/** Σ weight × loss, or the largest loss − offset, over the scenarios; or the largest loss over a budget set. */
export type Objective =
  | { readonly kind: 'sum'; readonly weights: readonly number[] }
  | { readonly kind: 'max'; readonly offsetsKw: readonly number[] }
  | { readonly kind: 'budget'; readonly set: BudgetSet; readonly cuts: BudgetCuts };

/** What scenario s brings to the objective. */
export function costKw(objective: Objective, s: number, lossKw: number): number {
  if (objective.kind === 'sum') return objective.weights[s] * lossKw;
  return objective.kind === 'max' ? lossKw - objective.offsetsKw[s] : lossKw;
}

export function joinKw(objective: Objective, aKw: number, bKw: number): number {
  return objective.kind === 'sum' ? aKw + bKw : Math.max(aKw, bKw);
}

export function objectiveName({ objective, budget }: SolveOptions): ObjectiveName {
  return objective ?? (budget === undefined ? 'sum' : 'worst');
}

/** Checks and compiles the options. Regret comes out as `worst`: its offsets are for the run to find. */
export function objectiveOf(
  network: Network,
  loadings: readonly Loading[],
  options: SolveOptions,
): Objective {
  const { weights, hours, deviation, budget, budgetCuts = 'ccg' } = options;
  const name = objectiveName(options);
  checkChoice('objective', name, OBJECTIVE_NAMES);
  checkChoice('budget-cuts', budgetCuts, BUDGET_CUTS);
  checkNumber('deviation', deviation, 'not-negative');
  checkNumber('budget', budget, 'not-negative');
  const needs = (field: string, option: string): never =>
    refuse({ code: 'needs-option', option, place: { field } });
  if (budget === undefined && deviation !== undefined) needs('deviation', 'budget');
  if (budget === undefined && options.budgetCuts) needs('budget-cuts', 'budget');
  if (budget !== undefined && name !== 'worst') {
    refuse({ code: 'budget-objective', objective: name, place: { field: 'objective' } });
  }
  if (name === 'sum') return { kind: 'sum', weights: checkedWeights(weights, loadings.length) };
  if (weights || hours) refuse({ code: 'only-for-sum', place: { field: weights ? 'weights' : 'hours' } });
  if (budget === undefined) return { kind: 'max', offsetsKw: loadings.map(() => 0) };
  if (loadings.length > 1)
    refuse({ code: 'budget-scenarios', count: loadings.length, place: { field: 'scenarios' } });
  if (network.controls.length + network.sites.length > 0)
    refuse({ code: 'budget-devices', place: { field: 'budget' } });
  const powers = scenarioPowers(network.case, loadings[0].name);
  const set = new BudgetSet(network, loadings[0], powers, deviation ?? needs('budget', 'deviation'), budget);
  return { kind: 'budget', set, cuts: budgetCuts };
}

function checkedWeights(weights: readonly number[] | undefined, scenarios: number): readonly number[] {
  if (!weights) return Array.from({ length: scenarios }, () => 1);
  const place = { field: 'weights' };
  for (const weight of weights) checkNumber('weights', weight, 'not-negative');
  if (weights.length !== scenarios) refuse({ code: 'weight-count', given: weights.length, scenarios, place });
  if (weights.every((weight) => weight === 0)) refuse({ code: 'zero-weights', place });
  return weights;
}
