import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../src/core/model/random';
import { emptyResult, foldEvents } from '../../src/core/run/result';
import { isFloor } from '../../src/core/run/standing';
import { flow, flowSeries, solve } from '../../src/index';
import type { Case, RunEvent, SolveOptions } from '../../src/index';
import { sketch } from '../support/build';
import { bundled } from '../support/cases';
import { Oracle } from '../support/oracle';
import { randomCase, seeds } from '../support/random-case';

function withShapes(source: Case, seed: number, steps: number): Case {
  const random = seededRandom(seed + 1000);
  const shapes = ['a', 'b', 'c', 'sun'].map((name) => ({
    name,
    factors: Array.from({ length: steps }, () => (name === 'sun' ? random() : 0.1 + 1.2 * random() ** 2)),
  }));
  const buses = source.buses.map((bus, i) => ({
    ...bus,
    loadProfile: shapes[i % 3].name,
    genProfile: 'sun',
  }));
  return { ...source, buses, scenarios: [], profiles: { shapes, hours: 1 } };
}

/** Two rungs and an end tie between two feeders, with nothing but loads and generation. */
function plainCase(seed: number): Case {
  const random = seededRandom(seed);
  const buses = Array.from({ length: 9 }, (_, i) => ({
    source: i === 0,
    pKw: 600 * random(),
    qKvar: 200 * random(),
    genKw: random() < 0.3 ? 1500 * random() : 0,
  }));
  const ends = ['12', '23', '34', '45', '16', '67', '78', '89', '37', '59'];
  return sketch(
    buses,
    ends.map(([a, b], e) => [+a, +b, { closed: e < 8, rOhm: 0.2 + random(), xOhm: random() }]),
  );
}

/** Every feasible state's value, least first, from the power flow of each state at each step. */
function truthOf(source: Case, options: SolveOptions) {
  const rows = [...new Oracle(source, {}).states()]
    .map(({ open }) => ({ open, ...flowSeries(source, { open, limits: options.limits }) }))
    .filter(({ lossKw, breach }) => lossKw.every((each, s) => each >= 0 && !breach[s]));
  const least = rows[0]?.lossKw.map((_, s) => Math.min(...rows.map(({ lossKw }) => lossKw[s])));
  const valueOf = (lossKw: readonly number[]) =>
    Math.max(...lossKw.map((each, s) => each - (options.objective === 'regret' ? least[s] : 0)));
  const values = new Map(rows.map(({ open, lossKw }) => [open.join(), valueOf(lossKw)]));
  const sorted = [...values.values()].toSorted((a, b) => a - b);
  return {
    values,
    sorted,
    gapKw: 1e-4 * (options.objective === 'regret' ? Math.max(...(least ?? [])) : sorted[0]) + 2e-6,
  };
}

/** Holds the answer, and the account after every event, to the truth. */
async function check(source: Case, given: SolveOptions) {
  const options = { steps: 'all', threads: 1, ...given };
  const { values, sorted, gapKw } = truthOf(source, options);
  const events: RunEvent[] = [];
  const result = await solve(source, options, { onEvent: (event) => events.push(event) });
  let soFar = emptyResult('benders');
  for (const event of sorted.length > 0 ? events : []) {
    soFar = foldEvents(soFar, [event]);
    expect(soFar.lowerBoundKw ?? 0).toBeLessThanOrEqual(sorted[0] + 1e-6);
    if (!soFar.open) continue;
    const trueKw = values.get(soFar.open.join())!;
    expect(soFar.objectiveKw).toBeLessThanOrEqual(trueKw + 1e-6);
    expect(soFar.regretAtMostKw ?? soFar.objectiveKw).toBeGreaterThanOrEqual(trueKw - 1e-6);
  }
  expect(result.status).toBe(sorted.length > 0 ? 'optimal' : 'infeasible');
  if (!result.open) return result;
  expect(values.get(result.open.join())).toBeLessThanOrEqual(sorted[0] + gapKw);
  expect(result.gap! * (gapKw - 2e-6) * 1e4).toBeLessThanOrEqual(gapKw);
  expect(isFloor(options, result)).toBe(false);
  for (const [k, { objectiveKw }] of (result.best ?? []).entries())
    expect(Math.abs(objectiveKw - sorted[k])).toBeLessThanOrEqual(gapKw);
  return result;
}

