import { describe, expect, test } from 'vitest';
import type { Case } from '../../src/core/model/case';
import type { Circuit } from '../../src/core/model/circuit';
import { conjugate, magnitude, plus, times } from '../../src/core/model/complex';
import { seededRandom } from '../../src/core/model/random';
import { PhaseFlow, type PhasePoint } from '../../src/core/powerflow/phases/phase-flow';
import { ABC, CircuitSketch, KV, ROOT3, winding } from '../support/circuit-sketch';
import { densePhases } from '../support/dense-phases';
import { randomCircuit } from '../support/random-circuit';
import { variedCircuit } from '../support/varied-circuit';

const seeds = (count: number) => Array.from({ length: count }, (_, k) => k + 1);
const today = (source: Case) => Uint8Array.from(source.branches, ({ closed }) => Number(closed));
const meshed = (source: Case) => today(source).fill(1);

function anyState(source: Case, seed: number) {
  const random = seededRandom(seed);
  return Uint8Array.from(source.branches, ({ switchable }) => Number(!switchable || random() < 0.8));
}

function solved(source: Case, closed = today(source), step?: number) {
  const flow = new PhaseFlow(source).setState(closed);
  const point = flow.solve(flow.demand(source.buses, step), flow.fileControls)!;
  const names = Array.from(
    flow.nodes.bus,
    (bus, node) => `${source.buses[bus].id}.${flow.nodes.number[node]}`,
  );
  const vPu = (name: string) => {
    const node = names.indexOf(name);
    return Math.hypot(point.re[node], point.im[node]) / flow.nodes.baseVolts[node];
  };
  return { flow, point, names, vPu, dark: names.filter((_, node) => !point.live[node]) };
}

function withCircuit(source: Case, change: Partial<Circuit>): Case {
  return { ...source, circuit: { ...source.circuit!, ...change } };
}

/** `truth` is the case that the dense solver is given, where that differs. */
function expectAgreement(source: Case, closed: Uint8Array, truth = source, step?: number) {
  const { flow, point, names } = solved(source, closed, step);
  const dense = densePhases(truth, closed);
  const { bus, number } = flow.nodes;
  const fed = new Set(bus.filter((_, node) => point.live[node]));
  const errors = names.map((name, node) => {
    const isFedNeutral = number[node] > 3 && !flow.loadNodes[node] && fed.has(bus[node]);
    const [re, im] = point.live[node] || isFedNeutral ? dense.volts(name) : [0, 0];
    return Math.hypot(point.re[node] - re, point.im[node] - im) / flow.nodes.baseVolts[node];
  });
  // A winding that floats is held only by its anti-float shunt, beside which the dense solver's leak shows.
  expect(Math.max(...errors), source.name).toBeLessThan(1e-6);
  expect(point.lossKw, source.name).toBeCloseTo(dense.lossKw, 6);
  return { point, dense };
}

describe('against a dense solver', () => {
  test('random feeders agree, radial and meshed', () => {
    for (const source of seeds(12).map(randomCircuit)) {
      for (const closed of [today(source), meshed(source)]) {
        expect(expectAgreement(source, closed).point.live).not.toContain(0);
      }
    }
  });

  test('so do states with dark parts', () => {
    const darkened = seeds(16).filter((seed) => {
      const source = withCircuit(randomCircuit(seed), { generators: [] });
      const bare = { ...source, buses: source.buses.map((bus) => ({ ...bus, genKw: 0 })) };
      return expectAgreement(bare, anyState(bare, seed)).point.live.includes(0);
    });
    expect(darkened.length).toBeGreaterThan(5);
  });

  test('every connection and model agrees, with its branches’ flows and its source’s power', () => {
    for (const seed of seeds(80)) {
      const source = variedCircuit(seed);
      const { point, dense } = expectAgreement(source, seed % 2 ? today(source) : meshed(source));
      const flows = source.branches.map((_, e) => point.branchFlow(e));
      source.branches.forEach(({ id, from }, e) => {
        const { pFromKw, pToKw, qFromKvar, qToKvar, lossKw, currents } = flows[e];
        const [p, q] = dense.takenKva(id);
        expect([lossKw, pFromKw + pToKw, qFromKvar + qToKvar]).toEqual(
          [p, p, q].map((v) => expect.closeTo(v, 4)),
        );
        if (!id.startsWith('line')) return;
        const into = currents.map(({ node }) => dense.amperes(id, `${from}.${node}`));
        const kw =
          plus(
            ...currents.map(({ node }, k) => times(dense.volts(`${from}.${node}`), conjugate(into[k]))),
          )[0] / 1000;
        expect(currents.map(({ currentA }) => currentA)).toEqual(
          into.map((i) => expect.closeTo(magnitude(i), 4)),
        );
        expect(pFromKw).toBeCloseTo(kw, 4);
      });
      const [p, q] = dense.takenKva('vsource.b1');
      expect(point.sources).toEqual([{ pKw: expect.closeTo(-p, 4), qKvar: expect.closeTo(-q, 4) }]);
    }
  });
});

