/**
 * Unless a test says otherwise, each optimum is from enumerating every radial topology with an AC power flow.
 * Ferreira (2017) also prints, to two decimals, those of the three feeders' base cases and of its Tables 4.4 and 4.7.
 */
import { describe, expect, test } from 'vitest';
import { flow, solve } from '../../src/index';
import type { Case, Solution, SolveOptions } from '../../src/index';
import { ids, withBranch } from '../support/build';
import { bundled, hasOutside, outside } from '../support/cases';

function expectProven(result: Solution, lossKw: number) {
  expect(result).toMatchObject({ status: 'optimal', method: 'benders', reason: null });
  expect(result.objectiveKw).toBeGreaterThan(lossKw - 1e-3);
  expect(result.objectiveKw).toBeLessThan(lossKw * 1.0001);
  expect(result.lowerBoundKw).toBeLessThan(lossKw + 1e-3);
  expect(result.gap).toBeLessThanOrEqual(1e-4);
}

test.each<[string, SolveOptions, number, string?]>([
  ['ring5', {}, 31.6359, '3'],
  ['ring5', { scenarios: ['day'] }, 50.0338, '2'],
  ['ring5', { scenarios: ['night'] }, 50.0338, '4'],
  ['ring5', { scenarios: ['day', 'night'] }, 116.6721, '3'],
  ['feeder16', {}, 466.1267, '7,8,16'],
  ['feeder16', { scenarios: ['s1'] }, 271.8275, '4,7,8'],
  ['feeder16', { scenarios: ['s2'] }, 390.2801, '7,14,16'],
  ['feeder16', { scenarios: ['s*'] }, 665.7479, '7,8,16'],
  ['feeder33', {}, 139.5513, '7,9,14,32,37'],
  ['feeder33', { scenarios: ['s1'] }, 178.701, '7,9,14,31,37'],
  ['feeder33', { scenarios: ['s2'] }, 118.6418, '7,9,14,28,31'],
  ['feeder33', { scenarios: ['all'] }, 446.8378, '7,9,14,28,32'],
  ['feeder33', { vMinPu: 0.94 }, 139.9782, '7,9,14,28,32'],
  ['feeder33', { maxSwitchings: 0 }, 202.6771, '33,34,35,36,37'],
  ['feeder33', { maxSwitchings: 2 }, 153.4933, '8,33,34,36,37'],
  ['feeder33', { maxSwitchings: 4 }, 144.5373, '7,11,34,36,37'],
  ['feeder33', { maxSwitchings: 6 }, 142.1654, '7,9,14,36,37'],
  ['feeder33', { lock: ['7', '9'] }, 143.7111, '11,28,32,33,34'],
  ['feeder69', {}, 99.6204],
  ['feeder69', { scenarios: ['all'] }, 307.6232],
])('%s with %j is proven at %f kW', async (name, options, lossKw, open) => {
  const result = await solve(bundled(name), options);
  expectProven(result, lossKw);
  if (open) expect(result.open).toEqual(ids(open));
});

test('a rating moves the optimum', async () => {
  expectProven(await solve(withBranch(bundled('feeder33'), '18', { maxA: 55 })), 143.7111);
});

test('an impossible limit is proven so, with the topology that comes closest', async () => {
  const result = await solve(bundled('feeder33'), { vMinPu: 0.95 });
  expect(result).toMatchObject({
    status: 'infeasible',
    open: null,
    lowerBoundKw: null,
    closest: { proven: true },
  });
  const [closest] = result.closest!.scenarios;
  expect(closest.vMinPu).toBeCloseTo(0.94129, 5);
  expect(result.reason?.violations?.[0]).toMatchObject({ kind: 'vmin', bus: closest.vMinBus, limit: 0.95 });
});

// These two losses are from this project's own `enumerate`.
test.each([
  [1.05, 217.7007],
  [1.04, 342.9854],
])('noon with twice the sun, under %f pu, needs few exclusions', async (vMaxPu, lossKw) => {
  const day = bundled('feeder33-day');
  const noon = day.scenarios.find(({ name }) => name === 'h12')!;
  const changes = noon.changes.map((change) => ({ ...change, genKw: 2 * (change.genKw ?? 0) }));
  const sunny: Case = { ...day, scenarios: [{ name: 'h12', changes }] };
  const result = await solve(sunny, { scenarios: ['h12'], vMaxPu });
  expectProven(result, lossKw);
  expect(result.excluded).toBeLessThan(500);
});

test('LI and LS draw a curve, and the runners-up are priced and in order', async () => {
  const source = bundled('feeder33');
  const { trace, runnersUp, objectiveKw } = await solve(source);
  expect(new Set(trace.map((point) => point.lowerKw)).size).toBeGreaterThan(8);
  expect(new Set(trace.map((point) => point.upperKw)).size).toBeGreaterThan(3);
  const losses = runnersUp.map(({ open }) => flow(source, { open }).scenarios[0].lossKw!);
  expect(losses).toHaveLength(10);
  expect(runnersUp.map((each) => each.objectiveKw)).toEqual(losses.toSorted((a, b) => a - b));
  expect(losses[0]).toBeGreaterThan(objectiveKw!);
});

test('stopped early, a run gives its best topology, a true bound and the gap', async () => {
  const stop = new AbortController();
  const onEvent = (event) => event.type === 'iteration' && event.point.lowerKw > 100 && stop.abort();
  const result = await solve(bundled('feeder33'), {}, { signal: stop.signal, onEvent });
  expect(result).toMatchObject({ status: 'feasible', reason: { code: 'stopped' } });
  expect(result.lowerBoundKw).toBeGreaterThan(100);
  expect(result.lowerBoundKw).toBeLessThan(139.5513);
  expect(result.gap).toBeCloseTo(1 - result.lowerBoundKw! / result.objectiveKw!, 12);
});

test.each(['benders', 'ferreira', 'exchange', 'enumerate'] as const)(
  '%s keeps to a time limit and to few switchings',
  async (method) => {
    const late = await solve(bundled('feeder69'), { method, timeLimitSeconds: 1e-6 });
    expect(late.reason?.code).toBe('time-limit');
    const near = await solve(bundled('feeder16'), { method, maxSwitchings: 3 });
    expect(near.open?.filter((id) => !['14', '15', '16'].includes(id))).toHaveLength(1);
  },
);

test.each([
  ['meshed', { start: [] }],
  ['limit-breaking', { vMinPu: 0.94 }],
  ['unsolvable', { start: ids('2,3,6,8,9') }],
])('exchange finds its way from a %s start', async (_, options) => {
  const result = await solve(bundled('feeder33'), { method: 'exchange', ...options });
  expect(result.status).toBe('feasible');
  expect(result.objectiveKw).toBeLessThan(141);
});

// Too large to enumerate: these optima agree with SCIP's.
describe.skipIf(!hasOutside)('larger feeders (needs OPENPOINT_DATA)', () => {
  test.each([
    ['taiwan84', 469.8775],
    ['zhang118', 869.7299],
    ['mantovani136', 280.1932],
  ])('%s is proven at %f kW', async (name, lossKw) => expectProven(await solve(outside(name)), lossKw));
});
