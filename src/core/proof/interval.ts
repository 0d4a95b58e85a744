/** Interval arithmetic, rounded outwards. JavaScript has no rounding modes, so each result is moved instead. */

export type Interval = readonly [min: number, max: number];

/** Covers the rounding of one sum, or of up to six products and quotients in a row. */
const ROUNDING = 4 * Number.EPSILON;

/** A number that is at most the exact result which `rounded` was rounded from. Zero and infinities stay. */
export function down(rounded: number): number {
  return rounded * (rounded > 0 ? 1 - ROUNDING : 1 + ROUNDING);
}

export function up(rounded: number): number {
  return rounded * (rounded > 0 ? 1 + ROUNDING : 1 - ROUNDING);
}

/** A lower bound on factor × t, for t from min to max. The factor is exact, so 0 × ∞ is 0. */
export function least(factor: number, min: number, max: number): number {
  return factor === 0 ? 0 : down(factor * (factor > 0 ? min : max));
}

export function most(factor: number, min: number, max: number): number {
  return factor === 0 ? 0 : up(factor * (factor > 0 ? max : min));
}

export function sum(...terms: readonly Interval[]): Interval {
  return terms.reduce((a, b) => [down(a[0] + b[0]), up(a[1] + b[1])]);
}

export function times(a: Interval, b: Interval | number): Interval {
  if (typeof b === 'number') return [least(b, ...a), most(b, ...a)];
  return [Math.min(least(b[0], ...a), least(b[1], ...a)), Math.max(most(b[0], ...a), most(b[1], ...a))];
}

/** Bounds on P² + Q². */
export function leastSquare(pMin: number, pMax: number, qMin: number, qMax: number): number {
  return down(Math.max(0, pMin, -pMax) ** 2 + Math.max(0, qMin, -qMax) ** 2);
}

export function mostSquare(pMin: number, pMax: number, qMin: number, qMax: number): number {
  return up(Math.max(-pMin, pMax) ** 2 + Math.max(-qMin, qMax) ** 2);
}
