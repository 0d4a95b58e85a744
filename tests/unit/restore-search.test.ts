import { describe, expect, test } from 'vitest';
import { Slave } from '../../src/core/evaluation/slave/slave';
import { violationOf } from '../../src/core/evaluation/limits/violations';
import type { Solver } from '../../src/core/lp/solver';
import { searchRestoration } from '../../src/core/methods/restore/restore';
import type { Case } from '../../src/core/model/case';
import { Clock } from '../../src/core/run/clock';
import { restoreAll } from '../../src/core/studies/outages/all';
import { OutageSetting } from '../../src/core/studies/outages/setting';
import type { RestoreOptions } from '../../src/core/studies/outages/types';
import { loadSolver } from '../../src/highs/solver';
import { sketch } from '../support/build';
import { bundled } from '../support/cases';
import { seeds } from '../support/random-case';
import { finish, restoreOnSeed } from '../support/random-outages';

const solver = await loadSolver();
const feeder33 = bundled('feeder33');

interface Trial extends RestoreOptions {
  readonly only?: 'listing' | 'master';
  readonly pauses?: number;
  readonly solver?: Solver;
}

function search(
  source: Case,
  fault: string,
  { only, pauses = Infinity, solver: own, ...options }: Trial = {},
) {
  const setting = new OutageSetting(source, options);
  const { network, loadings, worth, outages } = setting;
  const outage = outages.of(setting.branchesOf([fault])[0]);
  let asked = 0;
  const clock = new Clock(Infinity, undefined, () => ++asked > pauses);
  const task = { network, loadings, outage, worth, maxSwitchings: Infinity, clock, solver: own ?? solver };
  const answer = finish(searchRestoration(task, only));
  const { decision } = answer;
  const point = decision && new Slave(network).setTopology(decision).solve(loadings[0]);
  return {
    ...answer,
    dark: decision && setting.worthOf(outages.darkIn(decision)),
    violation: point && violationOf(network, point).largest,
  };
}

test('every fault of feeder33 is proven, at the values found by trying every tree', () => {
  const known: Record<string, number[]> = { 1: [3715, 0], 2: [1280, 7], 29: [200, 4], 22: [0, 5] };
  for (const branch of [3, 4, 5, 23, 24, 30, 31]) known[branch] = [0, 3];
  const { faults } = finish(restoreAll(feeder33, { brief: true }, undefined, solver));
  expect(faults).toHaveLength(32);
  for (const { branch, status, unservedKw, switchings } of faults)
    expect([branch, status, unservedKw, switchings]).toEqual([
      branch,
      'optimal',
      ...(known[branch] ?? [0, 1]),
    ]);
  expect(faults[1].unfed).toEqual(seeds(8, 24).map(String));
  expect(faults[28].unfed).toEqual(['29']);
});

test('the listing and the master each equal brute force on random networks', () => {
  const results = seeds(30).map((seed) => restoreOnSeed(seed, solver));
  expect(results.flatMap(({ differences }) => differences)).toEqual([]);
  expect(new Set(results.map(({ kind }) => kind)).size).toBe(4);
}, 60_000);

describe.each(['listing', 'master'] as const)('the %s', (only) => {
  test('keeps the limits and a true bound when it is stopped', () => {
    for (const pauses of [0, 3]) {
      const { status, dark, bound, violation } = search(feeder33, '2', { only, pauses });
      expect([status, violation]).toEqual(['feasible', 0]);
      expect(dark).toBeGreaterThanOrEqual(1280);
      expect(bound).toBeLessThanOrEqual(1280);
    }
  });

  /** 1 MW at bus 2 is cut off, and its tie drops 12% of the voltage unless something makes up for it. */
  const weakTie = (bus: object, more: object[] = []) =>
    sketch(
      [{}, { pKw: 1000, qKvar: 500, ...bus }, ...more],
      [[1, 2], [1, 2, { closed: false, rOhm: 6, xOhm: 9 }], ...more.map((): [number, number] => [2, 3])],
    );

  test('counts on dispatch, and proves where it is not enough', () => {
    expect(search(weakTie({}), '1', { only })).toMatchObject({ status: 'optimal', dark: 1000 });
    expect(search(weakTie({ qMaxKvar: 500 }), '1', { only })).toMatchObject({ status: 'optimal', dark: 0 });
    expect(search(weakTie({ qMaxKvar: 20 }), '1', { only })).toMatchObject({ status: 'optimal', dark: 1000 });
  });

  test('feeds a generator that is worth nothing, where the load needs it', () => {
    const helped = weakTie({}, [{ genKw: 600 }]);
    expect(search(helped, '1', { only })).toMatchObject({ status: 'optimal', dark: 0 });
  });

  test('proves that no state keeps the limits', () => {
    const { status, decision } = search(feeder33, '17', { only, vMinPu: 0.999 });
    expect([status, decision]).toEqual(['infeasible', null]);
  });
});

test("the master takes nothing on its solver's word", () => {
  const lying: Solver = {
    create(columns, rows) {
      const model = solver.create(columns, rows);
      return Object.assign(model, {
        solve: () => ({ status: 'infeasible', ray: new Float64Array(rows.length) }),
      });
    },
  };
  const ring = sketch(
    [{}, { pKw: 100 }, { pKw: 4000 }, { pKw: 100 }],
    [
      [1, 2],
      [2, 3],
      [1, 4],
      [4, 2, { closed: false, maxA: 50 }],
    ],
  );
  expect(search(ring, '1', { only: 'master', solver: lying })).toMatchObject({
    status: 'optimal',
    dark: 4000,
  });
});
