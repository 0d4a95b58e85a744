import { describe, expect, it } from 'vitest';
import { BUS_DEFAULTS, scenarioPowers } from '../../src/core/model/case';
import { editCase } from '../../src/core/edit/case';
import { correlatedScenarios } from '../../src/core/scenarios/correlated';
import { dayShapes } from '../../src/core/scenarios/day';
import { readBuses, setNamed } from '../../src/core/scenarios/groups';
import { readProfile } from '../../src/core/scenarios/pasted';
import { profileScenarios } from '../../src/core/scenarios/profile';
import { randomScenarios } from '../../src/core/scenarios/random';
import { worstPointScenario } from '../../src/core/scenarios/worst';

const bus = (id, more = {}) => ({ ...BUS_DEFAULTS, id, kv: 11, pKw: 100, qKvar: 50, ...more });
const source = {
  name: 'five',
  branches: [],
  scenarios: [],
  buses: [
    bus('s', { source: true, pKw: 0, qKvar: 0 }),
    bus('a'),
    bus('b'),
    bus('c-1'),
    bus('d', { genKw: 40 }),
  ],
};

const factors = (scenarios, id) =>
  scenarios.map(({ changes }) => changes.find((c) => c.bus === id).pKw / 100);
const mean = (xs) => xs.reduce((a, b) => a + b) / xs.length;
const covariance = (xs, ys) => mean(xs.map((x, k) => x * ys[k])) - mean(xs) * mean(ys);
const sigma = (xs) => Math.sqrt(covariance(xs, xs));
const correlation = (xs, ys) => covariance(xs, ys) / sigma(xs) / sigma(ys);
const between = (scenarios, one, other) => correlation(factors(scenarios, one), factors(scenarios, other));

describe('random scenarios', () => {
  const draws = { count: 5000, spread: 'uniform', deviation: 0.4, seed: 3 };

  it('are uniform in the range, independent, and keep the power factor', () => {
    const made = randomScenarios(source, draws);
    const a = factors(made, 'a');
    expect(Math.min(...a)).toBeCloseTo(0.6, 2);
    expect(Math.max(...a)).toBeCloseTo(1.4, 2);
    expect(mean(a)).toBeCloseTo(1, 1.7);
    expect(sigma(a)).toBeCloseTo(0.4 / Math.sqrt(3), 2);
    expect(between(made, 'a', 'b')).toBeCloseTo(0, 1);
    expect(correlation(a.slice(1), a.slice(0, -1))).toBeCloseTo(0, 1);
    expect(made[7].changes[0].qKvar).toBeCloseTo(made[7].changes[0].pKw / 2, 5);
  });

  it('take only the two ends when asked', () => {
    const a = factors(randomScenarios(source, { ...draws, spread: 'extremes' }), 'a');
    expect(new Set(a)).toEqual(new Set([0.6, 1.4]));
    expect(mean(a)).toBeCloseTo(1, 1.5);
  });

  it('depend on the seed, and not on the count', () => {
    const first = (more) =>
      factors(randomScenarios(source, { ...draws, count: 3, ...more }), 'a').slice(0, 3);
    expect(first({ count: 30 })).toEqual(first({}));
    expect(first({ seed: 4 })).not.toEqual(first({}));
  });
});

describe('correlated scenarios', () => {
  const draws = { count: 5000, sigma: 0.2, correlation: 0.7, seed: 5 };

  it('have the mean, spread and correlation asked for', () => {
    const made = correlatedScenarios(source, draws);
    const a = factors(made, 'a');
    expect(mean(a)).toBeCloseTo(1, 1.7);
    expect(sigma(a)).toBeCloseTo(0.2, 1.8);
    expect(mean(a.map((x) => Number(Math.abs(x - 1) < 0.2)))).toBeCloseTo(0.683, 1.3);
    expect(between(made, 'a', 'd')).toBeCloseTo(0.7, 1.3);
    expect(correlatedScenarios(source, { ...draws, count: 1 })[0].changes).toEqual(made[0].changes);
  });

  it('tell within a group from between groups', () => {
    const made = correlatedScenarios(source, { ...draws, groups: [['a', 'b']], between: 0.2 });
    expect(between(made, 'a', 'b')).toBeCloseTo(0.7, 1.3);
    expect(between(made, 'c-1', 'd')).toBeCloseTo(0.7, 1.3);
    expect(between(made, 'a', 'd')).toBeCloseTo(0.2, 1);
  });

  it('never turn a load round, and refuse impossible correlations', () => {
    expect(Math.min(...factors(correlatedScenarios(source, { ...draws, sigma: 1 }), 'a'))).toBe(0);
    expect(() => correlatedScenarios(source, { ...draws, between: 0.9 })).toThrow(RangeError);
  });
});

