/**
 * Table 4.1's topologies and losses, and the two sums over scenarios (Tables 4.4 and 4.7), are printed in Ferreira (2017).
 * The values of LI and the further digits are computed. 140.279 kW is feeder33's third best state, by enumeration.
 */
import { expect, test } from 'vitest';
import { flow, solve } from '../../src/index';
import { ids, sketch } from '../support/build';
import { bundled } from '../support/cases';
import { randomCase, seeds } from '../support/random-case';

const method = 'ferreira';

test('Table 4.1, step for step', async () => {
  const result = await solve(bundled('feeder16'), { method, start: ids('2,3,7') });
  expect(
    result.trace.map((point) => [point.open?.join(), point.upperKw?.toFixed(2), point.lowerKw?.toFixed(2)]),
  ).toEqual([
    ['2,3,7', '724.25', '0.00'],
    ['4,8,15', '500.14', '135.51'],
    ['7,14,16', '483.87', '363.10'],
    ['7,8,16', '466.13', '440.19'],
    ['7,8,16', '466.13', '466.13'],
  ]);
  expect(result).toMatchObject({ status: 'feasible', lowerBoundKw: null, reason: { code: 'estimate' } });
  expect(result.trace.every((point) => point.lowerKind === 'estimate')).toBe(true);
});

test.each([
  ['feeder16', 's1,s2', 665.7479],
  ['feeder33', 'base', 140.279],
  ['feeder33', 'all', 446.8378],
])('%s, %s ends at %f kW', async (name, scenarios, lossKw) => {
  const result = await solve(bundled(name), { method, scenarios: ids(scenarios) });
  expect(result.status).toBe('feasible');
  expect(result.objectiveKw).toBeCloseTo(lossKw, 3);
});

test('a topology that breaks a limit is given the loss of today, and is never the answer', async () => {
  const result = await solve(bundled('feeder16'), { method, start: ids('2,3,7'), vMinPu: 0.969 });
  expect(result.trace[0].upperKw).toBeCloseTo(511.4356, 3);
  expect(result.scenarios[0].violations).toEqual([]);
});

test('it claims no proof where nothing is feasible', async () => {
  expect((await solve(bundled('ring5'), { method, vMinPu: 0.999 })).status).toBe('unknown');
});

test('it refuses a network that has no solution with every branch closed', async () => {
  await expect(solve(sketch([{}, { pKw: 25_000 }], [[1, 2]]), { method })).rejects.toMatchObject({
    faults: [{ code: 'meshed-unsolvable' }],
  });
});

test('an aborted run keeps its best so far', async () => {
  const stop = new AbortController();
  const onEvent = (event) => event.type === 'iteration' && event.point.iteration === 3 && stop.abort();
  const result = await solve(bundled('feeder69'), { method }, { signal: stop.signal, onEvent });
  expect(result).toMatchObject({ status: 'feasible', iterations: 3, reason: { code: 'stopped' } });
  expect(result.objectiveKw).toBeLessThanOrEqual(225.003);
});

test('on random networks, meshed today, its answers are radial and keep the limits', async () => {
  let answers = 0;
  for (const seed of seeds(40)) {
    const drawn = randomCase(seed);
    const source = { ...drawn, branches: drawn.branches.map((each) => ({ ...each, closed: true })) };
    if (!flow(source).scenarios[0].converged) continue;
    const { open, objectiveKw } = await solve(source, { method });
    if (!open) continue;
    expect(flow(source, { open })).toMatchObject({
      radial: true,
      scenarios: [{ lossKw: objectiveKw, violations: [] }],
    });
    answers++;
  }
  expect(answers).toBeGreaterThan(15);
});
