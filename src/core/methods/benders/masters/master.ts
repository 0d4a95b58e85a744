import type { Decision } from '../../../model/decision';
import type { Evaluation } from '../../../evaluation/evaluator';
import type { Relaxation, Relaxed } from './relaxation';
import type { Allowed } from '../sections/modes';

/**
 * How hard a node is cut. Shares are of its room, the distance from its bound to the cut-off: a round must gain
 * `gain` of it to earn another, and the cuts left out of a round may add up to about `slack` of it.
 */
export interface Effort {
  readonly leastRounds: number;
  readonly mostRounds: number;
  readonly gain: number;
  readonly slack: number;
}

/** A linear relaxation of the problem over the modes, and the means to tighten it. */
export interface Master {
  /** Refining the master replaces this, so it must be read afresh. */
  readonly lp: Relaxation;
  readonly effort: Readonly<Record<'root' | 'inner', Effort>>;
  /** With a budget: how many worst points, or dual cuts, it has been given. */
  readonly rounds: number;
  /** Adds the cuts that a solution violates by more than a tolerance in all. Returns how many. */
  cut(relaxed: Relaxed, toleranceKw: number): number;
  dispose(): void;
  /** Present where the master holds flow models, which it can rebuild tighter. */
  readonly refinement?: Refinement;
}

export interface Refinement {
  /** How many topologies the slave evaluates in the time that this master would need for a node holding them. */
  readonly listable: number;
  /** Whether voltages are what its bound turns on: generation leaves their ceilings loose, or no topology yet keeps the limits. */
  readonly isLoose: boolean;
  /** About how much of the objective a solution saves by voltages that no topology has. */
  liftKw(relaxed: Relaxed): number;
  /** By mode: the power that a solution sends through it. */
  carried(relaxed: Relaxed): Float64Array;
  /** Rebuilds the relaxation without the modes that the whole search can do without, and so with tighter bounds. */
  narrow(allowed: Allowed): void;
  /**
   * Says whether cuts can lift a topology's bound to the cut-off. If not, the master either gives up on it, or `renews`
   * its relaxation with the scenario or the upper cuts that it lacked.
   */
  reconsider(decision: Decision, evaluation: Evaluation, cutoffKw: number): 'can-cut' | 'gives-up' | 'renews';
}
