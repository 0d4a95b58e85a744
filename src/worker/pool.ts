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

/** Starts a job, whose value is `first` folded with each batch of events. */
export function startJob<Kind extends JobKind, Value>(
  request: WorkerRequest<Kind>,
  first: Value,
  fold: (soFar: Value, events: EventsOf<Kind>) => Value,
  onUpdate?: (soFar: NoInfer<Value>, events: EventsOf<Kind>) => void,
): JobHandle<Value> {
  const listening = new AbortController();
  const { signal } = listening;

  const done = new Promise<Value>((resolve, reject) => {
    const worker = takeWorker();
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
