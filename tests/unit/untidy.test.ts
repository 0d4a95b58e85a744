import { expect, test } from 'vitest';
import { withEnds } from '../../src/core/model/state';
import { flow, solve } from '../../src/index';
import type { SolveOptions } from '../../src/index';
import { solveCircuit } from '../support/circuit';
import { Oracle } from '../support/oracle';
import { randomCase, seeds } from '../support/random-case';
import { untidy } from '../support/untidy';
import { disagreements, misprices, randomJob } from '../support/versus';

/** The plain sum over a random job's scenarios, under its rules. */
function sumJob(seed: number) {
  const { source, options } = randomJob(seed);
  const { limits, switchable, lock, maxSwitchings, vMinPu } = options;
  return {
    source,
    options: { scenarios: ['all'], limits, switchable, lock, maxSwitchings, vMinPu } as SolveOptions,
  };
}

test('enumeration finds the least loss of all switch settings, each priced by the circuit solver', async () => {
  const met = { compared: 0, throughSpare: 0, endsMoved: 0, movedLimits: 0 };
  for (const seed of seeds(Number(process.env.OPENPOINT_SEEDS ?? 330))) {
    const { source, options } = sumJob(seed);
    const oracle = new Oracle(source, options);
    if (seed % 3 === 0 || oracle.source.branches.filter(({ switchable }) => switchable).length > 11) continue;
    const states = [...oracle.states()];
    const prices = states.length > 120 ? [null] : states.map((state) => oracle.price(state));
    if (prices.includes(null)) continue;
    const sums = prices.map((price) =>
      price!.excess > 1e-8 ? Infinity : price!.lossesKw.reduce((a, b) => a + b),
    );
    const ours = await solve(source, { ...options, method: 'enumerate' });
    expect(ours.objectiveKw ?? Infinity, source.name).toBeCloseTo(Math.min(...sums), 4);
    met.compared++;
    if (!ours.open) continue;
    // No state that loses as little moves fewer branches.
    const fewest = states
      .filter((_, k) => sums[k] < ours.objectiveKw! + 1e-8)
      .map((state) => oracle.switched(state).length);
    expect(new Set(ours.moves!.map(({ branch }) => branch)).size, source.name).toBeLessThanOrEqual(
      Math.min(...fewest),
    );
    met.throughSpare += Number(
      ours.moves!.some(({ branch, action }) => action === 'close' && branch.startsWith('spare')),
    );
    met.endsMoved += Number(
      Object.keys(ours.openEnds ?? {}).some((id) => ours.moves!.some(({ branch }) => branch === id)),
    );
    met.movedLimits += Number(Boolean(ours.movedLimits?.length));
  }
  expect(met.compared).toBeGreaterThan(80);
  expect(Math.min(met.throughSpare, met.endsMoved, met.movedLimits)).toBeGreaterThan(2);
});

test.each(['classic', 'ferreira', 'exchange'] as const)('%s keeps the same rules', async (method) => {
  let answers = 0;
  for (const seed of seeds(100)) {
    const { source, options } = sumJob(seed);
    const truth = await solve(source, { ...options, method: 'enumerate' });
    if (
      !(truth.topologies! <= 30) ||
      (method === 'ferreira' && !flow(source, { ...options, open: [] }).scenarios[0].converged)
    )
      continue;
    const ours = await solve(source, { ...options, method }).catch((error) => {
      expect(error.faults[0].code).toBe('meshed-unsolvable');
      return null;
    });
    if (!ours) continue;
    expect(misprices(source, options, ours), source.name).toEqual([]);
    expect(ours.objectiveKw ?? Infinity).toBeGreaterThan((truth.objectiveKw ?? 0) - 1e-6);
    if (method === 'classic') expect(disagreements(ours, truth), source.name).toEqual([]);
    answers += Number(ours.open !== null);
  }
  expect(answers).toBeGreaterThan(25);
});

test("an answer's own power flow is radial, keeps the limits and has its loss", async () => {
  let answers = 0;
  for (const seed of seeds(150)) {
    const { source, options } = sumJob(seed);
    const { open, openEnds, objectiveKw } = await solve(source, options);
    if (!open) continue;
    const { radial, scenarios } = flow(source, { ...options, open: withEnds({ open, openEnds }) });
    expect({ radial, broken: scenarios.flatMap(({ violations }) => violations) }, source.name).toEqual({
      radial: true,
      broken: [],
    });
    expect(scenarios.reduce((sum, { lossKw }) => sum + lossKw!, 0)).toBeCloseTo(objectiveKw!, 5);
    answers++;
  }
  expect(answers).toBeGreaterThan(70);
});

test('with every branch closed, sources at their angles give the loss and loadings of the circuit solver', () => {
  let outOfPhase = 0;
  for (const seed of seeds(200)) {
    const source = untidy(randomCase(seed), seed);
    const truth = solveCircuit(source, []);
    if (!truth || source.buses.some(({ id }, i) => id === 'waiting' && Number.isNaN(truth.vPu[i]))) continue;
    const [ours] = flow(source, { open: [] }).scenarios;
    expect(ours.lossKw, source.name).toBeCloseTo(truth.lossKw, 4);
    for (const { id, loading = 0 } of ours.branches)
      expect(loading, source.name).toBeCloseTo(truth.loading.get(id) ?? 0, 6);
    outOfPhase += Number(source.buses.filter(({ angleDeg }) => angleDeg).length > 1);
  }
  expect(outOfPhase).toBeGreaterThan(10);
});
