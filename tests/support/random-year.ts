import type { Case } from '../../src/core/model/case';
import { seededRandom } from '../../src/core/model/random';

/** Gives a case two load shapes, one for Q and the sun, over steps of unequal length. */
export function withYear(source: Case, seed: number, steps: number): Case {
  const random = seededRandom(seed + 1e6);
  const each = (value: (step: number) => number) => Array.from({ length: steps }, (_, step) => value(step));
  const shapes = [
    { name: 'homes', factors: each((t) => 0.4 + 0.3 * Math.sin(t / 3) + 0.3 * random()) },
    { name: 'works', factors: each((t) => (t % 7 < 5 ? 0.6 : 0.1) + 0.3 * random()) },
    { name: 'motors', factors: each(() => random() - 0.1) },
    { name: 'sun', factors: each((t) => Math.max(0, Math.sin(t / 2)) * random()) },
  ];
  const pick = (names: (string | undefined)[]) => names[Math.floor(names.length * random())];
  return {
    ...source,
    scenarios: [],
    profiles: { shapes, hours: each(() => (random() < 0.8 ? 1 : 0.25)) },
    buses: source.buses.map((bus) => ({
      ...bus,
      loadProfile: pick(['homes', 'homes', 'works', undefined]),
      qProfile: pick([undefined, undefined, undefined, 'motors']),
      genProfile: pick(['sun', 'sun', undefined]),
    })),
  };
}

/** The same steps as scenarios, multiplied out here, with their weights. */
export function speltOut({ profiles, ...source }: Case) {
  const { shapes, hours } = profiles!;
  const scenarios = shapes[0].factors.map((_, t) => {
    const factor = (name?: string) => shapes.find((shape) => shape.name === name)?.factors[t] ?? 1;
    const changes = source.buses.map((bus) => ({
      bus: bus.id,
      pKw: bus.pKw * factor(bus.loadProfile),
      qKvar: bus.qKvar * factor(bus.qProfile ?? bus.loadProfile),
      genKw: bus.genKw * factor(bus.genProfile),
      genKvar: bus.genKvar * factor(bus.genProfile),
    }));
    return { name: `t${t}`, changes };
  });
  const buses = source.buses.map(({ loadProfile: _load, qProfile: _q, genProfile: _gen, ...bus }) => bus);
  const weights = scenarios.map((_, t) => (typeof hours === 'number' ? hours : hours[t]));
  return { listed: { ...source, buses, scenarios }, options: { scenarios: ['t*'], weights } };
}

/** Without shunts, series capacitors or lines of no resistance, as the search by moments needs. */
export function withoutShunts(source: Case): Case {
  return {
    ...source,
    buses: source.buses.map((bus) => ({ ...bus, shuntKw: 0, shuntKvar: 0 })),
    branches: source.branches.map((branch) => ({
      ...branch,
      bUs: 0,
      gUs: 0,
      rOhm: branch.rOhm || 0.2,
      xOhm: Math.abs(branch.xOhm),
    })),
  };
}
