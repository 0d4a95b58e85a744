/** The page's workers. Each job has one to itself, and hands it back if it ends soundly. */
import type { RunFailure } from '../core/run/attempt';
import { RunError } from './failure';
import { watched } from './lifeline';
import type { EventsOf, JobKind, WorkerReply, WorkerRequest } from './protocol';

/** Each idle worker may keep a WASM heap, so only a few are kept. */
const MOST_IDLE = 2;

export interface JobHandle<Value> {
  /** Rejects with a RunError. */
  readonly done: Promise<Value>;
  /** Ends the job at once; `done` resolves with what it had found. */
  readonly stop: () => void;
}

/** Where a job gets its worker, and hands it back. One that is not `sound` may be in any state. */
export interface Lender {
  readonly take: () => Worker;
  readonly release: (worker: Worker, sound: boolean) => void;
}

export function newWorker(onDeath: (worker: Worker) => void): Worker {
  const worker = watched(new Worker(new URL('./solve.worker.ts', import.meta.url), { type: 'module' }));
  worker.addEventListener('error', () => onDeath(worker));
  return worker;
}

const idle = new Set<Worker>();

function discard(worker: Worker): void {
  idle.delete(worker);
  worker.terminate();
}

const pool: Lender = {
  take() {
    const [waiting] = idle;
    return idle.delete(waiting) ? waiting : newWorker(discard);
  },
  release(worker, sound) {
    if (sound && idle.size < MOST_IDLE) idle.add(worker);
    else worker.terminate();
  },
};

/** Starts a job, whose value is `first` folded with each batch of events. */
export function startJob<Kind extends JobKind, Value>(
  request: WorkerRequest<Kind>,
  first: Value,
  fold: (soFar: Value, events: EventsOf<Kind>) => Value,
  onUpdate?: (soFar: NoInfer<Value>, events: EventsOf<Kind>) => void,
  { take, release }: Lender = pool,
): JobHandle<Value> {
  const listening = new AbortController();
  const { signal } = listening;

  const done = new Promise<Value>((resolve, reject) => {
    const worker = take();
    let value = first;
    let failure: RunFailure | undefined;
    let sound = false;

    function onReply({ data }: MessageEvent<WorkerReply<Kind>>): void {
      if (data.type === 'events') {
        value = fold(value, data.events);
        onUpdate?.(value, data.events);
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

    // However the job ends, it ends here, and once.
    signal.addEventListener('abort', () => {
      release(worker, sound);
      if (failure) reject(new RunError(failure));
      else resolve(value);
    });
    worker.addEventListener('message', onReply, { signal });
    worker.addEventListener('error', onCrash, { signal });
    worker.addEventListener('messageerror', onCrash, { signal });
    worker.postMessage(request);
  });

  return { done, stop: () => listening.abort() };
}
