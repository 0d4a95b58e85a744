import type { Loading } from '../model/loading';
import type { Decision } from '../model/decision';
import type { Priced, ReasonCode } from './events';

/** A radial topology's worth over all scenarios, or over a budget set. */
export interface Price {
  /** Infinity where a power flow has no solution. */
  readonly objectiveKw: number;
  /** The largest excess over a limit: 0 if it is feasible, Infinity where a power flow has no solution. */
  readonly breach: number;
  /** The sum of all such excesses, which is the better guide towards feasibility. */
  readonly strain: number;
  /** The loading that breaks a limit most, or if none does, the one that costs most. */
  readonly critical: Loading;
  /** With controls, whose dispatch is only sure to be the best nearby: a true lower bound on the objective. */
  readonly floorKw?: number;
  /** Pricing stopped early: the true figures are at least these. */
  readonly partial?: boolean;
  /** Why the true figures may be higher, though pricing ran to its end. */
  readonly inexact?: ReasonCode;
}

/** Prices radial topologies by the AC power flow. */
export interface Evaluator {
  /** With a finite `enoughKw`, it may stop once the topology is known to be infeasible or to cost that much. */
  price(decision: Decision, enoughKw: number): Price;
  /** A true lower bound on the objective of a topology that pricing leaves in doubt; Infinity if it is infeasible. */
  atLeastKw(decision: Decision, price: Price): number;
  report(decision: Decision, price: Price): Priced;
}

export function unsolved(critical: Loading): Price {
  return { objectiveKw: Infinity, breach: Infinity, strain: Infinity, critical };
}
