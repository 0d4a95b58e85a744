import { LEAST_GAP_KW, USABLE_GAP } from '../proof/tolerances';
import type { ReasonCode } from './events';
import type { Problem } from './problem';
import type { Candidate } from './ranking';

/** `proven`: nothing beats the incumbent, or, without one, nothing is feasible. Else, why that is not known. */
export type Verdict = 'proven' | ReasonCode;

/** How far a run's proof has come. */
export class ProofState {
  /** The last proven LI. */
  lowerKw: number | null = null;
  /**
   * A lower bound on the unresolved topologies: those that were dropped although Newton's method found no solution
   * for them, or although their dispatch is only the best nearby.
   */
  unresolvedKw = Infinity;
  private readonly standing: () => { readonly problem: Problem; readonly best: Candidate | null };

  constructor(standing: ProofState['standing']) {
    this.standing = standing;
  }

  /** The incumbent less the gap. Whatever is proven to cost at least this needs no further search. */
  get cutoffKw(): number {
    const { problem, best } = this.standing();
    if (!best) return Infinity;
    return (
      best.objectiveKw - USABLE_GAP * Math.max(problem.gapKw ?? problem.gap * best.objectiveKw, LEAST_GAP_KW)
    );
  }

  /** Notes a lower bound on a topology that is being dropped without an exact evaluation. */
  leaveUnresolved(boundKw: number): void {
    this.unresolvedKw = Math.min(this.unresolvedKw, boundKw);
  }

  /** A method's verdict, unless an unresolved topology or an inexact incumbent stands in the way of its proof. */
  checked(verdict: Verdict): Verdict {
    const { problem, best } = this.standing();
    if (verdict !== 'proven') return verdict;
    if (this.unresolvedKw >= this.cutoffKw) return best?.inexact ?? verdict;
    return problem.network.controls.length > 0 ? 'local-dispatch' : 'unproven-exclusion';
  }
}
