/** Some vectors as combinations of a few orthonormal ones. */
export interface Factored {
  readonly basis: readonly Float64Array[];
  /** By vector: its coordinates, which are missing from the end where they are 0. */
  readonly coordinates: readonly (readonly number[])[];
  /** False if there were too many directions, so that the coordinates give only projections. */
  readonly isExact: boolean;
}

/** What is left of a vector is rounding if it is this share of its length. */
const ROUNDING = 1e-10;

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let k = Math.min(a.length, b.length) - 1; k >= 0; k--) sum += a[k] * b[k];
  return sum;
}

export function addTimes<Sum extends Float64Array>(sum: Sum, times: number, vector: ArrayLike<number>): Sum {
  for (let k = 0; k < vector.length; k++) sum[k] += times * vector[k];
  return sum;
}

/** Gram and Schmidt's method, on vectors that are made one at a time, and may be overwritten. */
export function factor(
  count: number,
  vectorAt: (index: number) => Float64Array,
  mostRank: number = Infinity,
): Factored {
  const basis: Float64Array[] = [];
  let isExact = true;
  const coordinates = Array.from({ length: count }, (_, index) => {
    const rest = vectorAt(index);
    const least = ROUNDING ** 2 * dot(rest, rest);
    const takeOut = (unit: Float64Array): number => {
      const along = dot(unit, rest);
      addTimes(rest, -along, unit);
      return along;
    };
    const once = basis.map(takeOut);
    if (dot(rest, rest) <= least) return once;
    isExact &&= basis.length < mostRank;
    if (!isExact) return once;
    const twice = basis.map((unit, k) => once[k] + takeOut(unit));
    const length = Math.sqrt(dot(rest, rest));
    basis.push(rest.map((each) => each / length));
    return [...twice, length];
  });
  return { basis, coordinates, isExact };
}
