import { describe, expect, it } from 'vitest';
import type { Case } from '../../src/core/model/case';
import { compileLoading } from '../../src/core/model/loading';
import { seededRandom } from '../../src/core/model/random';
import { meshedFloor } from '../../src/core/proof/meshed-floor';
import { problemOf } from '../../src/core/run/problem';
import { scheduleSteps } from '../../src/core/studies/schedule/schedule';
import type { ScheduleContext } from '../../src/core/studies/schedule/schedule';
import type { Operation, ScheduleOptions, ScheduleResult } from '../../src/core/studies/schedule/types';
import { loadSolver } from '../../src/highs/solver';
import { flow, schedule } from '../../src/index';
import { bundled } from '../support/cases';
import { Oracle } from '../support/oracle';
import type { State } from '../support/oracle';
import { randomCase, seeds, withControls } from '../support/random-case';
import { untidy } from '../support/untidy';

const solver = await loadSolver();
const STEPS = 7;
const SEEDS = 14;

function run(source: Case, options: ScheduleOptions, context: Partial<ScheduleContext> = {}) {
  const seen: ScheduleResult[] = [];
  const emit: ScheduleContext['emit'] = (event) => event.type === 'result' && seen.push(event.result);
  const steps = scheduleSteps(source, options, { solver, emit, ...context });
  for (;;) {
    const { done, value } = steps.next();
    if (done) return { result: value, seen };
  }
}

/** A random network with profiles, and the same with each step spelt out as a scenario. */
function drawJob(seed: number) {
  const random = seededRandom(seed + 7e6);
  const plain = { ...randomCase(seed), scenarios: [] };
  const network = seed % 3 === 0 ? { ...untidy(plain, seed), scenarios: [] } : plain;
  const each = (draw: (k: number) => number) => Array.from({ length: STEPS }, (_, k) => draw(k));
  const shapes = ['a', 'b', 'c'].map((name) => ({ name, factors: each(() => 0.05 + 1.1 * random() ** 2) }));
  const hours = each(() => [0.25, 1, 3][Math.floor(3 * random())]);
  const days = [0, 0, 1, 31, 31, 60, 61];
  const buses = network.buses.map((bus, i) => ({ ...bus, loadProfile: shapes[i % 2].name, genProfile: 'c' }));
  const branches = network.branches.map((branch, e) => ({ ...branch, remote: e === 0 || random() < 0.8 }));
  const source = {
    ...network,
    buses,
    branches,
    profiles: { shapes, hours, minutes: each((k) => 1440 * days[k] + k) },
  };
  const scenarios = shapes[0].factors.map((_, k) => ({
    name: `t${k}`,
    changes: buses.map(({ id, pKw, qKvar, genKw, genKvar }, i) => {
      const [load, sun] = [shapes[i % 2].factors[k], shapes[2].factors[k]];
      return { bus: id, pKw: pKw * load, qKvar: qKvar * load, genKw: genKw * sun, genKvar: genKvar * sun };
    }),
  }));
  const every = (['step', 'step', 'day', 'month', 'season'] as const)[seed % 5];
  const starts = { step: [0, 1, 2, 3, 4, 5, 6], day: [0, 2, 3, 5, 6], month: [0, 3, 5], season: [0, 5] }[
    every
  ];
  const remoteOnly = seed % 4 === 1;
  const lock = remoteOnly ? branches.filter(({ remote }) => !remote).map(({ id }) => id) : [];
  const oracle = new Oracle({ ...network, scenarios }, { scenarios: ['all'], lock });
  // The oracle prices `base` too, so each step gets one of its own.
  const oracles = scenarios.map(({ changes }) => {
    const at = network.buses.map((bus, i) => ({ ...bus, ...changes[i] }));
    return new Oracle({ ...network, buses: at }, { lock });
  });
  const kwhOf = (state: State) =>
    oracles.map((step, k) => {
      const priced = step.price(state);
      return priced && priced.excess <= 1e-9 ? hours[k] * priced.lossesKw[0] : Infinity;
    });
  return {
    source,
    every,
    remoteOnly,
    starts,
    oracle,
    kwhOf,
    share: [0, 0.002, 0.02, 0.2][Math.floor(4 * random())],
  };
}

