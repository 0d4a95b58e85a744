import { seededRandom } from '../../src/core/model/random';
import type { Case, SolveOptions } from '../../src/index';
import { sketch } from './build';
import type { BranchSketch, BusSketch } from './build';

/**
 * A network of 15 to 30 buses, most with heavy generation. Two in three fall into parts that meet only at the source,
 * or at one or two busbars behind it.
 */
export function randomFeeders(seed: number): Case {
  const random = seededRandom(seed + 4e6);
  const between = (low: number, high: number) => low + (high - low) * random();
  const below = (count: number) => Math.floor(count * random());
  const pick = <Item>(items: readonly Item[]) => items[below(items.length)];
  const count = 15 + below(16);
  const partCount = pick([1, 2, 3]);
  const busbars = partCount > 1 ? below(3) : 0;
  const [sunny, idle, charged, rated] = [
    pick([0, 0.2, 0.4, 0.6]),
    pick([0, 0.3]),
    random() < 0.3,
    random() < 0.2,
  ];
  const limits = random() < 0.3 ? { vMinPu: between(0.95, 0.98), vMaxPu: between(1.01, 1.04) } : {};
  const buses = Array.from({ length: count }, (_, i): BusSketch => {
    if (i <= busbars) return { source: i === 0, pKw: 0, qKvar: 0 };
    const pKw = random() < idle ? 0 : between(20, 400);
    return { pKw, qKvar: pKw * between(0, 0.5), genKw: random() < sunny ? between(200, 1500) : 0, ...limits };
  });

  const line = (a: number, b: number, closed: boolean): BranchSketch => [
    a + 1,
    b + 1,
    {
      closed,
      rOhm: between(0.1, 1.2),
      xOhm: between(0.1, 1),
      switchable: !closed || random() < 0.8,
      ...(charged && { bUs: between(0, 600), openEnd: pick(['both', 'from', 'to'] as const) }),
      ...(rated && random() < 0.3 && { maxA: between(60, 200) }),
    },
  ];
  const hubs = busbars === 0 ? [0] : [1, 2].slice(0, busbars);
  const branches = hubs
    .filter((hub) => hub > 0)
    .map((hub): BranchSketch => [
      1,
      hub + 1,
      { rOhm: between(0, 0.03), xOhm: between(0, pick([0.03, 0.6])) },
    ]);
  if (busbars === 2 && random() < 0.5) branches.push(line(1, 2, false));
  const loads = [...buses.keys()].slice(busbars + 1);
  for (let part = 0; part < partCount; part++) {
    const own = loads.filter((i) => i % partCount === part);
    for (const [k, bus] of own.entries())
      branches.push(line(k < 2 ? pick(hubs) : random() < 0.7 ? own[k - 2] : own[below(k)], bus, true));
    for (let ties = [4, 2, 1][partCount - 1] + (part === 0 ? below(2) : 0); ties > 0; ties--) {
      const a = 1 + below(own.length - 1);
      branches.push(line(own[a], own[below(a)], false));
    }
  }

  const drawn = sketch(buses, branches);
  const scenarios = Array.from({ length: pick([0, 0, 1, 2]) }, (_, s) => ({
    name: `s${s + 1}`,
    changes: drawn.buses.map(({ id, pKw, qKvar, genKw }) => {
      const factor = between(0.3, 1.6);
      return {
        bus: id,
        pKw: pKw * factor,
        qKvar: qKvar * factor,
        genKw: s === 0 ? 0 : genKw * between(0, 1.3),
      };
    }),
  }));
  return { ...drawn, name: `feeders ${seed}`, scenarios };
}

/** Such a network, with a random objective and now and then a list. */
export function randomFeedersJob(seed: number) {
  const source = randomFeeders(seed);
  const random = seededRandom(seed + 5e6);
  const [kind, list] = [source.scenarios.length > 0 ? random() : 1, random()];
  const options: SolveOptions = {
    scenarios: ['all'],
    ...(kind < 0.3 && { objective: kind < 0.1 ? 'worst' : 'regret' }),
    ...(list < 0.1 && { best: 1 + Math.floor(12 * random()) }),
    ...(list > 0.95 && { within: 0.02 }),
    ...(random() < 0.05 && { maxSwitchings: 4 }),
  };
  return { source, options };
}
