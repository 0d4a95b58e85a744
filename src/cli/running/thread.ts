/** The thread that reads a case and solves it. */
import { parentPort } from 'node:worker_threads';
import type { Case } from '../../core/model/case';
import { InputError } from '../../core/model/faults';
import type { Fault } from '../../core/model/faults';
import type { RunEvent } from '../../core/run/events';
import type { SolveOptions } from '../../core/run/options';
import type { Restoration } from '../../core/studies/outages/types';
import type { SwitchState } from '../../core/model/state';
import { schedule, solve } from '../../index';
import type { Schedule, ScheduleEvent, ScheduleOptions, Solution } from '../../index';
import { reliability } from '../../library/reliability';
import type { ReliabilityEvent, ReliabilityRequest } from '../../library/reliability';
import { restore } from '../../library/restore';
import type { RestoreRequest } from '../../library/restore';
import { solveWithTree } from '../../library/search-tree';
import type { TreeEvent } from '../../library/search-tree';
import { UsageError } from '../terminal/exit';
import { read } from '../files/reading';
import type { CaseReading } from '../files/reading';

export type ThreadRequest =
  | { readonly type: 'read'; readonly reading: CaseReading }
  /** For a thread that takes the place of one that was ended. */
  | { readonly type: 'take'; readonly source: Case }
  | { readonly type: 'schedule'; readonly options: ScheduleOptions }
  | { readonly type: 'restore'; readonly options: RestoreRequest }
  | { readonly type: 'reliability'; readonly options: ReliabilityRequest }
  /** Asks a restoration to end with the best so far. */
  | { readonly type: 'stop' }
  | { readonly type: 'solve'; readonly options: SolveOptions; readonly withTree: boolean };

export type ThreadMessage =
  | { readonly type: 'ready' }
  | { readonly type: 'warning'; readonly text: string }
  | { readonly type: 'read'; readonly source: Case }
  | { readonly type: 'event'; readonly event: RunEvent }
  | { readonly type: 'growing'; readonly event: TreeEvent }
  | { readonly type: 'solved'; readonly solution: Solution }
  | { readonly type: 'scheduling'; readonly event: ScheduleEvent }
  | { readonly type: 'scheduled'; readonly schedule: Schedule }
  | { readonly type: 'restoring'; readonly faults: readonly Restoration[]; readonly asked: number }
  | { readonly type: 'restored'; readonly start: SwitchState }
  | { readonly type: 'judging'; readonly event: ReliabilityEvent }
  | { readonly type: 'judged' }
  | { readonly type: 'refused'; readonly faults: readonly Fault[] }
  | { readonly type: 'misused'; readonly message: string };

function post(message: ThreadMessage): void {
  parentPort?.postMessage(message);
}

/** A nested run's events change nothing in the result, and a thousand scenarios make very many. */
function onEvent(event: RunEvent): void {
  if (event.parent === null) post({ type: 'event', event });
}

let source: Case;
const stopping = new AbortController();

/** One step of a hard search may outlast the wait after Ctrl-C, so a single fault first gets a search of this long. */
const FIRST_ANSWER_SECONDS = 0.2;

async function serveRestore(options: RestoreRequest): Promise<void> {
  const { fault, timeLimitSeconds = Infinity } = options;
  const dueMs = performance.now() + 1000 * timeLimitSeconds;
  if (
    fault !== 'all' &&
    fault.length === 1 &&
    !source.circuit &&
    timeLimitSeconds > 5 * FIRST_ANSWER_SECONDS
  ) {
    const { faults, start } = await restore(source, { ...options, timeLimitSeconds: FIRST_ANSWER_SECONDS });
    const isCut = faults[0].reason === 'time-limit';
    post({ type: 'restoring', faults: isCut ? [{ ...faults[0], reason: 'stopped' }] : faults, asked: 1 });
    if (!isCut) return post({ type: 'restored', start });
  }
  const left = dueMs < Infinity && { timeLimitSeconds: Math.max((dueMs - performance.now()) / 1000, 1e-3) };
  const { start } = await restore(
    source,
    { ...options, ...left },
    {
      signal: stopping.signal,
      onFaults: (faults, { asked }) => post({ type: 'restoring', faults, asked }),
    },
  );
  post({ type: 'restored', start });
}

async function serveReliability(options: ReliabilityRequest): Promise<void> {
  await reliability(source, options, {
    signal: stopping.signal,
    onEvent: (event) => post({ type: 'judging', event }),
  });
  post({ type: 'judged' });
}

async function serveTree(options: SolveOptions): Promise<void> {
  const onTreeEvent = (event: TreeEvent): void => post({ type: 'growing', event });
  const { solution } = await solveWithTree(source, options, { onEvent, onTreeEvent });
  post({ type: 'solved', solution });
}

async function serve(request: ThreadRequest): Promise<void> {
  try {
    if (request.type === 'take') source = request.source;
    else if (request.type === 'read')
      post({ type: 'read', source: (source = (await read(request.reading)).case) });
    else if (request.type === 'stop') stopping.abort();
    else if (request.type === 'restore') await serveRestore(request.options);
    else if (request.type === 'reliability') await serveReliability(request.options);
    else if (request.type === 'schedule')
      post({
        type: 'scheduled',
        schedule: await schedule(source, request.options, {
          onEvent: (event) => post({ type: 'scheduling', event }),
        }),
      });
    else if (request.withTree) await serveTree(request.options);
    else post({ type: 'solved', solution: await solve(source, request.options, { onEvent }) });
  } catch (error) {
    // An error loses its class between threads, so a refusal travels as what it says.
    if (error instanceof InputError) post({ type: 'refused', faults: error.faults });
    else if (error instanceof UsageError) post({ type: 'misused', message: error.message });
    else throw error;
  }
}

parentPort?.on('message', (request: ThreadRequest) => void serve(request));
post({ type: 'ready' });
