import { Worker } from 'node:worker_threads';
import type { Case } from '../core/model/case';
import { InputError } from '../core/model/faults';
import { selectScenarios } from '../core/model/loading';
import type { RunEvent } from '../core/run/events';
import { DEFAULT_METHOD } from '../core/run/options';
import type { SolveOptions } from '../core/run/options';
import { emptyResult, foldEvents } from '../core/run/result';
import type { SolveResult } from '../core/run/result';
import type { Solution } from '../index';
import { favourShortSolves } from '../node/engine';
import { describeReason } from '../words/results';
import { describeProgress, showProgress } from './progress';
import type { ThreadJob, ThreadMessage } from './thread';

export interface Solved {
  /** In the job's order. After Ctrl-C the last is the run that it stopped, and the rest are missing. */
  readonly solutions: readonly Solution[];
  readonly interrupted: boolean;
}

/**
 * One master problem can hold its thread for minutes, so this one stays free for Ctrl-C and progress.
 * `heading` starts a run's line of progress.
 */
export async function solveInThread(
  job: ThreadJob,
  heading: (run: number) => string = () => '',
): Promise<Solved> {
  const solutions: Solution[] = [];
  let record = new RunRecord(job.source, job.runs[0]);
  favourShortSolves();
  const thread = new Worker(new URL('thread.js', import.meta.url), { workerData: job });
  const hideProgress = showProgress(() => heading(solutions.length) + record.describe());
  try {
    return await new Promise<Solved>((resolve, reject) => {
      thread.on('message', (message: ThreadMessage) => {
        if (message.type === 'event') record.add(message.event);
        else if (message.type === 'refused') reject(new InputError(message.faults));
        else if (solutions.push(message.solution) === job.runs.length)
          resolve({ solutions, interrupted: false });
        else record = new RunRecord(job.source, job.runs[solutions.length]);
      });
      thread.on('error', reject);
      thread.on('exit', () => reject(new Error('The solver ended without a result.')));
      // The listener stays, because npm and npx pass on a second SIGINT that would cut the answer short.
      process.on('SIGINT', () => resolve({ solutions: [...solutions, record.stopped()], interrupted: true }));
    });
  } finally {
    hideProgress();
    void thread.terminate();
  }
}

/** Folds events only when asked, since each fold copies the trace. */
class RunRecord {
  private priced = 0;
  private result: SolveResult;
  private readonly scenarioCount: number;
  private readonly pending: RunEvent[] = [];
  private lastEventMs = performance.now();

  constructor(source: Case, { scenarios, method = DEFAULT_METHOD, objective = 'sum' }: SolveOptions) {
    this.scenarioCount = selectScenarios(source, scenarios).length;
    this.result = { ...emptyResult(method), objective };
  }

  add(event: RunEvent): void {
    this.pending.push(event);
    this.lastEventMs = performance.now();
    if (event.type === 'counted') this.priced = event.done;
  }

  describe(): string {
    return describeProgress({ result: this.soFar(), priced: this.priced, scenarioCount: this.scenarioCount });
  }

  stopped(): Solution {
    const { reason, ...result } = this.soFar();
    return { ...result, reason: reason && { ...reason, message: describeReason(reason) } };
  }

  private soFar(): SolveResult {
    this.result = foldEvents(this.result, this.pending.splice(0));
    return { ...this.result, seconds: this.result.seconds + (performance.now() - this.lastEventMs) / 1000 };
  }
}