const COUNT = Number(process.env.OPENPOINT_SEEDS ?? 2);

describe.each(['worst', 'regret'] as const)('%s over many steps', (objective) => {
  it.each(seeds(COUNT, 4))('matches enumeration on random network %i', async (seed) => {
    const source = withShapes(randomCase(seed), seed, 210);
    await check(source, { objective });
  });

  it.each(seeds(COUNT))('matches it on plain network %i, with a list or moved limits', async (seed) => {
    const rules: SolveOptions = seed % 2 ? { best: 3 } : { limits: 'no-worse' };
    const plain = plainCase(seed);
    const source = {
      ...plain,
      buses: plain.buses.map((bus) => ({ ...bus, vMinPu: seed % 2 ? 0.9 : 0.975 })),
    };
    const result = await check(withShapes(source, seed, 210), { objective, ...rules });
    expect(result.best?.length ?? 3).toBe(3);
  });
});

it('says that a regret without a proof is only a floor', async () => {
  const source = withShapes(plainCase(1), 1, 60);
  const options = { steps: 'all', objective: 'regret', method: 'exchange' } as const;
  const result = await solve(source, options);
  expect(result).toMatchObject({ status: 'feasible', lowerBoundKw: null });
  expect(isFloor(options, result)).toBe(true);
});

describe('steps by phase', () => {
  const source = bundled('unbalanced30');
  const steps = [3, 6, 9, 12, 15, 19, 21];
  const lock = ['line.t3', 'line.t4'];

  it.each(['held', 'on', 'off'] as const)('are priced as each is alone, with controls %s', (controls) => {
    const options = { open: ['line.m6', 'line.t2', 'line.t3', 'line.t4'], controls, vMinPu: 0.985 };
    const all = flow(source, { ...options, steps });
    const alone = steps.map((step) => flow(source, { ...options, step }));
    expect(all.scenarios.map(({ lossKw, violations, phases }) => [lossKw, violations, phases?.taps])).toEqual(
      alone.map(({ scenarios: [{ lossKw, violations, phases }] }) => [lossKw, violations, phases?.taps]),
    );
    expect(all.movedLimits).toHaveLength(
      new Set(alone.flatMap(({ movedLimits = [] }) => movedLimits.map(({ bus, node }) => `${bus}.${node}`)))
        .size,
    );
    expect(all.movedLimits?.length).toBeGreaterThan(0);
  });

  it.each(['sum', 'worst', 'regret'] as const)('give the best state by %s', async (objective) => {
    const options = { lock, steps };
    const listed = (await solve(source, { lock, step: 3, best: 100 })).best ?? [];
    const rows = listed
      .map(({ open }) => flow(source, { steps, open }).scenarios)
      .filter((row) => row.every(({ violations }) => violations.length === 0))
      .map((row) => row.map(({ lossKw }) => lossKw!));
    const least = steps.map((_, s) => (objective === 'regret' ? Math.min(...rows.map((row) => row[s])) : 0));
    const values = rows.map((row) =>
      objective === 'sum' ? row.reduce((a, b) => a + b) : Math.max(...row.map((each, s) => each - least[s])),
    );
    const result = await solve(source, { ...options, objective });
    expect(rows.length).toBeGreaterThan(3);
    expect(result.status).toBe('optimal');
    expect(result.objectiveKw).toBeCloseTo(Math.min(...values), 6);
    expect(result.settled).toHaveLength(steps.length);
  });

  it('stop while today is being settled', async () => {
    const result = await solve(source, { steps: 'all' }, { signal: AbortSignal.abort() });
    expect(result.reason?.code).toBe('stopped');
    expect(result.status).toBe('unknown');
  });
});
