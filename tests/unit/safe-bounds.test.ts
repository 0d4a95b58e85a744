import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import type { Solver, SolverOutcome } from '../../src/core/lp/solver';
import { seededRandom } from '../../src/core/model/random';
import { dualBound, provesEmpty } from '../../src/core/proof/dual-bound';
import { sum, times } from '../../src/core/proof/interval';
import { problemOf } from '../../src/core/run/problem';
import { countTopologies } from '../../src/core/topology/count';
import { solveSteps } from '../../src/core/studies/solve';
import { loadSolver } from '../../src/highs/solver';
import { solve } from '../../src/index';
import type { Case, Solution, SolveOptions } from '../../src/index';
import { seeds } from '../support/random-case';
import { disagreements, randomJob } from '../support/versus';

const highs = await loadSolver();

type Lie = (outcome: SolverOutcome, random: () => number) => SolverOutcome;

const noise = (outcome: SolverOutcome, random: () => number) =>
  'rowDuals' in outcome ? outcome.rowDuals.map((y) => y * 3 * random() + random() - 0.5) : new Float64Array();

const LIES: Record<string, Lie> = {
  'overstates the objective and the duals': (outcome) =>
    outcome.status === 'optimal'
      ? {
          ...outcome,
          objective: 1.5 * outcome.objective + 50,
          rowDuals: outcome.rowDuals.map((y) => 1.5 * y),
        }
      : outcome,
  'says that the LP is empty': (outcome, random) => ({ status: 'infeasible', ray: noise(outcome, random) }),
  'says that the cut-off is reached': (outcome, random) => ({
    status: 'cut-off',
    rowDuals: 'rowDuals' in outcome && random() < 0.5 ? outcome.rowDuals : noise(outcome, random),
  }),
};

/** HiGHS, with a share of its answers replaced by lies. */
function lying(lie: Lie, share: number, seed: number): Solver {
  const random = seededRandom(seed);
  return {
    create(columns, rows) {
      const model = highs.create(columns, rows);
      const honest = model.solve.bind(model);
      model.solve = (limits) => (random() < share ? lie(honest(limits), random) : honest(limits));
      return model;
    },
  };
}

function solveWith(solver: Solver, source: Case, options: SolveOptions) {
  const steps = solveSteps(source, options, { solver, emit() {} });
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value as Solution;
  }
}

/** Jobs on which branch exchange misses the optimum, so that a search which believed a lie would prove the wrong answer. */
const traps: { source: Case; options: SolveOptions; truth: Solution }[] = [];

beforeAll(async () => {
  for (const seed of seeds(1000)) {
    const job = randomJob(seed);
    const [source, options] = [job.source, { ...job.options, gap: 0 }];
    if (options.budget || countTopologies(problemOf(source, options).space).count > 3000) continue;
    const local = await solve(source, { ...options, method: 'exchange' });
    const truth = await solve(source, { ...options, method: 'enumerate' });
    if ((local.objectiveKw ?? Infinity) > (truth.objectiveKw ?? Infinity) + 1e-3)
      traps.push({ source, options, truth });
  }
}, 120_000);

test.each(Object.entries(LIES))('with a solver that %s, benders gives no false proof', (_, lie) => {
  expect(traps.length).toBeGreaterThan(5);
  for (const [k, { source, options, truth }] of traps.entries()) {
    for (const share of [1, 0.3])
      expect(
        disagreements(solveWith(lying(lie, share, k), source, options), truth, options.gap),
        source.name,
      ).toEqual([]);
  }
});

test('any multipliers bound a random LP from below, and the optimal ones tightly', () => {
  const met = { optimal: 0, infeasible: 0 };
  for (const seed of seeds(200)) {
    const random = seededRandom(seed);
    const columns = seeds(5).map(() => ({ cost: random() - 0.5, lower: -random(), upper: 2 * random() }));
    const rows = seeds(4).map(() => {
      const lower = 2 * random() - 1;
      const values = columns.map(() => 2 * random() - 1);
      return {
        columns: [...columns.keys()],
        values,
        lower,
        upper: random() < 0.5 ? Infinity : lower + random(),
      };
    });
    const [cost, lower, upper] = ['cost', 'lower', 'upper'].map((name) =>
      Float64Array.from(columns, (each) => each[name]),
    );
    const box = { cost, lower, upper };
    const model = highs.create(columns, rows);
    const outcome = model.solve();
    model.dispose();
    met[outcome.status]++;
    if (outcome.status === 'infeasible') expect(provesEmpty(box, rows, outcome.ray!)).toBe(true);
    if (outcome.status !== 'optimal') continue;
    expect(dualBound(box, rows, outcome.rowDuals).bound).toBeCloseTo(outcome.objective, 9);
    const guess = Float64Array.from(rows, () => 4 * random() - 2);
    expect(dualBound(box, rows, guess).bound).toBeLessThanOrEqual(outcome.objective);
    expect(provesEmpty(box, rows, guess)).toBe(false);
  }
  expect(Math.min(met.optimal, met.infeasible)).toBeGreaterThan(30);
});

test('intervals hold the exact sum and product, as big integers give them', () => {
  const whole = fc.bigInt({ min: -(2n ** 53n), max: 2n ** 53n });
  const point = (value: bigint) => [Number(value), Number(value)] as const;
  const holds = ([min, max]: readonly number[], exact: bigint) => min <= exact && exact <= max;
  fc.assert(
    fc.property(
      whole,
      whole,
      (a, b) => holds(sum(point(a), point(b)), a + b) && holds(times(point(a), point(b)), a * b),
    ),
    { seed: 1, numRuns: 2000 },
  );
});