function switchingsBetween({ source }: Oracle, a: State, b: State) {
  const settingOf = ({ open, openEnds }: State, { id, openAt, closed }: Case['branches'][number]) =>
    open.includes(id) ? (openEnds?.[id] ?? (closed ? 'from' : (openAt ?? 'both'))) : 'closed';
  return source.branches.filter((branch) => settingOf(a, branch) !== settingOf(b, branch)).length;
}

/** Every state against every other, at each step where the switches may move. */
function leastCost(oracle: Oracle, states: State[], kwh: number[][], starts: number[], cost: number) {
  const moves = states.map((a) => states.map((b) => cost * switchingsBetween(oracle, a, b)));
  let values = states.map((state) => cost * switchingsBetween(oracle, oracle.today, state));
  for (let k = 0; k < STEPS; k++) {
    const before = values;
    values = before.map(
      (value, j) =>
        kwh[j][k] + (starts.includes(k) ? Math.min(...before.map((v, i) => v + moves[i][j])) : value),
    );
  }
  return Math.min(...values);
}

function expectTrue({ status, costKwh, lowerBoundKwh }: Operation, truth: number, label: string) {
  const slack = 1e-6 + 1e-6 * (truth < Infinity ? truth : 0);
  expect(lowerBoundKwh ?? 0, label).toBeLessThanOrEqual(truth + slack);
  expect(costKwh ?? Infinity, label).toBeGreaterThanOrEqual(truth - slack);
  if (status === 'infeasible') expect(truth, label).toBe(Infinity);
  if (status === 'optimal') expect(costKwh, label).toBeLessThanOrEqual(truth * (1 + 1e-4) + slack);
}

