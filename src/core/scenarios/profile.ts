import type { Bus, Case, Scenario, ScenarioChange } from '../model/case';
import { numberedName, rounded } from './random';

/** A group of buses whose load, or whose generation, follows one series. */
export interface Follower {
  /** Left out, every bus but the sources. */
  readonly buses?: readonly string[];
  readonly target: 'load' | 'generation';
  /** One for each step. */
  readonly factors: readonly number[];
  /** For generation: new plant of this size at each bus. Left out, the bus's own generation follows the series. */
  readonly capacityKw?: number;
}

function changeAt(bus: Bus, followers: readonly Follower[], step: number): ScenarioChange[] {
  const load = followers.findLast(({ target }) => target === 'load')?.factors[step] ?? 1;
  const plants = followers.filter(({ target }) => target === 'generation');
  const own = plants.findLast(({ capacityKw }) => capacityKw === undefined)?.factors[step] ?? 1;
  const addedKw = plants.reduce((sum, { capacityKw = 0, factors }) => sum + capacityKw * factors[step], 0);
  const change = {
    ...(load !== 1 && { pKw: rounded(bus.pKw * load), qKvar: rounded(bus.qKvar * load) }),
    ...((own !== 1 || addedKw !== 0) && {
      genKw: rounded(bus.genKw * own + addedKw),
      genKvar: rounded(bus.genKvar * own),
    }),
  };
  return Object.keys(change).length > 0 ? [{ bus: bus.id, ...change }] : [];
}

/** One scenario a step, numbered from 0. Where groups overlap the last one holds, but new plant adds up. */
export function profileScenarios(source: Case, followers: readonly Follower[], prefix: string): Scenario[] {
  const steps = followers.at(0)?.factors.length ?? 0;
  if (followers.some(({ factors }) => factors.length !== steps)) throw new RangeError('factors.length');
  const members = followers.map(({ buses }) => buses && new Set(buses));
  const followed = source.buses.map((bus) =>
    followers.filter((_, group) => members[group]?.has(bus.id) ?? !bus.source),
  );
  return Array.from({ length: steps }, (_, step) => ({
    name: numberedName(prefix, step, steps - 1),
    changes: source.buses.flatMap((bus, i) => changeAt(bus, followed[i], step)),
  }));
}