describe('profiles', () => {
  it('have sun only by day, an evening peak in homes, and a wind that persists', () => {
    const { solar, homes, wind } = dayShapes(1);
    expect([solar[6], solar[12], solar[18], homes[19]]).toEqual([0, 1, 0, 1]);
    expect(dayShapes(1).wind).toEqual(wind);
    const days = Array.from({ length: 500 }, (_, seed) => dayShapes(seed).wind);
    expect([Math.min(...days.flat()), Math.max(...days.flat())]).toEqual([0, 1]);
    const at = (hour) => days.map((day) => day[hour]);
    expect(correlation(at(3), at(4))).toBeGreaterThan(0.7);
    expect(correlation(at(3), at(23))).toBeLessThan(0.2);
  });

  it('let the last group hold a load, and add new plant to what a bus has', () => {
    const scenarios = profileScenarios(
      source,
      [
        { target: 'load', factors: [1, 0.5] },
        { target: 'load', buses: ['b'], factors: [1, 2] },
        { target: 'generation', buses: ['d'], factors: [1, 0.25] },
        { target: 'generation', capacityKw: 200, factors: [0, 0.1] },
      ],
      'h',
    );
    expect(scenarios[0]).toEqual({ name: 'h0', changes: [] });
    const powers = scenarioPowers({ ...source, scenarios }, 'h1');
    expect(powers.map(({ qKvar }) => qKvar)).toEqual([0, 25, 100, 25, 25]);
    expect(powers.map(({ genKw }) => genKw)).toEqual([0, 20, 20, 20, 30]);
  });

  it.each([
    [
      'hour\tHomes\tPV\n00:00\t0,5\t0%\n01:00\t1\t80%\n',
      [
        { name: 'Homes', factors: [0.5, 1] },
        { name: 'PV', factors: [0, 0.8] },
      ],
    ],
    ['1.125\n1', [{ name: '1', factors: [1.125, 1] }]],
    ['a,b\n1,2\n3', { code: 'ragged-row', row: 3, found: 1, expected: 2 }],
    ['a\n1\n-2', { code: 'not-a-factor', row: 3, cell: '-2' }],
    ['a\n1\n\n2', { code: 'not-a-factor', row: 3, cell: '' }],
    ['0,5\n0,7', { code: 'unheaded-commas' }],
    ['a', { code: 'no-values' }],
    ['', { code: 'no-values' }],
  ])('reads %j', (pasted, read) => expect(readProfile(pasted)).toEqual(read));
});

describe('sets of scenarios', () => {
  it('name buses by id or range', () => {
    expect(readBuses(source, 'a-c-1, c-1 d zz')).toEqual({ buses: ['a', 'b', 'c-1', 'd'], unknown: ['zz'] });
  });

  it('are added whole or not at all, and deleted by name', () => {
    const scenarios = ['r1', 'r2', 'rain'].map((name) => ({ name, changes: [] }));
    const added = editCase(source, { type: 'add-scenarios', scenarios });
    expect(
      editCase(added, { type: 'add-scenarios', scenarios: [{ name: 'x', changes: [] }, scenarios[0]] }),
    ).toBe(added);
    expect(editCase(added, { type: 'delete-scenarios', names: setNamed(added, 'r') }).scenarios).toEqual([
      scenarios[2],
    ]);
  });

  it('keep, in a saved worst point, the scenario that it lies around', () => {
    const peak = {
      name: 'peak',
      changes: [
        { bus: 'a', pKw: 150 },
        { bus: 'b', pKw: 150 },
      ],
    };
    const point = { buses: [{ bus: 'b', loadZ: 1, genZ: 0, pKw: 210, qKvar: 70, genKw: 0, genKvar: 0 }] };
    const saved = worstPointScenario({ ...source, scenarios: [peak] }, 'peak', point, 'w');
    expect(scenarioPowers({ ...source, scenarios: [saved] }, 'w').map(({ pKw }) => pKw)).toEqual([
      0, 150, 210, 100, 100,
    ]);
  });
});
