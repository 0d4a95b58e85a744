import { describe, expect, it } from 'vitest';
import { ScenarioEvaluator } from '../../src/core/evaluation/scenario-evaluator';
import { Slave } from '../../src/core/evaluation/slave/slave';
import { StepScreen } from '../../src/core/evaluation/step-screen';
import { clustersOf } from '../../src/core/evaluation/steps/clusters';
import { LossFloor } from '../../src/core/methods/benders/moments/floor';
import { MeshWalk } from '../../src/core/methods/benders/moments/walk';
import { Modes } from '../../src/core/methods/benders/sections/modes';
import { allDecisions } from '../../src/core/methods/enumerate/placements';
import { todayOpen } from '../../src/core/model/case';
import { sampleTopology } from '../../src/core/studies/compare/sample';
import { openIndices } from '../../src/core/model/ids';
import { problemOf } from '../../src/core/run/problem';
import { findObstacle } from '../../src/core/topology/freedom';
import { flow, solve } from '../../src/index';
import { bundled } from '../support/cases';
import { randomCase, seeds } from '../support/random-case';
import { randomFeeders } from '../support/random-feeders';
import { speltOut, withoutShunts, withYear } from '../support/random-year';
import { untidy } from '../support/untidy';

const MORE = Number(process.env.OPENPOINT_SEEDS ?? 1);

function everyState(source) {
  const problem = problemOf(source, { steps: 'all' });
  const evaluator = new ScenarioEvaluator(problem.network, problem);
  const decisions = findObstacle(problem.space)
    ? []
    : Array.from(allDecisions(problem), (each) => structuredClone(each));
  const states = decisions.map((decision) => ({ decision, ...evaluator.evaluate(decision, Infinity) }));
  return { problem, weights: problem.combination.weights, states };
}

describe('a sum over steps', () => {
  it(
    'is what enumerating the same steps as scenarios gives',
    async () => {
      const statuses = new Set();
      for (const seed of seeds(30 * MORE)) {
        const drawn = seed % 3 ? randomCase(seed) : untidy(randomCase(seed), seed);
        const network = seed % 2 ? drawn : withoutShunts(drawn);
        const source = withYear(network, seed, 60);
        const { listed, options } = speltOut(source);
        const rules = [{}, {}, { maxSwitchings: 2 }, { best: 3 }, { limits: 'no-worse' }][seed % 5];
        const truth = await solve(listed, { ...options, ...rules, method: 'enumerate' }).catch(
          (error) => error,
        );
        const ours = await solve(source, { steps: 'all', ...rules, threads: 1 }).catch((error) => error);
        statuses.add(truth.status);
        expect(ours.faults?.[0].code, `seed ${seed}`).toBe(truth.faults?.[0].code);
        if (truth.status === 'infeasible') expect(ours.status, `seed ${seed}`).toBe('infeasible');
        if (truth.status !== 'optimal') continue;
        expect(ours.status, `seed ${seed}`).toBe('optimal');
        expect(ours.energyKwh).toBeCloseTo(ours.objectiveKw, 6);
        expect(ours.lowerBoundKwh, `seed ${seed}`).toBeLessThanOrEqual(truth.objectiveKw + 1e-6);
        const values = (result) => (result.best ?? [result]).map(({ objectiveKw }) => objectiveKw);
        expect(values(ours)).toHaveLength(values(truth).length);
        for (const [k, value] of values(truth).entries())
          expect(Math.abs(values(ours)[k] - value), `seed ${seed}`).toBeLessThanOrEqual(1e-4 * value + 1e-6);
      }
      expect([...statuses]).toEqual(expect.arrayContaining(['optimal', 'infeasible']));
    },
    60_000 * MORE,
  );

  it(
    'is never overstated by the means that screen a state',
    () => {
      const shares = [];
      for (const seed of seeds(30 * MORE)) {
        const { problem, weights, states } = everyState(withYear(randomCase(seed), seed, 120));
        const slave = new Slave(problem.network);
        const screen = new StepScreen(slave, problem.loadings, weights);
        for (const { decision, objectiveKw } of states.filter((state) => state.objectiveKw < Infinity)) {
          slave.setTopology(decision);
          const boundKw = screen.boundKw(objectiveKw);
          expect(boundKw, `seed ${seed}`).toBeLessThanOrEqual(objectiveKw * (1 + 1e-9) + 1e-9);
          if (objectiveKw > 0) shares.push(boundKw / objectiveKw);
        }
      }
      expect(shares.toSorted((a, b) => a - b)[shares.length >> 1]).toBeGreaterThan(0.95);
    },
    60_000 * MORE,
  );

  it(
    'is never overstated by the walk, which meets every feasible tree below its limit',
    () => {
      let [met, passedOver] = [0, 0];
      for (const seed of seeds(60 * MORE)) {
        const network = withoutShunts(seed % 12 ? randomCase(seed) : randomFeeders(seed));
        const { problem, weights, states } = everyState(withYear(network, seed, seed % 12 ? 100 : 6));
        const feasible = states.filter(({ largestViolation }) => largestViolation === 0);
        const { space } = problem;
        if (
          feasible.length < 2 ||
          !space.isPlain ||
          space.conducts.includes(0) ||
          problem.network.charged.length > 0
        )
          continue;
        const modes = new Modes(space);
        const walk = new MeshWalk(
          modes,
          new LossFloor(modes, clustersOf(problem.network, problem.loadings, weights)),
        );
        const limitKw =
          feasible.map(({ objectiveKw }) => objectiveKw).toSorted((a, b) => a - b)[feasible.length >> 2] *
          1.000001;
        const found = [];
        const onTree = (opens, boundKw) => (found.push({ opens: structuredClone(opens), boundKw }), []);
        Array.from(walk.explore({ limitKw, onTree }));
        for (const { decision, objectiveKw } of feasible) {
          const open = openIndices(decision.closed);
          const tree = found.find(({ opens }) => opens.every((alike) => alike.some((e) => open.includes(e))));
          if (objectiveKw < limitKw) expect(tree, `seed ${seed}`).toBeDefined();
          if (tree) expect(tree.boundKw, `seed ${seed}`).toBeLessThanOrEqual(objectiveKw * (1 + 1e-9));
          if (tree) met++;
          else passedOver++;
        }
      }
      expect(met).toBeGreaterThan(50);
      expect(passedOver).toBeGreaterThan(met / 2);
    },
    60_000 * MORE,
  );
});

it('samples around the step that is asked for', () => {
  const source = withYear(bundled('feeder33'), 1, 5);
  const sampling = { scenario: 'base', draws: 1, deviation: 0, seed: 1 };
  const [lossKw] = sampleTopology(source, todayOpen(source), sampling, { step: 4 }).lossesKw;
  expect(lossKw).toBeCloseTo(flow(speltOut(source).listed, { scenarios: ['t3'] }).scenarios[0].lossKw, 9);
});