describe('a schedule', () => {
  it('matches enumeration with dynamic programming, and no bound ever lies above that', () => {
    const tally = { jobs: 0, moving: 0, infeasible: 0, provenByLists: 0 };
    for (const seed of seeds(SEEDS)) {
      const { source, every, remoteOnly, starts, oracle, kwhOf, share } = drawJob(seed);
      if (oracle.source.branches.filter(({ switchable }) => switchable).length > 12) continue;
      const states = [...oracle.states()];
      if (states.length > 120) continue;
      const kwh = states.map(kwhOf);
      const free = leastCost(oracle, states, kwh, [0, 1, 2, 3, 4, 5, 6], 0);
      const switchingKwh = free < Infinity ? (share * free) / STEPS : 1;
      const [least, single] = [starts, [0]].map((each) => leastCost(oracle, states, kwh, each, switchingKwh));
      for (const effort of [{}, { exhaustiveWork: 0, poolWork: 1e7 }]) {
        const label = `seed ${seed}, ${JSON.stringify(effort)}`;
        const { result, seen } = run(source, { switchingKwh, every, remoteOnly }, { effort });
        for (const soFar of seen) {
          expectTrue(soFar, least, label);
          expectTrue(soFar.single, single, `${label}, single`);
          expectTrue(soFar.free, free, `${label}, free`);
        }
        const isSettled = ['optimal', 'infeasible'].includes(result.status);
        if (!('exhaustiveWork' in effort)) expect(isSettled, label).toBe(true);
        else if (isSettled) tally.provenByLists++;
        if (least === Infinity) continue;
        const parts = result.periods.map((period, k) => {
          expect(starts, label).toContain(period.first - 1);
          expect(oracle.admits(period), label).toBe(true);
          const moved = switchingsBetween(oracle, result.periods[k - 1] ?? oracle.today, period);
          return kwhOf(period)
            .slice(period.first - 1, period.last)
            .reduce((a, b) => a + b, switchingKwh * moved);
        });
        expect(Math.abs(parts.reduce((a, b) => a + b, 0) - result.costKwh!), label).toBeLessThan(
          1e-6 * (1 + least),
        );
        if (result.periods.length > 1) tally.moving++;
      }
      tally.jobs++;
      if (least === Infinity) tally.infeasible++;
    }
    expect(Math.min(tally.moving, tally.infeasible)).toBeGreaterThan(1);
    expect(tally.provenByLists).toBeGreaterThan(0.9 * tally.jobs);
  }, 120_000);

  it('has the same bounds by lists as by pricing every state, with a dispatch and with moved limits', () => {
    const proven = [];
    for (const seed of seeds(2, 2)) {
      const { source } = drawJob(seed);
      const job = seed % 2 ? withControls(source, seed) : source;
      const options = { switchingKwh: 0.01, steps: '1:3', limits: seed % 2 ? 'strict' : 'no-worse' } as const;
      const [all, listed] = [{}, { exhaustiveWork: 0 }].map((effort) => run(job, options, { effort }).result);
      expect(listed.lowerBoundKwh ?? 0, `seed ${seed}`).toBeLessThanOrEqual((all.costKwh ?? Infinity) + 1e-6);
      expect(listed.costKwh ?? Infinity, `seed ${seed}`).toBeLessThanOrEqual(
        1.0001 * (all.costKwh ?? Infinity) + 1e-6,
      );
      if (all.status === 'optimal') proven.push(seed % 2);
    }
    expect(proven).toContain(0);
    expect(proven).toContain(1);
  }, 60_000);

  it("starts from a floor near a feeder's least loss, and under it", () => {
    const source = bundled('feeder33');
    const floorKw = meshedFloor(problemOf(source, {}).space)(compileLoading(source));
    expect(floorKw).toBeLessThan(139.55);
    expect(floorKw).toBeGreaterThan(110);
  });

  it("keeps today's state when it is stopped at once", () => {
    const source = bundled('feeder33-day');
    const { result } = run(source, { scenarios: ['h*'], switchingKwh: 2 }, { stopped: () => true });
    const today = flow(source, { scenarios: ['h*'] }).scenarios.reduce((sum, { lossKw }) => sum + lossKw!, 0);
    expect(result).toMatchObject({ status: 'feasible', reason: { code: 'stopped' }, switchings: 0 });
    expect(result.costKwh).toBeCloseTo(today, 6);
  });

  it('takes a cost in money at a price', async () => {
    const result = await schedule(bundled('ring5'), { scenarios: ['all'], switchingCost: 0.02, price: 80 });
    expect(result.switchingKwh).toBe(0.25);
    expect(result.costMoney).toBeCloseTo(0.08 * result.costKwh!, 9);
  });

  it('prices a case with phases by its own power flow', async () => {
    const source = bundled('unbalanced30');
    const result = await schedule(source, { scenarios: ['base'], switchingKwh: 0 });
    const [{ lossKw }] = flow(source, { open: result.periods[0].open }).scenarios;
    expect(result.status).toBe('optimal');
    expect(result.costKwh).toBeCloseTo(lossKw!, 4);
    expect(result.costKwh).toBeLessThan(result.today!.energyKwh);
  });

  it.each<[ScheduleOptions, string, RegExp]>([
    [{ switchingKwh: 1 }, 'needs-steps', /no profiles/],
    [{ scenarios: ['all'] }, 'one-switching-cost', /in one way/],
    [{ scenarios: ['all'], switchingKwh: 1, switchingCost: 1, price: 1 }, 'one-switching-cost', /in one way/],
    [{ scenarios: ['all'], switchingCost: 1 }, 'needs-option', /price/],
    [{ scenarios: ['all'], switchingKwh: -1 }, 'bad-value', /switching-kwh/],
    [{ scenarios: ['all'], switchingKwh: 1, remoteOnly: true }, 'no-remote', /remote-controlled/],
    [{ scenarios: ['all'], switchingKwh: 1, every: 'month' }, 'needs-dates', /dates/],
  ])('refuses %j', async (options, code, message) => {
    await expect(schedule(bundled('ring5'), options)).rejects.toMatchObject({
      faults: [{ code }],
      message: expect.stringMatching(message),
    });
  });
});
