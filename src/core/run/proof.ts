import { BOUND_MARGIN, LEAST_GAP_KW, USABLE_GAP } from '../proof/tolerances';
import type { ReasonCode } from './events';
import type { Incumbents } from './incumbents';
import { MOST_LISTED } from './options';
import type { Problem } from './problem';

/** `proven`: nothing beats the incumbent or is missing from its shortlist, or, without one, nothing is feasible. Else, why that is not known. */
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
  /** A lower bound on the shortlisted topologies whose dispatch is proven only to within the gap. */
  nearlyResolvedKw = Infinity;
  private readonly standing: () => { readonly problem: Problem; readonly incumbents: Incumbents };

  constructor(standing: ProofState['standing']) {
    this.standing = standing;
  }

  /** The incumbent, or the last of a shortlist, less the gap. Whatever is proven to cost at least this needs no further search. */
  get cutoffKw(): number {
    const { last, withinKw } = this.standing().incumbents;
    if (!last) return withinKw;
    // The last may yet fall out of the share, and then nothing within it may be missing. So a share leaves no gap.
    return withinKw < Infinity ? Math.min(last.objectiveKw, withinKw) : this.lessGapKw(last.objectiveKw);
  }

  /** A lower bound on every topology that was dropped without an exact value. */
  get droppedKw(): number {
    return Math.min(this.unresolvedKw, this.nearlyResolvedKw);
  }

  lessGapKw(objectiveKw: number): number {
    const { gap, gapKw } = this.standing().problem;
    return objectiveKw - USABLE_GAP * Math.max(gapKw ?? gap * objectiveKw, LEAST_GAP_KW);
  }

  /** Notes a lower bound on a topology that is being dropped without an exact evaluation. */
  leaveUnresolved(boundKw: number): void {
    this.unresolvedKw = Math.min(this.unresolvedKw, boundKw);
  }

  /** An incumbent below a proven LI shows that something taken on trust was wrong. The bound goes, and any proof with it. */
  withdrawIfContradicted(verdict: Verdict): Verdict {
    const { best } = this.standing().incumbents;
    if (!best || this.lowerKw === null) return verdict;
    if (this.lowerKw - best.objectiveKw <= Math.max(BOUND_MARGIN * this.lowerKw, LEAST_GAP_KW))
      return verdict;
    this.lowerKw = null;
    return verdict === 'proven' ? 'unproven-exclusion' : verdict;
  }

  /** A method's verdict, unless an unresolved topology or an inexact incumbent stands in the way of its proof. */
  checked(verdict: Verdict): Verdict {
    if (verdict !== 'proven') return verdict;
    const { problem, incumbents } = this.standing();
    const { listed } = incumbents;
    if (listed.length > MOST_LISTED) return 'list-too-long';
    if (this.unresolvedKw >= this.cutoffKw) return listed.find(({ inexact }) => inexact)?.inexact ?? verdict;
    return problem.network.controls.length > 0 ? 'local-dispatch' : 'unproven-exclusion';
  }
}
