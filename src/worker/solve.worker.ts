import wasmUrl from 'highs/runtime?url';
import { InputError } from '../core/model/faults';
import { solveSteps } from '../core/run/solve';
import { loadSolver } from '../highs/solver';
import { createBatcher } from './batch';
import { takeJobs } from './lifeline';
import type { Failure, Job, Reply } from './protocol';

type Solver = Awaited<ReturnType<typeof loadSolver>>;

/** An error from inside the solver can quote its whole minified source. */
const DETAIL_LENGTH = 300;

let solver: Solver | undefined;

function reply(message: Reply): void {
  postMessage(message);
}

function detailOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).slice(0, DETAIL_LENGTH);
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

function failureOf(error: unknown): Failure {
  if (error instanceof InputError) return { kind: 'input', faults: error.faults };
  return { kind: solver ? 'crash' : 'solver-load', detail: detailOf(error) };
}

async function take(job: Job): Promise<void> {
  try {
    solver ??= await loadSolver(() => wasmUrl);
    solve(job, solver);
    reply({ type: 'done' });
  } catch (error) {
    reply({ type: 'failed', failure: failureOf(error) });
  }
}

takeJobs(take);
