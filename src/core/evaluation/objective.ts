import type { Loading } from '../model/loading';
import { BASE_KVA } from '../model/per-unit';
import type { OperatingPoint } from '../powerflow/state';
import type { Slave } from './slave/slave';
import type { BudgetSet } from './uncertainty/budget-set';

/** What is measured in one scenario. It is never negative. Names that end in `Kw` hold values in its unit. */
export interface Quantity {
  readonly unit: string;
  of(point: OperatingPoint): number;
  /**
   * A true lower bound on it, for the slave's topology where Newton's method failed or a dispatch is only the best
   * nearby. Infinity if no operating point keeps the limits.
   */
  atLeast(slave: Slave, loading: Loading, point: OperatingPoint | null): number;
  /** A cheaper such bound, where a dispatch's own certificate gives one. */
  certified?(point: OperatingPoint): number;
}

const certifiedLossKw = (point: OperatingPoint | null): number =>
  Math.max(0, point?.dispatch?.floor ?? 0) * BASE_KVA;

export const LOSS: Quantity = {
  unit: 'kW',
  of: (point) => point.loss * BASE_KVA,
  atLeast: (slave, loading, point) => Math.max(certifiedLossKw(point), slave.lossAtLeast(loading) * BASE_KVA),
  certified: certifiedLossKw,
};

/** How the scenarios' values become one: Σ weight × value, or the largest of value − offset and 0. */
export type Combination =
  | { readonly kind: 'sum'; readonly weights: readonly number[] }
  | { readonly kind: 'max'; readonly offsetsKw: readonly number[] };

/** The scenarios in which a decision must keep its limits: those listed, or every point of a budget set around the one listed. */
export interface ScenarioSet {
  readonly loadings: readonly Loading[];
  readonly budget: BudgetSet | null;
}

/** What a run minimises: a quantity, combined over a set of scenarios. */
export interface Objective extends ScenarioSet {
  readonly quantity: Quantity;
  readonly combination: Combination;
}

/** What scenario s brings to the objective. */
export function costKw(combination: Combination, s: number, valueKw: number): number {
  return combination.kind === 'sum' ? combination.weights[s] * valueKw : valueKw - combination.offsetsKw[s];
}

/** Joins two parts of the objective. Evaluation folds the scenarios with this, in any order, and may stop part way. */
export function joinKw(combination: Combination, aKw: number, bKw: number): number {
  return combination.kind === 'sum' ? aKw + bKw : Math.max(aKw, bKw);
}
