/**
 * Every tolerance that a proof rests on. The power flows behind it are solved to 1e-11 per unit. The LP solver's own
 * tolerances are not among them, since no bound is taken on its word.
 */

/** A limit counts as kept up to this much beyond it: in per unit, or as a share of a rating. */
export const LIMIT_TOLERANCE = 1e-9;

/** In the sign check, a weight this small beside the largest is rounding, and counts as 0. */
export const SIGN_TOLERANCE = 1e-12;

/** The sign check over a set is a fixed-point iteration, which has converged when no weight moves by this share of the largest. */
export const SIGN_CONVERGENCE = 1e-13;

/** Bounds that are derived in plain floating point are widened by this share. */
export const BOUND_MARGIN = 1e-6;

/** No dispatch keeps the limits if every one exceeds some limit by this share of it. */
export const DISPATCH_INFEASIBILITY = 1e-9;

/** A budget set's worst loss is proven to within this share. */
export const WORST_POINT_GAP = 1e-10;

/** The gap that counts as closed, however small the objective. */
export const LEAST_GAP_KW = 1e-6;

/** The share of the gap that the search may use. The rest covers rounding in the gap that is reported. */
export const USABLE_GAP = 0.999;

/** The difference from an objective's value that is only rounding. */
export function tieKw(objectiveKw: number): number {
  return 1e-9 + 1e-13 * Math.abs(objectiveKw);
}
