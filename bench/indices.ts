import { toEnd } from '../src/core/run/steps';
import { frontSteps } from '../src/core/studies/outages/front';
import { loadSolver } from '../src/highs/solver';
import { bundled } from '../tests/support/cases';
import { seeds } from '../tests/support/random-case';
import { indicesOnSeed } from '../tests/support/simulated-faults';

const NETWORKS = 2000;

/** Holds the indices to a simulation of each fault. It times nothing, and fails on any difference. */
export async function compareIndices() {
  const solver = await loadSolver();
  const tally = new Map<string, number>();
  let [differences, unproven] = [0, 0];
  for (const seed of seeds(NETWORKS)) {
    const found = indicesOnSeed(seed, solver);
    tally.set(found.kind, (tally.get(found.kind) ?? 0) + 1);
    for (const line of found.differences) console.log(line);
    differences += found.differences.length;
    unproven += found.unproven;
  }
  console.log(`${NETWORKS} networks: ${[...tally].map(([kind, times]) => `${times} ${kind}`).join(', ')}`);
  console.log(`${differences} differences, ${unproven} restorations unproven`);
  if (differences > 0) process.exitCode = 1;
}

/** The front within 5% of the least loss, on one core. */
export async function benchFront() {
  const solver = await loadSolver();
  for (const name of ['feeder33', 'town']) {
    const began = performance.now();
    const { states, front } = toEnd(
      frontSteps(bundled(name), { within: 0.05 }, { solver, emit: () => undefined }),
    );
    const seconds = ((performance.now() - began) / 1000).toPrecision(3);
    console.log(`${name}: ${front.length} of ${states.length} states on the front, in ${seconds} s`);
  }
}
