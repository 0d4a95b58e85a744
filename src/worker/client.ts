import type { Case } from '../core/model/case';
import type { RunEvent } from '../core/run/events';
import { DEFAULT_METHOD } from '../core/run/options';
import type { SolveOptions } from '../core/run/options';
import { emptyResult, foldEvents } from '../core/run/result';
import type { SolveResult } from '../core/run/result';
import { watched } from './lifeline';
import type { Failure, Job, Reply } from './protocol';

export type { Failure } from './protocol';

/** Each idle worker keeps a WASM heap, so only a few are kept. */
const MOST_IDLE = 2;

/** What `done` rejects with. */
export class RunError extends Error {
  override readonly name = 'RunError';
  readonly failure: Failure;

  constructor(failure: Failure) {
    super(failure.kind);
    this.failure = failure;
  }
}

/** The failure behind anything that a run threw. */
export function failureOf(error: unknown): Failure {
  return error instanceof RunError ? error.failure : { kind: 'crash', detail: String(error) };
}

export interface RunHandle {
  readonly done: Promise<SolveResult>;
  /** Ends the run at once; `done` resolves with what it had found. */
  readonly stop: () => void;
}

const idle = new Set<Worker>();

function takeWorker(): Worker {
  const [waiting] = idle;
  if (idle.delete(waiting)) return waiting;
  const worker = watched(new Worker(new URL('./solve.worker.ts', import.meta.url), { type: 'module' }));
  worker.addEventListener('error', () => {
    idle.delete(worker);
    worker.terminate();
  });
  return worker;
}

function release(worker: Worker, sound: boolean): void {
  if (sound && idle.size < MOST_IDLE) idle.add(worker);
  else worker.terminate();
}

/** Solves in a worker that no other run is using. `onUpdate` gets the result so far and the new events. */
export function startRun(
  source: Case,
  options: SolveOptions,
  onUpdate?: (result: SolveResult, events: readonly RunEvent[]) => void,
): RunHandle {
  const listening = new AbortController();
  const { signal } = listening;

  const done = new Promise<SolveResult>((resolve, reject) => {
    const worker = takeWorker();
    let result = emptyResult(options.method ?? DEFAULT_METHOD);
    let failure: Failure | undefined;
    let sound = false;

    function onReply({ data }: MessageEvent<Reply>): void {
      if (data.type === 'events') {
        result = foldEvents(result, data.events);
        onUpdate?.(result, data.events);
        return;
      }
      if (data.type === 'failed') failure = data.failure;
      sound = !failure || failure.kind === 'input';
      listening.abort();
    }

    function onCrash(event: Event): void {
      failure = { kind: 'crash', detail: event instanceof ErrorEvent ? event.message : '' };
      listening.abort();
    }

    // However the run ends, it ends here, and once.
    signal.addEventListener('abort', () => {
      release(worker, sound);
      if (failure) reject(new RunError(failure));
      else resolve(result);
    });
    worker.addEventListener('message', onReply, { signal });
    worker.addEventListener('error', onCrash, { signal });
    worker.addEventListener('messageerror', onCrash, { signal });
    worker.postMessage({ case: source, options } satisfies Job);
  });

  return { done, stop: () => listening.abort() };
}
