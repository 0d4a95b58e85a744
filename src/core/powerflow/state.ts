import type { LimitKind, OperatingLimits } from '../model/limits';
import type { Network } from '../model/network';

/** A solved power flow in per unit, by bus and by branch: enough to evaluate it and check its limits. */
export interface OperatingPoint {
  loss: number;
  /** Squared voltages; NaN where a bus is not fed. */
  readonly v: Float64Array;
  /** Squared series currents. */
  readonly ell: Float64Array;
  /** By rating. */
  readonly readings: Float64Array;
  /** Those of the scenario that was solved. */
  limits: OperatingLimits;
  /** What each source delivers, in the order of `network.sources`. */
  readonly sourceP: Float64Array;
  readonly sourceQ: Float64Array;
  /** Where the network has controls. */
  dispatch?: Dispatch;
}

/** The answer of the optimal power flow, in per unit. */
export interface Dispatch {
  /** What each control injects. */
  readonly q: readonly number[];
  /** A true lower bound on the loss at any feasible dispatch: Infinity if there is none, −Infinity if unknown. */
  readonly floor: number;
  /** The limits that bind, each with the loss that one more unit of its bound (on v, a reading or power) would save. */
  readonly prices: readonly (Readonly<Record<'index' | 'bound' | 'price', number>> & {
    readonly kind: LimitKind;
  })[];
}

/** The loss's multipliers by bus, and the power that enters each branch at each end. */
export interface FlowDetails {
  readonly lambda: Float64Array;
  readonly mu: Float64Array;
  readonly pFrom: Float64Array;
  readonly qFrom: Float64Array;
  readonly pTo: Float64Array;
  readonly qTo: Float64Array;
}

export function emptyPoint(network: Network): OperatingPoint {
  const { busCount, branchCount, sources, ratings } = network;
  return {
    loss: 0,
    readings: new Float64Array(ratings.length),
    limits: network,
    v: new Float64Array(busCount),
    ell: new Float64Array(branchCount),
    sourceP: new Float64Array(sources.length),
    sourceQ: new Float64Array(sources.length),
  };
}

export function emptyDetails({ busCount, branchCount }: Network): FlowDetails {
  return {
    lambda: new Float64Array(busCount),
    mu: new Float64Array(busCount),
    pFrom: new Float64Array(branchCount),
    qFrom: new Float64Array(branchCount),
    pTo: new Float64Array(branchCount),
    qTo: new Float64Array(branchCount),
  };
}

/** Adds to the power that enters branch e from one of its buses. */
export function addFlow(
  network: Network,
  details: FlowDetails,
  e: number,
  bus: number,
  p: number,
  q: number,
): void {
  const atFrom = network.from[e] === bus;
  (atFrom ? details.pFrom : details.pTo)[e] += p;
  (atFrom ? details.qFrom : details.qTo)[e] += q;
}
