import { magnitude } from './complex';
import type { Rating } from './ratings';

/** The limits that an operating point must keep, in per unit. */
export interface OperatingLimits {
  /** By bus, on the squared voltage. At a source both are the voltage that it holds. */
  readonly lo: Float64Array;
  readonly hi: Float64Array;
  /** By bus, on what a source delivers. */
  readonly pMin: Float64Array;
  readonly pMax: Float64Array;
  readonly qMin: Float64Array;
  readonly qMax: Float64Array;
  /** By rating, on its reading: a squared current or a squared apparent power. */
  readonly rated: Float64Array;
  /** By branch: a bound on the squared series current that follows from the other limits; Infinity without a rating. */
  readonly ellMax: Float64Array;
}

export type StatedLimits = Omit<OperatingLimits, 'ellMax'>;

/** A limit counts as kept up to this much beyond it: in per unit, or as a share of a rating. */
export const LIMIT_TOLERANCE = 1e-9;

/** Adds `ellMax`. A terminal's current is a·V + b·I, so the series current I is at most (rating + |a|·V) / |b|. */
export function completeLimits(
  { ratings, to }: { readonly ratings: readonly Rating[]; readonly to: Int32Array },
  { lo, hi, pMin, pMax, qMin, qMax, rated }: StatedLimits,
): OperatingLimits {
  const ellMax = new Float64Array(to.length).fill(Infinity);
  for (const [k, { of, bus, carrier, current }] of ratings.entries()) {
    const most = of === 'current' ? rated[k] : rated[k] / Math.max(0, lo[bus] - LIMIT_TOLERANCE);
    const [a, b] = current.map(magnitude);
    const shunted = a && a * Math.sqrt(hi[to[carrier]] + LIMIT_TOLERANCE);
    const ell = (shunted === 0 ? most : (Math.sqrt(most) + shunted) ** 2) / b ** 2;
    if (ell < ellMax[carrier]) ellMax[carrier] = ell;
  }
  return { lo, hi, pMin, pMax, qMin, qMax, rated, ellMax };
}

/** The tightest limits that are no tighter than any of some. */
export function loosest(all: readonly OperatingLimits[]): OperatingLimits {
  const extreme = (name: keyof OperatingLimits, pick: (a: number, b: number) => number): Float64Array =>
    all.reduce(
      (kept, { [name]: own }) => (own === kept ? kept : kept.map((value, k) => pick(value, own[k]))),
      all[0][name],
    );
  return {
    lo: extreme('lo', Math.min),
    hi: extreme('hi', Math.max),
    pMin: extreme('pMin', Math.min),
    pMax: extreme('pMax', Math.max),
    qMin: extreme('qMin', Math.min),
    qMax: extreme('qMax', Math.max),
    rated: extreme('rated', Math.max),
    ellMax: extreme('ellMax', Math.max),
  };
}
