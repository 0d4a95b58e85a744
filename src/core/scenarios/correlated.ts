import type { Case, Scenario } from '../model/case';
import { seededRandom } from '../model/random';
import { normal } from './normal';
import { numberedName, scaledScenario } from './random';

export interface CorrelatedDraws {
  readonly count: number;
  /** The standard deviation of each load, as a share of its own value. */
  readonly sigma: number;
  /** Between two buses of one group, from 0 to 1. */
  readonly correlation: number;
  /** Bus ids. The buses in no group form one more; a bus in several belongs to the last. */
  readonly groups?: readonly (readonly string[])[];
  /** Between buses of different groups, from 0 to `correlation`. The default is 0. */
  readonly between?: number;
  readonly seed: number;
  readonly prefix?: string;
}

/**
 * Normal loads around `base`, cut off at zero. Each mixes a draw common to all buses, one for its group
 * and one of its own, which gives exactly the two correlations without factorising a matrix.
 */
export function correlatedScenarios(source: Case, draws: CorrelatedDraws): Scenario[] {
  const { count, sigma, correlation, groups = [], between = 0, prefix = 'c' } = draws;
  if (!(between >= 0 && between <= correlation && correlation <= 1))
    throw new RangeError('0 ≤ between ≤ correlation ≤ 1');
  const random = seededRandom(draws.seed);
  const groupOf = new Map(groups.flatMap((ids, group) => ids.map((id) => [id, group + 1] as const)));
  return Array.from({ length: count }, (_, k) => {
    const common = Math.sqrt(between) * normal(random);
    const shared = Array.from(
      { length: groups.length + 1 },
      () => common + Math.sqrt(correlation - between) * normal(random),
    );
    const factors = source.buses.map(({ id }) => {
      const z = shared[groupOf.get(id) ?? 0] + Math.sqrt(1 - correlation) * normal(random);
      return Math.max(0, 1 + sigma * z);
    });
    return scaledScenario(numberedName(prefix, k + 1, count), source.buses, factors);
  });
}
