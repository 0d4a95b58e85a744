import { Worker } from 'node:worker_threads';
import type { Case } from '../core/model/case';
import { InputError } from '../core/model/faults';
import type { RunEvent } from '../core/run/events';
import { DEFAULT_METHOD } from '../core/run/options';
import type { SolveOptions } from '../core/run/options';
import { emptyResult, foldEvents } from '../core/run/result';
import type { SolveResult } from '../core/run/result';
import { flow } from '../index';
import type { Solution } from '../index';
import { favourShortSolves } from '../node/engine';
import { describeReason } from '../words/results';
import { EXIT } from './exit';
import type { ExitCode } from './exit';
import { print, printJson, warn } from './output';
import { showProgress } from './progress';
import { solveReport } from './report';
import type { ThreadJob, ThreadMessage } from './thread';

export async function runSolve(source: Case, options: SolveOptions, json: boolean): Promise<ExitCode> {
  const interrupt = new AbortController();
  // The listener stays, because npm and npx pass on a second SIGINT that would cut the answer short.
  process.on('SIGINT', () => interrupt.abort());
  const solution = await solveInThread({ source, options }, interrupt.signal);
  const { scenarios, vMinPu, vMaxPu } = options;
  if (json) printJson(solution);
  else print(solveReport(source, solution, flow(source, { scenarios, vMinPu, vMaxPu }), options));
  if (interrupt.signal.aborted) return EXIT.interrupted;
  if (solution.open !== null) return EXIT.answer;
  warn(
    `No answer: the status is ${solution.status}. ${json ? (solution.reason?.message ?? '') : ''}`.trimEnd(),
  );
  return EXIT.noAnswer;
}

/** One master problem can hold its thread for minutes, so this one stays free for Ctrl-C and progress. */
async function solveInThread(job: ThreadJob, signal: AbortSignal): Promise<Solution> {
  favourShortSolves();
  const thread = new Worker(new URL('thread.js', import.meta.url), { workerData: job });
  const record = new RunRecord(emptyResult(job.options.method ?? DEFAULT_METHOD));
  const hideProgress = showProgress(() => ({ result: record.soFar(), priced: record.priced }));
  try {
    return await new Promise<Solution>((resolve, reject) => {
      thread.on('message', (message: ThreadMessage) => {
        if (message.type === 'event') record.add(message.event);
        else if (message.type === 'solved') resolve(message.solution);
        else reject(new InputError(message.faults));
      });
      thread.on('error', reject);
      thread.on('exit', () => reject(new Error('The solver ended without a result.')));
      signal.addEventListener('abort', () => {
        const { reason, ...result } = record.soFar();
        resolve({ ...result, reason: reason && { ...reason, message: describeReason(reason) } });
      });
    });
  } finally {
    hideProgress();
    void thread.terminate();
  }
}

/** Folds events only when asked, since each fold copies the trace. */
class RunRecord {
  priced = 0;
  private result: SolveResult;
  private readonly pending: RunEvent[] = [];
  private lastEventMs = performance.now();

  constructor(empty: SolveResult) {
    this.result = empty;
  }

  add(event: RunEvent): void {
    this.pending.push(event);
    this.lastEventMs = performance.now();
    if (event.type === 'counted') this.priced = event.done;
  }

  soFar(): SolveResult {
    this.result = foldEvents(this.result, this.pending.splice(0));
    return { ...this.result, seconds: this.result.seconds + (performance.now() - this.lastEventMs) / 1000 };
  }
}
