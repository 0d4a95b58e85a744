/**
 * The optima of the bundled cases are from enumerating every radial topology with an AC power flow; none is published.
 * The other tests compare with `enumerate` or with a power flow as they run, unless they say otherwise.
 */
import { expect, test } from 'vitest';
import { randomScenarios } from '../../src/core/scenarios/random';
import { flow, solve } from '../../src/index';
import type { SolveOptions } from '../../src/index';
import { ids } from '../support/build';
import { bundled, hasOutside, outside } from '../support/cases';

const over = (scenarios: string, objective: SolveOptions['objective']) => ({
  scenarios: ids(scenarios),
  objective,
});
const within = (budget: number) => ({ deviation: 0.4, budget });

const ROWS: [string, SolveOptions, number, string?][] = [
  ['ring5', over('day,night', 'worst'), 58.3361, '3'],
  ['ring5', over('day,night', 'regret'), 8.3022, '3'],
  ['feeder16', over('s1,s2', 'worst'), 390.2801, '7,14,16'],
  ['feeder16', over('s1,s2', 'regret'), 2.6147, '7,8,16'],
  ['feeder33', over('all', 'worst'), 178.701, '7,9,14,31,37'],
  ['feeder33', over('all', 'regret'), 7.275, '7,9,14,28,31'],
  ['feeder69', over('all', 'worst'), 156.0712],
  ['feeder33-day', over('h*', 'sum'), 866.4303, '9,14,28,33,36'],
  ['feeder33-day', over('h*', 'worst'), 87.6919, '7,9,14,28,36'],
  ['feeder33', within(0), 139.5513, '7,9,14,32,37'],
  ['feeder33', within(1), 163.7582, '7,9,14,28,32'],
  ['feeder33', within(2), 179.1859, '7,9,14,32,37'],
  ['feeder33', within(4), 198.5636, '7,9,14,31,37'],
  ['feeder33', { ...within(4), budgetCuts: 'dual' }, 198.5636, '7,9,14,31,37'],
  ['feeder33', within(32), 285.0043, '7,9,14,32,37'],
];

test.each(ROWS)('%s with %j is proven at %f kW', async (name, options, valueKw, open) => {
  const result = await solve(bundled(name), options);
  expect(result).toMatchObject({ status: 'optimal', ...(open && { open: ids(open) }) });
  expect(result.objectiveKw).toBeCloseTo(valueKw, 3);
  expect(result.lowerBoundKw).toBeLessThan(valueKw + 1e-3);
  expect(result.gap).toBeLessThanOrEqual(1e-4);
});

test.each(ROWS.slice(0, 4))(
  '%s with %j: enumerate and exchange find %f kW too',
  async (name, options, valueKw) => {
    for (const method of ['enumerate', 'exchange'] as const) {
      const result = await solve(bundled(name), { ...options, method });
      expect(result.status).toBe(method === 'enumerate' ? 'optimal' : 'feasible');
      expect(result.objectiveKw).toBeCloseTo(valueKw, 3);
    }
  },
);

test('the worst point names its buses, and as a scenario has the loss reported', async () => {
  const source = bundled('feeder33');
  const { worstPoint, open, objectiveKw } = await solve(source, within(4));
  expect(worstPoint?.buses.map(({ bus, loadZ }) => `${bus}:${loadZ}`)).toEqual([
    '23:1',
    '24:1',
    '29:1',
    '31:1',
  ]);
  const saved = { ...source, scenarios: [{ name: 'worst', changes: worstPoint!.buses }] };
  expect(flow(saved, { open: open!, scenarios: ['worst'] }).scenarios[0].lossKw).toBeCloseTo(objectiveKw!, 8);
});

test('dual cuts take more rounds than whole flow models', async () => {
  const [ccg, dual] = [
    await solve(bundled('feeder33'), within(2)),
    await solve(bundled('feeder33'), { ...within(2), budgetCuts: 'dual' }),
  ];
  expect(dual.rounds).toBeGreaterThan(5 * ccg.rounds!);
});

test('with generation and too many vertices there is a true bound, but no proof', async () => {
  const result = await solve(bundled('feeder33-day'), { scenarios: ['h12'], ...within(8) });
  expect(result).toMatchObject({ status: 'feasible', reason: { code: 'too-many-vertices' } });
  expect(result.lowerBoundKw).toBeLessThanOrEqual(result.objectiveKw!);
});

test.each(['benders', 'ferreira'] as const)(
  '%s weighs scenarios, and gives hours as energy',
  async (method) => {
    const result = await solve(bundled('feeder16'), {
      method,
      scenarios: ['s1', 's2'],
      weights: [8000, 100],
      hours: true,
    });
    const [s1, s2] = result.scenarios.map(({ lossKw }) => lossKw!);
    expect(result.energyMwh).toBeCloseTo(8 * s1 + 0.1 * s2, 6);
    if (method === 'benders') expect(result.open).toEqual(ids('4,7,8'));
  },
);

test('the worst of a thousand scenarios is the one that enumeration finds', async () => {
  const base = bundled('feeder16');
  const source = {
    ...base,
    scenarios: randomScenarios(base, { count: 1000, spread: 'uniform', deviation: 0.4, seed: 1 }),
  };
  for (const objective of ['worst', 'sum'] as const) {
    const truth = await solve(source, { ...over('all', objective), method: 'enumerate' });
    expect(await solve(source, over('all', objective))).toMatchObject({
      status: 'optimal',
      open: truth.open,
    });
  }
});

test.skipIf(!hasOutside)(
  'the worst point of a large plain network is exact (needs OPENPOINT_DATA)',
  async () => {
    const result = await solve(outside('reds880'), { deviation: 0.2, budget: 60.5, maxSwitchings: 0 });
    expect(result.status).toBe('optimal');
    expect(result.worstPoint?.buses).toHaveLength(61);
  },
);
