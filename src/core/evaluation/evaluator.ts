import type { Decision } from '../model/decision';
import type { Placement } from '../model/devices';
import type { Loading } from '../model/loading';
import type { Network } from '../model/network';
import type { SwitchState } from '../model/state';
import type { SwitchSpace } from '../topology/space';
import type { ScenarioSummary, WorstPoint } from './limits/report';
import type { Objective } from './objective';
import type { Inexact } from './uncertainty/worst-case';

/** A decision's objective and violations over a set of scenarios. */
export interface Evaluation {
  /** Infinity where a power flow has no solution. */
  readonly objectiveKw: number;
  /** The largest excess over a limit: 0 if it is feasible, Infinity where a power flow has no solution. */
  readonly largestViolation: number;
  /** The sum of all such excesses, which is the better guide towards feasibility. */
  readonly totalViolation: number;
  /** The loading that breaks a limit most, or if none does, the one that costs most. */
  readonly critical: Loading;
  /** With reactive dispatch, which is only sure to be the best nearby: a true lower bound on the objective. */
  readonly floorKw?: number;
  /** The evaluation stopped early: the true figures are at least these. */
  readonly partial?: boolean;
  /** Why the true figures may be higher, though the evaluation ran to its end. */
  readonly inexact?: Inexact;
}

/** A decision with its AC power flows, in the user's names and units. */
export interface DescribedState extends SwitchState {
  readonly objectiveKw: number;
  /** Of many steps, only the notable ones. */
  readonly scenarios: readonly ScenarioSummary[];
  /** Over steps. */
  readonly energyKwh?: number | null;
  readonly placements?: readonly Placement[];
  /** With a budget. `scenarios` then holds the scenario that the set lies around. */
  readonly worstPoint?: WorstPoint;
}

/** Closing a tie and opening `branch` on its loop, with an estimate of the change in the objective. Only its sign and order matter. */
export interface Exchange {
  readonly branch: number;
  readonly change: number;
}

/** Quick estimates that steer a local search. Nothing is reported or proven from them. */
export interface ExchangeEstimates {
  /** False if the last tree had no power-flow solution, so that the estimates are from lossless flows. */
  readonly solved: boolean;
  standAt(tree: Decision): void;
  /** The exchanges that close an open branch of that tree, most promising first. */
  movesOf(tie: number): Exchange[];
  /** By branch: its squared current with every switch closed. Null if that is not to be had. */
  meshedCurrents(): Float64Array | null;
}

/** All that a method needs to know of the network's physics in order to search it. */
export interface Evaluator {
  /** With a finite `enoughKw`, it may stop once the decision is known to be infeasible or to cost that much. */
  evaluate(decision: Decision, enoughKw: number): Evaluation;
  /** Where an evaluation can take long: does its work beforehand, with pauses. */
  prepare?(decision: Decision, enoughKw: number): Generator<void, void>;
  /** A true lower bound on the objective of a decision whose evaluation is inconclusive; Infinity if it is infeasible. */
  lowerBoundKw(decision: Decision, evaluation: Evaluation): number;
  report(decision: Decision, evaluation: Evaluation): DescribedState;
  estimates(space: SwitchSpace): ExchangeEstimates;
}

/** A run asks for another evaluator whenever it changes its limits or its objective. */
export type EvaluatorFactory = (network: Network, objective: Objective) => Evaluator;

export function unsolved(critical: Loading): Evaluation {
  return { objectiveKw: Infinity, largestViolation: Infinity, totalViolation: Infinity, critical };
}
