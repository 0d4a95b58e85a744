import { searchPhases } from '../../src/core/methods/phased/phased';
import { problemOf } from '../../src/core/run/problem';
import { Run } from '../../src/core/run/run';
import { physicsOf } from '../../src/core/studies/physics';
import { countTopologies } from '../../src/core/topology/count';
import { loadSolver } from '../../src/highs/solver';
import { solve } from '../../src/index';
import type { Case, PhaseSearch, SolveOptions } from '../../src/index';
import { randomCircuit } from './random-circuit';

const loading = loadSolver();

/** The search of a case with phases, when it may price only so many nodes' worth of states in full. */
export async function searchWithin(source: Case, mostWork: number, options: SolveOptions = {}) {
  const problem = problemOf(source, options);
  let search!: PhaseSearch;
  const run = new Run(problem, physicsOf(problem, options).evaluatorOf, {
    solver: await loading,
    emit(event) {
      if (event.type === 'phase-search') search = event.search;
    },
  });
  const steps = searchPhases(run, mostWork);
  for (;;) {
    const { done, value } = steps.next();
    if (done) return { verdict: value, objectiveKw: run.incumbents.best?.objectiveKw ?? null, ...search };
  }
}

/** Holds the search for large cases to enumeration, on random feeders with at least `leastStates`. */
export async function guidedAgainstEnumeration(count: number, leastStates: number, mostStates = 2000) {
  const tally = { missed: [] as number[], states: 0, priced: 0 };
  for (let [seed, done] = [1, 0]; done < count; seed++) {
    const source = randomCircuit(seed);
    const { count: states } = countTopologies(problemOf(source, {}).space);
    if (states < leastStates || states > mostStates) continue;
    done++;
    const [truth, guided] = [await solve(source, { method: 'enumerate' }), await searchWithin(source, 0)];
    if (Math.abs((guided.objectiveKw ?? 0) - (truth.objectiveKw ?? 0)) > 1e-6 * (truth.objectiveKw ?? 1))
      tally.missed.push(seed);
    tally.states += states;
    tally.priced += guided.priced;
  }
  return tally;
}
