import { seededRandom } from './random';

export interface Draw {
  /** `extremes` puts each bus at one end of the range, as the dissertation does; `uniform` anywhere in it. */
  readonly spread: 'extremes' | 'uniform';
  /** A share: 0.4 is ±40%. */
  readonly deviation: number;
  readonly seed: number;
}

/** One load factor a bus. Every bus takes a draw, loaded or not, so its factor depends only on its place and the seed. */
export function drawFactors(busCount: number, { spread, deviation, seed }: Draw): number[] {
  const random = seededRandom(seed);
  return Array.from({ length: busCount }, () => {
    const offset = 2 * random() - 1;
    if (spread === 'uniform') return 1 + deviation * offset;
    return offset < 0 ? 1 - deviation : 1 + deviation;
  });
}
