export const LARGEST_SEED = 2 ** 31 - 1;

/** Draws uniformly from [0, 1). */
export type Random = () => number;

/** A Weyl sequence passed through an integer hash: the same seed gives the same draws on every platform. */
export function seededRandom(seed: number): Random {
  let state = scramble(Math.trunc(seed) | 0);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return (scramble(state) >>> 0) / 2 ** 32;
  };
}

function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return twice ^ (twice >>> 15);
}
