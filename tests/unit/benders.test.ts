import { expect, test } from 'vitest';
import { solveSteps } from '../../src/core/studies/solve';
import { solve } from '../../src/index';
import { loadCase } from '../../src/node';
import { bundled } from '../support/cases';
import { randomLadder, seeds } from '../support/random-case';
import { compareOnSeed, randomJob } from '../support/versus';

test('benders agrees with enumeration on random networks with every feature and objective', async () => {
  const statuses = { optimal: 0, infeasible: 0, feasible: 0, unknown: 0 };
  for (const seed of seeds(400)) {
    const { ours, found } = await compareOnSeed(seed);
    expect(found).toEqual([]);
    statuses[ours.status]++;
  }
  expect(statuses.optimal).toBeGreaterThan(200);
  expect(statuses.infeasible).toBeGreaterThan(40);
});

test('a section that ends at a bus which is never fed is open only there', async () => {
  expect((await compareOnSeed(3626)).found).toEqual([]);
});

test.each([
  ['slow-sum.json', {}, 78_761.1837],
  ['slow-regret.json', { objective: 'regret' as const }, 0.0121],
])('%s, small and hard, is evaluated whole before its tree grows', async (name, options, optimumKw) => {
  const { status, objectiveKw, nodes } = await solve(loadCase(`tests/inputs/${name}`), {
    scenarios: ['all'],
    ...options,
  });
  expect({ status, objectiveKw }).toEqual({ status: 'optimal', objectiveKw: expect.closeTo(optimumKw, 3) });
  expect(nodes).toBeLessThan(30);
});

test('on ladders, whose many sections make the search try splits out and jump, it still agrees', async () => {
  let nodes = 0;
  for (const seed of seeds(6)) {
    const { ours, found } = await compareOnSeed(seed, () => ({ source: randomLadder(seed), options: {} }));
    expect(found).toEqual([]);
    expect(ours.status).toBe('optimal');
    nodes += ours.nodes!;
  }
  expect(nodes).toBeGreaterThan(40);
});

test('with a solver that always fails, the search still ends at the optimum, within its rules', async () => {
  const model = {
    addRows() {},
    deleteRows() {},
    setBounds() {},
    dispose() {},
    pivots: () => 0,
    solve: () => ({ status: 'failed' as const }),
  };
  const options = { generators: 1, generatorKw: 300, sites: ['3', '4', '5'] };
  const steps = solveSteps(bundled('ring5'), options, { solver: { create: () => model }, emit() {} });
  let step = steps.next();
  while (!step.done) step = steps.next();
  const { status, objectiveKw, placements } = await solve(bundled('ring5'), {
    ...options,
    method: 'enumerate',
  });
  expect(step.value).toMatchObject({ status, objectiveKw: expect.closeTo(objectiveKw!, 8), placements });
});

test('exchange claims nothing, never beats the optimum, and mostly finds it', async () => {
  let [feasible, found] = [0, 0];
  for (const seed of seeds(300)) {
    const { source, options } = randomJob(seed);
    if (options.budget || options.objective === 'regret') continue;
    const truth = await solve(source, { ...options, method: 'enumerate' });
    const ours = await solve(source, { ...options, method: 'exchange' });
    expect(ours).toMatchObject({ status: ours.open ? 'feasible' : 'unknown', lowerBoundKw: null });
    expect(ours.objectiveKw ?? Infinity).toBeGreaterThanOrEqual((truth.objectiveKw ?? Infinity) - 1e-6);
    feasible += Number(truth.open !== null);
    found += Number(ours.objectiveKw !== null && ours.objectiveKw < truth.objectiveKw! + 1e-6);
  }
  expect(found).toBeGreaterThan(0.9 * feasible);
});
