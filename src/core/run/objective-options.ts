import { LOSS } from '../evaluation/objective';
import type { Objective } from '../evaluation/objective';
import { BudgetSet } from '../evaluation/uncertainty/budget-set';
import { refuse } from '../model/faults';
import type { Loading } from '../model/loading';
import { stepPowers } from '../model/step-loading';
import type { Network } from '../model/network';
import { checkChoice, checkNumber } from '../model/option-checks';
import { BUDGET_CUTS, OBJECTIVE_NAMES } from './options';
import type { ObjectiveName, SolveOptions } from './options';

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
  const isOverSteps = options.steps !== undefined;
  for (const field of isOverSteps ? (['weights', 'budget'] as const) : [])
    if (options[field] !== undefined) refuse({ code: 'not-with-steps', place: { field } });
  const listed = { quantity: LOSS, loadings, budget: null };
  if (name === 'sum')
    return {
      ...listed,
      combination: {
        kind: 'sum',
        weights: isOverSteps
          ? loadings.map((loading) => loading.hours ?? 1)
          : checkedWeights(weights, loadings.length),
      },
    };
  if (weights || hours) refuse({ code: 'only-for-sum', place: { field: weights ? 'weights' : 'hours' } });
  const worst = { ...listed, combination: { kind: 'max', offsetsKw: loadings.map(() => 0) } } as const;
  if (budget === undefined) return worst;
  if (loadings.length > 1)
    refuse({ code: 'budget-scenarios', count: loadings.length, place: { field: 'scenarios' } });
  if (network.controls.length + network.sites.length > 0)
    refuse({ code: 'budget-devices', place: { field: 'budget' } });
  const powers = stepPowers(network.case, loadings[0].name, options.step);
  const set = new BudgetSet(network, loadings[0], powers, deviation ?? needs('budget', 'deviation'), budget);
  return { ...worst, budget: set };
}

function checkedWeights(weights: readonly number[] | undefined, scenarios: number): readonly number[] {
  if (!weights) return Array.from({ length: scenarios }, () => 1);
  const place = { field: 'weights' };
  for (const weight of weights) checkNumber('weights', weight, 'not-negative');
  if (weights.length !== scenarios) refuse({ code: 'weight-count', given: weights.length, scenarios, place });
  if (weights.every((weight) => weight === 0)) refuse({ code: 'zero-weights', place });
  return weights;
}
