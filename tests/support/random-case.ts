import type { Case } from '../../src/core/model/case';
import { seededRandom } from '../../src/core/model/random';
import { sketch } from './build';
import type { BranchSketch, BusSketch } from './build';

/**
 * A small network drawn from a seed. Each feature that a case can hold is switched on for some seeds and off
 * for others, so that plain networks and every mixture turn up. Today's state is a tree but for fixed ties.
 */
export function randomCase(seed: number): Case {
  const random = seededRandom(seed);
  const between = (low: number, high: number) => low + (high - low) * random();
  const below = (count: number) => Math.floor(count * random());
  /** A feature is in this network with one chance, and then at each place with another. */
  const feature = (inNetwork: number, atPlace: number) => {
    const on = random() < inNetwork;
    return () => on && random() < atPlace;
  };
  const has = {
    noLoad: feature(0.4, 0.35),
    generation: feature(0.4, 0.3),
    leading: feature(0.2, 0.3),
    capacitor: feature(0.3, 0.3),
    conductance: feature(0.2, 0.3),
    charging: feature(0.3, 0.6),
    tap: feature(0.25, 0.25),
    zeroR: feature(0.2, 0.2),
    zeroX: feature(0.2, 0.2),
    zeroZ: feature(0.25, 0.2),
    seriesCapacitor: feature(0.08, 0.2),
    rating: feature(0.3, 0.3),
    fixed: feature(0.3, 0.2),
    sourceLimit: feature(0.25, 0.5),
    ownVoltage: feature(0.4, 0.8),
    tight: feature(0.4, 0.7),
    otherLevel: feature(0.15, 0.3),
  };
  const count = 3 + below(10);
  const sources = random() < 0.35 ? Math.min(count - 1, 2 + below(2)) : 1;
  const sizeKw = [30, 400, 400, 900, 2500][below(5)];

  const buses = Array.from({ length: count }, (_, i): BusSketch => {
    const pKw = has.noLoad() ? 0 : between(0, sizeKw);
    return {
      source: i < sources,
      pKw,
      qKvar: pKw * (has.leading() ? between(-0.8, 0) : between(0, 0.6)),
      ...(has.otherLevel() && { kv: 13.8 }),
      ...(has.generation() && { genKw: between(0, 4 * sizeKw), genKvar: between(-0.3, 0.3) * sizeKw }),
      ...(has.capacitor() && { shuntKvar: between(-0.3, 1.5) * sizeKw }),
      ...(has.conductance() && { shuntKw: between(0, 0.5 * sizeKw) }),
      ...(has.tight() && { vMinPu: between(0.92, 0.98), vMaxPu: between(1.005, 1.06) }),
      ...(i < sources && has.ownVoltage() && { vPu: between(0.98, 1.05) }),
      ...(i < sources && has.sourceLimit() && { pMaxKw: between(0.2, 0.7) * count * sizeKw }),
      ...(i < sources && has.sourceLimit() && { pMinKw: between(-2, 0.15) * sizeKw }),
      ...(i < sources &&
        has.sourceLimit() && { qMinKvar: -between(0, sizeKw), qMaxKvar: between(0.5, 3) * sizeKw }),
    };
  });

  const line = (a: number, b: number, closed: boolean): BranchSketch => {
    const zero = has.zeroZ();
    const rest = {
      closed,
      rOhm: zero || has.zeroR() ? 0 : between(0.1, 1.5),
      xOhm: zero || has.zeroX() ? 0 : has.seriesCapacitor() ? -between(0.05, 0.4) : between(0.1, 1.5),
      switchable: !has.fixed(),
      openEnd: (['both', 'from', 'to'] as const)[below(3)],
      ...(has.charging() && {
        bUs: between(0, 3) * sizeKw,
        gUs: random() < 0.5 ? between(0, 0.05) * sizeKw : 0,
      }),
      ...(has.tap() && { tap: between(0.96, 1.04) }),
      ...(has.rating() && { maxA: between(0.03, 0.25) * sizeKw }),
    };
    return random() < 0.5 ? [a + 1, b + 1, rest] : [b + 1, a + 1, rest];
  };
  const branches: BranchSketch[] = [];
  for (let i = sources; i < count; i++) branches.push(line(random() < 0.5 ? i - 1 : below(i), i, true));
  for (let ties = below(5); ties > 0; ties--) {
    const a = below(count);
    branches.push(line(a, (a + 1 + below(count - 1)) % count, false));
  }
  for (let i = 0; i < sources; i++) {
    const linked = branches.some(([a, b]) => a === i + 1 || b === i + 1);
    if (!linked) branches.push(line(i, sources + below(count - sources), false));
  }

  const drawn = sketch(buses, branches);
  const scenarios = Array.from({ length: random() < 0.3 ? 1 + below(3) : 0 }, (_, s) => ({
    name: `s${s + 1}`,
    changes: drawn.buses.map((bus) => {
      const factor = between(0.3, 1.6);
      return {
        bus: bus.id,
        pKw: bus.pKw * factor,
        qKvar: bus.qKvar * factor,
        genKw: bus.genKw * between(0, 1.3),
      };
    }),
  }));
  return { ...drawn, name: `random ${seed}`, scenarios };
}

/** Two feeders from one source with a tie at every bus: some 27 sections, a few without a switch. */
export function randomLadder(seed: number): Case {
  const random = seededRandom(seed);
  const rungs = 10;
  const buses = Array.from({ length: 2 * rungs + 1 }, (): BusSketch => {
    const pKw = 300 * random();
    return { pKw, qKvar: pKw * random(), genKw: seed % 2 && random() < 0.2 ? 600 * random() : 0 };
  });
  const line = (from: number, to: number, closed: boolean): BranchSketch => [
    from,
    to,
    { closed, rOhm: 0.05 + 0.5 * random(), xOhm: 0.5 * random(), switchable: !closed || random() < 0.7 },
  ];
  const branches = seeds(rungs).flatMap((k) => [
    line(Math.max(1, 2 * k - 2), 2 * k, true),
    line(2 * k - 1, 2 * k + 1, true),
    line(2 * k, 2 * k + 1, false),
  ]);
  return sketch(buses, branches);
}

/** The same network with reactive power to dispatch at one or two buses. */
export function withControls(source: Case, seed: number, amongFirst = Infinity): Case {
  const random = seededRandom(seed + 0.5e6);
  const loads = source.buses.slice(0, amongFirst).filter((bus) => !bus.source);
  const chosen = [0, 1].map(() => loads[Math.floor(random() * loads.length)]);
  const sizeKvar = 2 * Math.max(30, ...source.buses.map((bus) => bus.pKw));
  const range = () => ({ qMinKvar: -random() * sizeKvar, qMaxKvar: random() * sizeKvar });
  return {
    ...source,
    buses: source.buses.map((bus) => (chosen.includes(bus) ? { ...bus, ...range() } : bus)),
  };
}

export function seeds(count: number, first = 1) {
  return Array.from({ length: count }, (_, k) => first + k);
}
