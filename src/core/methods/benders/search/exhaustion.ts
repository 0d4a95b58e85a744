import { flowsToReject } from '../../../evaluation/step-screen';
import { withinReach } from '../../../run/problem';
import type { Problem } from '../../../run/problem';
import type { Run } from '../../../run/run';
import { countAtLeast, countTopologies } from '../../../topology/count';
import type { SwitchSpace } from '../../../topology/space';
import { allDecisions, countPlacements } from '../../enumerate/placements';

/** In the units of `MeteredSolver`: the work that a search must have spent before evaluating everything is considered. */
const LEAST_WORK = 1e6;

/** The work of one power flow, for each bus, and about how many flows an optimal power flow or a budget set takes. */
const WORK_PER_BUS = 15;
const FLOWS_PER_OPTIMUM = 4;

/** Power flows between two yields, counted in buses. */
const WORK_BETWEEN_YIELDS = 100_000;

/** Where one search of a job has ended this way, its others get only this share of the usual work. */
const PATIENCE_AFTERWARDS = 0.1;

const exhausted = new WeakSet<SwitchSpace>();

/**
 * The way out of a search that is hard although its network is small. Once the master has cost as much as evaluating
 * every topology would, they are all evaluated, so the search takes at most about twice as long as `enumerate`.
 */
export class Exhaustion {
  private readonly run: Run;
  private leastWork: number | undefined;
  private work: number | undefined;

  constructor(run: Run) {
    this.run = run;
  }

  /** Whether the master has now cost as much as evaluating every topology would. True only once. */
  isDue(work: number): boolean {
    const { problem } = this.run;
    const spentWork = exhausted.has(problem.space) ? work / PATIENCE_AFTERWARDS : work;
    if (spentWork < LEAST_WORK) return false;
    // The exact count can itself be costly, so it waits until its lower bound no longer rules evaluation out.
    this.leastWork ??= workOf(problem, countAtLeast(problem.space).count);
    if (spentWork < this.leastWork) return false;
    this.work ??= workOf(problem, countTopologies(problem.space).count);
    if (spentWork < this.work) return false;
    this.work = Infinity;
    exhausted.add(problem.space);
    return true;
  }

  /** Evaluates every topology. Returns a lower bound on those that it could not resolve, which the master may still close. */
  *evaluateAll(): Generator<void, number> {
    const { run } = this;
    const { network, loadings } = run.problem;
    const batch = Math.ceil(WORK_BETWEEN_YIELDS / (network.busCount * loadings.length));
    let [unresolvedKw, done] = [Infinity, 0];
    for (const decision of allDecisions(run.problem)) {
      if (withinReach(run.problem, decision))
        unresolvedKw = Math.min(unresolvedKw, run.unresolvedKw(decision, run.evaluate(decision)));
      if (++done % batch === 0) yield;
    }
    return unresolvedKw;
  }
}

function workOf(problem: Problem, trees: number): number {
  const { network, loadings, budget } = problem;
  const flows =
    budget || network.controls.length > 0 ? loadings.length * FLOWS_PER_OPTIMUM : flowsToReject(problem);
  return trees * countPlacements(problem) * flows * network.busCount * WORK_PER_BUS;
}
