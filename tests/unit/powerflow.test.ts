import { describe, expect, test } from 'vitest';
import { SwitchSpace } from '../../src/core/topology/space';
import { todayOpen } from '../../src/core/model/case';
import type { Case } from '../../src/core/model/case';
import { compileLoading } from '../../src/core/model/loading';
import { compileNetwork } from '../../src/core/model/network';
import { flow } from '../../src/core/studies/flow';
import { violationOf } from '../../src/core/evaluation/limits/violations';
import { lossAtLeast } from '../../src/core/proof/enclosure';
import { Slave } from '../../src/core/evaluation/slave/slave';
import { allStates } from '../../src/core/topology/trees';
import { sketch } from '../support/build';
import { bundled } from '../support/cases';
import { solveCircuit } from '../support/circuit';
import { randomCase, seeds } from '../support/random-case';

const STATES = { radial: todayOpen, meshed: () => [] };

describe.each(Object.entries(STATES))('on random %s networks', (_, openOf) => {
  test('voltages, currents, source powers and loss match an independent circuit solver', () => {
    let compared = 0;
    for (const seed of seeds(250)) {
      const source = randomCase(seed);
      const truth = solveCircuit(source, openOf(source));
      if (!truth) continue;
      const [ours] = flow(source, { open: openOf(source) }).scenarios;
      expect(ours.lossKw, source.name).toBeCloseTo(truth.lossKw, 4);
      expect(ours.branches.reduce((sum, branch) => sum + branch.lossKw, 0)).toBeCloseTo(truth.lossKw, 4);
      ours.buses.forEach((bus, i) => expect(bus.vPu).toBeCloseTo(truth.vPu[i], 8));
      ours.branches.forEach(({ id, currentA }) =>
        expect(currentA).toBeCloseTo(truth.currentA.get(id) ?? 0, 4),
      );
      ours.sources.forEach(({ pKw, qKvar }, k) => {
        expect(pKw).toBeCloseTo(truth.sources[k][0], 4);
        expect(qKvar).toBeCloseTo(truth.sources[k][1], 4);
      });
      compared++;
    }
    expect(compared).toBeGreaterThan(200);
  });

  test('the multipliers match finite differences', () => {
    let compared = 0;
    for (const seed of seeds(150)) {
      const source = randomCase(seed);
      const solve = (changed: Case) => flow(changed, { open: openOf(source) }).scenarios[0];
      const slope = (i: number, field: 'pKw' | 'qKvar') => {
        const [up, down] = [0.05, -0.05].map(
          (step) =>
            solve({
              ...source,
              buses: source.buses.with(i, { ...source.buses[i], [field]: source.buses[i][field] + step }),
            }).lossKw!,
        );
        return (up - down) / 0.1;
      };
      for (const [i, bus] of solve(source).buses.entries()) {
        expect(bus.lambda, source.name).toBeCloseTo(slope(i, 'pKw'), 4);
        expect(bus.mu, source.name).toBeCloseTo(slope(i, 'qKvar'), 4);
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(900);
  });
});

test('each kind of limit is reported where it is broken, in its own unit', () => {
  const source = sketch(
    [
      { pMaxKw: 100, qMinKvar: 900 },
      { pKw: 1000, vMinPu: 0.995 },
      { vMaxPu: 0.95 },
      { source: true, pMinKw: 5, qMaxKvar: -1 },
    ],
    [
      [1, 2, { maxA: 50 }],
      [2, 3],
      [3, 4, { closed: false }],
    ],
  );
  const { violations } = flow(source).scenarios[0];
  expect(
    violations.map(({ kind, bus, branch, limit }) => `${kind} ${bus ?? branch} ${limit}`).toSorted(),
  ).toEqual([
    'current 1 50',
    'pmax 1 100',
    'pmin 4 5',
    'qmax 4 -1',
    'qmin 1 900',
    'vmax 3 0.95',
    'vmin 2 0.995',
  ]);
  expect(violations.find(({ kind }) => kind === 'current')?.value).toBeCloseTo(58.327, 3);
});

test('unfed buses are named, and the rest is still solved', () => {
  const result = flow(bundled('ring5'), { open: ['2', '5'] });
  expect(result).toMatchObject({ radial: false, unfed: ['3', '4', '5'], loops: [] });
  expect(result.scenarios[0].lossKw).toBeCloseTo(10.2062, 4);
  expect(result.scenarios[0].buses[2].vPu).toBeNull();
});

test('a loop of zero impedance is solved, unless it joins unequal voltages', () => {
  const zero = { rOhm: 0, xOhm: 0 };
  const looped = (tap: number) =>
    flow(
      sketch(
        [{}, {}, { pKw: 1000 }],
        [
          [1, 2, zero],
          [1, 2, { ...zero, tap }],
          [2, 3],
        ],
      ),
    ).scenarios[0];
  expect(looped(1).lossKw).toBeCloseTo(10.2062, 4);
  expect(looped(1.02).converged).toBe(false);
});

test('the interval bound is never above the loss of a feasible topology', () => {
  let feasible = 0;
  for (const seed of seeds(300)) {
    const source = randomCase(seed);
    const network = compileNetwork(source);
    const slave = new Slave(network);
    for (const state of allStates(new SwitchSpace(network))) {
      const point = slave.setTopology(state).solve(compileLoading(source));
      if (!point || violationOf(network, point).largest > 0) continue;
      expect(lossAtLeast(slave.tree), source.name).toBeLessThanOrEqual(point.loss + 1e-8);
      feasible++;
    }
  }
  expect(feasible).toBeGreaterThan(2000);
});
