import { worstFirst } from '../../evaluation/limits/violations';
import type { StatePricer } from '../../evaluation/pricer';
import type { Decision } from '../../model/decision';
import type { StateCheck } from './types';

/** A large network can break thousands of limits at once. */
const MOST_VIOLATIONS = 10;

/** Solves a state in every scenario. */
export function checkState(pricer: StatePricer, state: Decision, most: number = MOST_VIOLATIONS): StateCheck {
  pricer.setTopology(state);
  const scenarios = pricer.loadings.map((loading) => pricer.summaryOf(loading));
  const violations = scenarios
    .flatMap(({ name, violations: own }) =>
      own.slice(0, most).map((one) => Object.assign({ scenario: name }, one)),
    )
    .toSorted(worstFirst)
    .slice(0, most);
  if (scenarios.some(({ converged }) => !converged))
    return { converged: false, lossKw: null, vMinPu: null, vMinBus: null, violations };
  const { vMinPu, vMinBus } = scenarios.reduce((low, one) =>
    (one.vMinPu ?? Infinity) < (low.vMinPu ?? Infinity) ? one : low,
  );
  const lossKw = scenarios.reduce((sum, one) => sum + (one.lossKw ?? 0), 0);
  return { converged: true, lossKw, vMinPu, vMinBus, violations };
}

export function passes({ converged, violations }: StateCheck): boolean {
  return converged && violations.length === 0;
}
