import { scenarioPowers } from '../../model/case';
import type { Case, Topology } from '../../model/case';
import { withEnds } from '../../model/state';
import type { WorstPoint } from '../../evaluation/limits/report';
import type { SolveOptions } from '../../run/options';
import type { SolveResult } from '../../run/result';
import { topologyKey } from './table';

/** The price of robustness: one budget-set run for each budget, in rising order. */
export interface SweepPlan {
  readonly scenario: string;
  readonly deviation: number;
  readonly budgets: readonly number[];
  readonly lock?: readonly string[];
}

export interface SweepPoint {
  readonly budget: number;
  readonly open: Topology;
  /** The loss in the scenario itself, and at the worst point found. */
  readonly nominalKw: number | null;
  readonly worstKw: number;
  /** The nominal loss less that of the first point. */
  readonly priceKw: number | null;
  /** The topology is not that of the point before. */
  readonly changed: boolean;
  readonly worstPoint: WorstPoint | null;
}

/** 0, 1, 2, 4 and so on, up to the budget that lets every load and generator move at once. */
export function doublingBudgets(source: Case, scenario: string): number[] {
  const full = scenarioPowers(source, scenario).reduce(
    (count, { pKw, qKvar, genKw, genKvar }) =>
      count + Number(pKw !== 0 || qKvar !== 0) + Number(genKw !== 0 || genKvar !== 0),
    0,
  );
  const budgets = [0];
  for (let budget = 1; budget < full; budget *= 2) budgets.push(budget);
  return full > 0 ? [...budgets, full] : budgets;
}

export function planSweep({ scenario, deviation, budgets, lock = [] }: SweepPlan): SolveOptions[] {
  return budgets.map((budget) => ({ method: 'benders', scenarios: [scenario], deviation, budget, lock }));
}

/** One entry for each budget; null where its run has no topology. */
export function sweepPoints(
  { budgets }: SweepPlan,
  results: readonly (SolveResult | null)[],
): (SweepPoint | null)[] {
  let first: SweepPoint | undefined;
  let last: SweepPoint | undefined;
  return results.map((result, index) => {
    if (!result?.open || result.objectiveKw === null) return null;
    const nominalKw = result.scenarios.at(0)?.lossKw ?? null;
    const open = withEnds({ ...result, open: result.open });
    last = {
      budget: budgets[index],
      open,
      nominalKw,
      worstKw: result.objectiveKw,
      priceKw: nominalKw === null ? null : nominalKw - (first?.nominalKw ?? nominalKw),
      changed: last !== undefined && topologyKey(last.open) !== topologyKey(open),
      worstPoint: result.worstPoint ?? null,
    };
    first ??= last;
    return last;
  });
}