test('a solution is the same to the last bit, whatever was solved before', () => {
  for (const source of seeds(10).map(randomCircuit)) {
    const flow = new PhaseFlow(source);
    const demands = [flow.demand(source.buses), flow.demand(source.buses, 2)];
    for (const seed of seeds(6)) {
      flow.setState(anyState(source, seed)).settle(demands[seed % 3 ? 0 : 1], flow.fileControls);
      const again = flow.setState(anyState(source, -seed)).solve(demands[0], flow.fileControls)!;
      const { point } = solved(source, anyState(source, -seed));
      expect([again.lossKw, again.re, again.live]).toEqual([point.lossKw, point.re, point.live]);
    }
  }
});

describe('supply', () => {
  /** The third bus has all three phases by its own line, or only the first two by a tie. */
  function twoWays(fit: (sketch: CircuitSketch, bus: string) => void) {
    const sketch = new CircuitSketch();
    const [source, bus] = [sketch.source(), sketch.bus()];
    sketch.line(source, bus, ABC, 1, { switchable: true, closed: false });
    sketch.line(source, bus, [1, 2], 1, { switchable: true });
    fit(sketch, bus);
    return sketch.toCase();
  }

  test('a phase that only a delta load joins to the others is dark', () => {
    const source = twoWays((sketch, bus) => sketch.load(bus, ABC, KV, 600, { connection: 'delta' }));
    const { dark, vPu, flow } = solved(source);
    expect([dark, vPu('b2.3'), [...flow.loadNodes]]).toEqual([['b2.3'], 0, [0, 0, 0, 1, 1, 1]]);
    expect(solved(source, meshed(source)).dark).toEqual([]);
  });

  test('a delta winding that lacks a phase feeds only the coil that has both', () => {
    const source = twoWays((sketch, bus) => {
      const low = sketch.bus(0.48);
      sketch.transformer(3, [
        winding(bus, [...ABC, 0], 'delta', KV, 500),
        winding(low, [...ABC, 0], 'wye', 0.48, 500),
      ]);
      sketch.load(low, [...ABC, 0], 0.48, 200);
    });
    expect(solved(source).dark).toEqual(['b2.3', 'b3.1', 'b3.3']);
    expectAgreement(source, today(source));
  });

  test('a generator keeps no dark phase alive', () => {
    const source = twoWays((sketch, bus) => sketch.generator(bus, [...ABC, 0], KV, 300, { model: 7 }));
    const { dark, point } = solved(source);
    expect(dark).toEqual(['b2.3']);
    expect(point.sources[0].pKw - point.lossKw).toBeCloseTo(-200, 5);
  });
});

/** One line to a load of 1,000 kW. */
function simple(fit: (sketch: CircuitSketch, bus: string) => void = () => {}, km = 4) {
  const sketch = new CircuitSketch();
  const [source, bus] = [sketch.source(), sketch.bus()];
  sketch.line(source, bus, ABC, km);
  sketch.load(bus, [...ABC, 0], KV, 1000, { daily: 0, yearly: 1 });
  sketch.parts.shapes.push(
    { id: 'loadshape.day', hoursEach: 1, p: [0.5, 0.8], q: [1, 0.25] },
    { id: 'loadshape.year', hoursEach: 1, p: [30, 40, 50], actual: true },
  );
  fit(sketch, bus);
  return sketch.toCase();
}

