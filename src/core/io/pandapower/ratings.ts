import type { Branch, Bus } from '../../model/case';
import type { FrameRow } from './frames';

/** Files write "no rating" as a current that no conductor carries. */
const UNRATED_KA = 1000;

export type BranchRatings = Pick<Branch, 'maxA' | 'maxFromA' | 'maxKva'>;

/** The share of its nameplate rating that an element may carry. */
export function allowedShare(row: FrameRow): number {
  return (
    (row.number('df', 1) * row.positive('parallel', 1) * (row.number('max_loading_percent', 0) || 100)) / 100
  );
}

export function ratedKa(mva: number, kv: number): number {
  return mva / (Math.sqrt(3) * kv);
}

/** The limits on a branch whose terminals are rated at these currents. */
export function currentRating(
  row: FrameRow,
  from: Bus,
  to: Bus,
  fromKa: number,
  toKa: number = fromKa,
): BranchRatings {
  const amperes = 1000 * allowedShare(row);
  if (toKa === 0 || toKa >= UNRATED_KA || amperes === Infinity) return {};
  const samePerUnit = Math.abs((fromKa * from.kv) / (toKa * to.kv) - 1) < 1e-12;
  return { maxA: amperes * toKa, ...(!samePerUnit && { maxFromA: amperes * fromKa }) };
}

export function powerRating(row: FrameRow, mva: number): BranchRatings {
  const maxKva = 1000 * mva * allowedShare(row);
  return maxKva === Infinity ? {} : { maxKva };
}
