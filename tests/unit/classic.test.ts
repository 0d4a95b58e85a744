import { expect, test } from 'vitest';
import { decisionOf } from '../../src/core/model/decision';
import { classicScheme } from '../../src/core/methods/classic/classic';
import type { Case } from '../../src/core/model/case';
import { problemOf } from '../../src/core/run/problem';
import { balancedEvaluator } from '../../src/core/evaluation/balanced';
import { Run } from '../../src/core/run/run';
import { allTrees } from '../../src/core/topology/trees';
import { solve } from '../../src/index';
import { bundled } from '../support/cases';
import { randomCase, seeds } from '../support/random-case';
import { disagreements } from '../support/versus';

/** With taps or charging there is no cut, only exclusion. */
function cuttable(source: Case): Case {
  return { ...source, branches: source.branches.map((branch) => ({ ...branch, tap: 1, bUs: 0, gUs: 0 })) };
}

test.each([
  ['ring5', {}, 31.6359, 6],
  ['feeder16', {}, 466.1267, 60],
  ['ring5', { scenarios: ['day', 'night'] }, 116.6721, 6],
  ['feeder16', { scenarios: ['s1', 's2'], multiCut: true }, 665.7479, 80],
])('classic proves %s with %j at %f kW in at most %i iterations', async (name, options, lossKw, most) => {
  const result = await solve(bundled(name), { method: 'classic', ...options });
  expect(result).toMatchObject({ status: 'optimal', objectiveKw: expect.closeTo(lossKw, 3) });
  expect(result.iterations).toBeLessThanOrEqual(most);
});

test('no cut lies above the true loss of a feasible topology, and each meets it at its own', () => {
  let checked = 0;
  for (const seed of seeds(400)) {
    const problem = problemOf(cuttable(randomCase(seed)), { scenarios: ['all'] });
    const run = new Run(problem, balancedEvaluator, { solver: undefined!, emit: () => {} });
    const scheme = classicScheme(run);
    const feasible = Array.from(allTrees(problem.space), (closed) => ({
      closed: closed.slice(),
      ...run.evaluator.evaluate(decisionOf(problem.network, closed), Infinity),
    })).filter(({ largestViolation }) => largestViolation === 0);
    for (const at of feasible.slice(0, 20)) {
      for (const { constantKw, slopesKw } of scheme.respond(at.closed, -1).cuts) {
        const excess = feasible.map(
          ({ closed, objectiveKw }) =>
            slopesKw.reduce((sum, slope, e) => sum + slope * closed[e], constantKw) - objectiveKw,
        );
        expect(Math.max(...excess), `seed ${seed}`).toBeCloseTo(0, 6);
        checked += excess.length;
      }
    }
  }
  expect(checked).toBeGreaterThan(20_000);
});

test('classic agrees with enumeration', async () => {
  for (const seed of seeds(60)) {
    const source = seed % 4 === 0 ? randomCase(seed) : cuttable(randomCase(seed));
    const truth = await solve(source, { scenarios: ['all'], method: 'enumerate' });
    if (truth.topologies! > 40) continue;
    const ours = await solve(source, { scenarios: ['all'], method: 'classic', multiCut: seed % 2 === 1 });
    expect(disagreements(ours, truth), `seed ${seed}`).toEqual([]);
  }
});
