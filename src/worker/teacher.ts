import type { Case } from '../core/model/case';
import type { Lecture, TeachOptions } from '../core/studies/teach/record';
import { RunError } from './client';
import { watched } from './lifeline';
import type { Failure } from './protocol';

export interface TeachJob {
  readonly case: Case;
  readonly options: TeachOptions;
}

/** `news` holds only the iterations not yet sent, since each carries a whole LP file. */
export type TeachReply =
  | { readonly type: 'grown'; readonly done: boolean; readonly news: Lecture }
  | { readonly type: 'failed'; readonly failure: Failure };

export interface LectureHandle {
  /** Rejects with a RunError. Null if it was stopped before anything was known. */
  readonly done: Promise<Lecture | null>;
  /** Ends it at once; `done` resolves with the lecture so far. */
  readonly stop: () => void;
}

/** Teaches in a worker of its own. `onUpdate` gets the lecture so far, first without iterations. */
export function startLecture(
  source: Case,
  options: TeachOptions,
  onUpdate?: (lecture: Lecture) => void,
): LectureHandle {
  const listening = new AbortController();
  const { signal } = listening;

  const done = new Promise<Lecture | null>((resolve, reject) => {
    const worker = watched(new Worker(new URL('./teach.worker.ts', import.meta.url), { type: 'module' }));
    let lecture: Lecture | null = null;
    let failure: Failure | undefined;

    function fail(cause: Failure): void {
      failure = cause;
      listening.abort();
    }

    function onReply({ data }: MessageEvent<TeachReply>): void {
      if (data.type === 'failed') return fail(data.failure);
      const iterations = [...(lecture?.iterations ?? []), ...data.news.iterations];
      // The stage keeps its identity, so that what is drawn from it is not drawn again.
      lecture = { ...(lecture ?? data.news), iterations, end: data.news.end };
      onUpdate?.(lecture);
      if (data.done) listening.abort();
    }

    function onCrash(event: Event): void {
      fail({ kind: 'crash', detail: event instanceof ErrorEvent ? event.message : '' });
    }

    signal.addEventListener('abort', () => {
      worker.terminate();
      if (failure) reject(new RunError(failure));
      else resolve(lecture);
    });
    worker.addEventListener('message', onReply, { signal });
    worker.addEventListener('error', onCrash, { signal });
    worker.addEventListener('messageerror', onCrash, { signal });
    worker.postMessage({ case: source, options } satisfies TeachJob);
  });

  return { done, stop: () => listening.abort() };
}
