import type { Closed } from '../../model/network';
import type { Working } from './working';
import type { ExplainedCut } from './loop';

/** One scenario's part of a cut at x*. */
export interface CutPart {
  readonly weight: number;
  readonly lossKw: number;
  /** By branch. */
  readonly working: readonly Working[];
}

/** The weighted sum of some scenarios' parts, as a cut on the column `alpha`. */
export function sumParts(closed: Closed, parts: readonly CutPart[], alpha: number = 0): ExplainedCut {
  const lossKw = parts.reduce((sum, part) => sum + part.weight * part.lossKw, 0);
  // h goes with 1 − x, and every other coefficient with x.
  const slopeOf = ({ form, valueKw }: Working): number => (form === 'closed' ? -valueKw : valueKw);
  const slopesKw = Float64Array.from(closed, (_, e) =>
    parts.reduce((sum, part) => sum + part.weight * slopeOf(part.working[e]), 0),
  );
  const constantKw = slopesKw.reduce((rest, slope, e) => rest - slope * closed[e], lossKw);
  return { alpha, lossKw, slopesKw, constantKw, working: (e) => parts.map((part) => part.working[e]) };
}
