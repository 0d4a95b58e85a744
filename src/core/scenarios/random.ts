import type { Bus, Case, Scenario } from '../model/case';
import { seededRandom } from '../model/random';
import { drawFactors } from '../model/draw';
import type { Draw } from '../model/draw';

export interface RandomDraws extends Draw {
  readonly count: number;
  /** The scenarios are named with this and a number, all of one width. The default is `r`. */
  readonly prefix?: string;
}

export function numberedName(prefix: string, number: number, last: number): string {
  return prefix + String(number).padStart(String(last).length, '0');
}

/** To the milliwatt, which keeps a file of many scenarios short. */
export function rounded(powerKw: number): number {
  return Math.round(powerKw * 1e6) / 1e6 + 0;
}

/** Each bus's load times its factor, at its own power factor. */
export function scaledScenario(name: string, buses: readonly Bus[], factors: readonly number[]): Scenario {
  const changes = buses.flatMap(({ id, pKw, qKvar }, i) =>
    pKw === 0 && qKvar === 0
      ? []
      : [{ bus: id, pKw: rounded(pKw * factors[i]), qKvar: rounded(qKvar * factors[i]) }],
  );
  return { name, changes };
}

/** Independent draws of every load around `base`. Asking for more scenarios leaves the first ones' loads as they were. */
export function randomScenarios(source: Case, { count, prefix = 'r', ...draw }: RandomDraws): Scenario[] {
  const seeds = seededRandom(draw.seed);
  return Array.from({ length: count }, (_, k) => {
    const factors = drawFactors(source.buses.length, { ...draw, seed: Math.floor(seeds() * 2 ** 32) });
    return scaledScenario(numberedName(prefix, k + 1, count), source.buses, factors);
  });
}
