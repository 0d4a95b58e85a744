import { expect, test } from 'vitest';
import { balancedEvaluator } from '../../src/core/evaluation/balanced';
import { unitsOf } from '../../src/core/methods/benders/model/units';
import { PartsApart } from '../../src/core/methods/benders/parts/apart';
import { hubCandidates, partitionOf, undecidedTrunkMode } from '../../src/core/methods/benders/parts/hubs';
import { dropRivals } from '../../src/core/methods/benders/sections/certain';
import { Modes } from '../../src/core/methods/benders/sections/modes';
import { chosenIn } from '../../src/core/methods/benders/sections/rounding';
import type { SolvedNode } from '../../src/core/methods/benders/tree/brancher';
import { decisionOf } from '../../src/core/model/decision';
import { problemOf } from '../../src/core/run/problem';
import { Run } from '../../src/core/run/run';
import { Forest } from '../../src/core/topology/forest';
import { allStates } from '../../src/core/topology/trees';
import { loadSolver } from '../../src/highs/solver';
import { seeds } from '../support/random-case';
import { randomFeeders } from '../support/random-feeders';

const solver = await loadSolver();

// The prices come from today's state, which is poor, so a bound that is too high cannot hide behind a good incumbent.
test("the parts' bounds add up to no more than the least loss, and mostly to just that", () => {
  const shortfalls: number[] = [];
  let behindBusbars = 0;
  for (const seed of seeds(130)) {
    const problem = problemOf(randomFeeders(seed), { scenarios: ['all'] });
    const { network, space } = problem;
    const run = new Run(problem, balancedEvaluator, { solver, emit() {} });
    if (run.evaluate(decisionOf(network)).largestViolation > 0) continue;
    const modes = new Modes(space);
    const forest = new Forest(network);
    const y = Float64Array.from(chosenIn(modes, decisionOf(network), forest.walk(network.today)));
    const allowed = modes.everything();
    const partitionNow = () => partitionOf(modes, hubCandidates(modes), allowed);
    for (let m; (m = undecidedTrunkMode(modes, partitionNow(), allowed, y)) !== undefined;) {
      allowed.fill(0, modes.all[m].section.first, modes.all[m].section.end)[m] = 1;
      dropRivals(modes, allowed);
    }
    const partition = partitionNow();
    if (partition.parts.length < 2) continue;

    let leastKw = Infinity;
    for (const state of allStates(space)) {
      if (chosenIn(modes, state, forest.walk(state.closed)).some((on, m) => on > allowed[m])) continue;
      const { objectiveKw, largestViolation } = run.evaluator.evaluate(state, Infinity);
      if (largestViolation === 0) leastKw = Math.min(leastKw, objectiveKw);
    }
    const solved = { node: { allowed }, relaxed: { y } } as SolvedNode;
    const apart = new PartsApart(run, solver, modes, unitsOf(run), solved, partition);
    if (apart.searches.length === 0) continue;
    for (let part; (part = apart.neediest);) Array.from(part.advance());
    apart.dispose();
    expect(apart.lowerKw, `seed ${seed}`).toBeLessThan(leastKw + 1e-6);
    shortfalls.push(1 - apart.lowerKw / leastKw);
    behindBusbars += Number(partition.hubs.size > 1);
  }
  expect(behindBusbars).toBeGreaterThan(10);
  expect(shortfalls.filter((share) => share < 1e-3).length).toBeGreaterThan(0.7 * shortfalls.length);
});
