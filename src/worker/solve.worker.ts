import wasmUrl from 'highs/runtime?url';
import type { Solver } from '../core/lp/solver';
import { solveSteps } from '../core/studies/solve';
import { loadSolver } from '../highs/solver';
import { createBatcher } from './batch';
import { failureIn } from './failure';
import { takeJobs } from './lifeline';
import type { Job, Reply } from './protocol';

let solver: Solver | undefined;

function reply(message: Reply): void {
  postMessage(message);
}

function solve(job: Job, loaded: Solver): void {
  const batcher = createBatcher(
    (events) => reply({ type: 'events', events }),
    () => performance.now(),
  );
  try {
    const steps = solveSteps(job.case, job.options, { solver: loaded, emit: batcher.add });
    while (!steps.next().done) batcher.flushIfDue();
  } finally {
    batcher.flush();
  }
}

async function take(job: Job): Promise<void> {
  try {
    solver ??= await loadSolver(() => wasmUrl);
    solve(job, solver);
    reply({ type: 'done' });
  } catch (error) {
    reply({ type: 'failed', failure: failureIn(error, solver !== undefined) });
  }
}

takeJobs(take);
