import { BRANCH_DEFAULTS, BUS_DEFAULTS } from '../../src/core/model/case';
import type { Branch, Bus, Case } from '../../src/core/model/case';

export type BusSketch = Partial<Bus>;
export type BranchSketch = [from: number, to: number, rest?: Partial<Branch>];

/** A 10 kV case with its source at bus 1 and lines of 1 + j1 Ω, unless told otherwise. Ids count from 1. */
export function sketch(buses: BusSketch[], branches: BranchSketch[]): Case {
  return {
    name: 'sketch',
    buses: buses.map((bus, i) => ({ ...BUS_DEFAULTS, id: `${i + 1}`, kv: 10, source: i === 0, ...bus })),
    branches: branches.map(([from, to, rest], e) => ({
      ...BRANCH_DEFAULTS,
      id: `${e + 1}`,
      from: `${from}`,
      to: `${to}`,
      rOhm: 1,
      xOhm: 1,
      ...rest,
    })),
    scenarios: [],
  };
}

export function withBranch(source: Case, id: string, change: Partial<Branch>): Case {
  return {
    ...source,
    branches: source.branches.map((each) => (each.id === id ? { ...each, ...change } : each)),
  };
}

/** "7,9,14" as a list. */
export function ids(list: string) {
  return list === '' ? [] : list.split(',');
}