function delivered(point: PhasePoint) {
  const { pToKw, qToKvar } = point.branchFlow(0);
  return [-pToKw, -qToKvar].map((power) => Number(power.toFixed(4)));
}

describe('demand', () => {
  test('a step takes the daily shape, else the yearly, and wraps', () => {
    const source = simple((sketch, bus) => sketch.load(bus, [1, 0], KV / ROOT3, 10, { yearly: 1 }));
    const at = (step?: number) => delivered(solved(source, today(source), step).point);
    expect([at(), at(1), at(2), at(3), at(4)]).toEqual([
      [1010, 404],
      [530, 412],
      [840, 116],
      [550, 420],
      [830, 112],
    ]);
  });

  test('a shape takes no inverter past its limit', () => {
    const source = simple((sketch, bus) =>
      sketch.generator(bus, [...ABC, 0], KV, 2, { yearly: 1, maxKw: 35 }),
    );
    expect([1, 2].map((step) => delivered(solved(source, today(source), step).point)[0])).toEqual([470, 765]);
  });

  test('a bus’s power scales its elements, or is balanced where it has none', () => {
    const source = simple((sketch, bus) => sketch.line(bus, sketch.bus(), [1, 3], 1));
    const [first, second, third] = source.buses;
    const buses = [first, { ...second, pKw: 500, qKvar: 800, genKw: 90 }, { ...third, pKw: 60, qKvar: 24 }];
    const truth = simple((sketch, bus) => {
      sketch.parts.loads[0] = { ...sketch.parts.loads[0], kw: 500, kvar: 800 };
      sketch.generator(bus, [...ABC, 0], KV, 90);
      sketch.line(bus, sketch.bus(), [1, 3], 1);
      sketch.load('b3', [1, 3, 0], KV, 60);
    });
    expectAgreement({ ...source, buses }, today(source), truth);
  });

  test.each([
    { vPu: 1.02, kvar: undefined },
    { vPu: 1.1, kvar: 900 },
    { vPu: 0.95, kvar: -700 },
  ])('a generator holds $vPu pu as far as its kvar reach', ({ vPu, kvar }) => {
    const holds = { vPu, minKvar: -700, maxKvar: 900 };
    const source = simple((sketch, bus) => sketch.generator(bus, [...ABC, 0], KV, 200, { model: 3, holds }));
    const found = solved(source);
    const given = 400 + found.point.branchFlow(0).qToKvar;
    const mean = ABC.reduce((sum, node) => sum + found.vPu(`b2.${node}`) / 3, 0);
    expect(kvar ? given : mean).toBeCloseTo(kvar ?? vPu, 6);
    const generators = [{ ...source.circuit!.generators[0], kvar: given }];
    expectAgreement(source, today(source), withCircuit(source, { generators }));
  });

  test('a load with no voltage to rest at, beside the jump in its law, still gets a solution', () => {
    const at = (vMinPu: number) =>
      solved(simple((sketch, bus) => sketch.load(bus, [1, 0], 8.5, 100, { model: 3, kvar: -900, vMinPu })));
    const [inside, under] = [at(0.6).vPu('b2.1'), at(0.93).vPu('b2.1')];
    expect(under).toBeGreaterThan(inside + 0.005);
    const between = at((((inside + under) / 2) * KV) / ROOT3 / 8.5).vPu('b2.1');
    expect(Math.abs(between - (inside + under) / 2)).toBeLessThan(under - inside);
  });

  test('a load beyond what the line can carry has none, and spoils no later solution', () => {
    const source = simple(({ parts: { loads } }) => (loads[0] = { ...loads[0], vLowPu: 0, vMinPu: 0 }));
    const flow = new PhaseFlow(source);
    const heavy = flow.demand(source.buses.map((bus) => ({ ...bus, pKw: bus.pKw * 40 })));
    expect(flow.solve(heavy, flow.fileControls)).toBeNull();
    expect(flow.solve(flow.demand(source.buses), flow.fileControls)!.lossKw).toBe(
      solved(source).point.lossKw,
    );
  });
});
