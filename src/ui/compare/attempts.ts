import type { SolveOptions } from '../../core/run/options';
import type { Attempt } from '../../core/run/attempt';
import { planSweep } from '../../core/studies/compare/sweep';
import type { QueuedRun, CaseStudy } from '../../state/study';
import type { Sweep } from '../../state/sweep';

export type PoolAttempt = QueuedRun & Attempt;

/** Joins each of a pool's runs to the options that it ran with. */
export function attemptsOf(
  runs: readonly QueuedRun[],
  jobs: readonly SolveOptions[],
  stale: boolean,
): PoolAttempt[] {
  return runs.map((run, k) => Object.assign({}, run, { options: jobs[k], stale }));
}

export function studyAttempts(study: CaseStudy | null, stale: boolean): PoolAttempt[] {
  if (!study) return [];
  const jobs = study.plan.runs.map(({ options }) => Object.assign({}, options, study.rules));
  return attemptsOf(study.runs, jobs, stale);
}

export function sweepAttempts({ plan, runs }: Sweep, stale: boolean): PoolAttempt[] {
  return attemptsOf(runs, planSweep(plan), stale);
}
