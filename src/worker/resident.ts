/**
 * One worker that keeps the last case that it was sent, compiled. A case with phases is slow to send and to compile
 * and quick to solve, so its short jobs go there, one at a time, with only the fields of the case that have changed.
 */
import type { Case } from '../core/model/case';
import { newWorker, startJob } from './pool';
import type { Lender } from './pool';
import type { EventsOf, JobOf, ResidentKind } from './protocol';

let worker: Worker | undefined;
let held: Partial<Case> = {};
let line: Promise<unknown> = Promise.resolve();

function dismiss(gone: Worker): void {
  gone.terminate();
  if (gone === worker) [worker, held] = [undefined, {}];
}

const lender: Lender = {
  take: () => (worker ??= newWorker(dismiss)),
  release: (lent, sound) => (sound ? undefined : dismiss(lent)),
};

function changesTo(source: Case): Partial<Case> {
  const fields = Object.keys({ ...held, ...source }) as (keyof Case)[];
  const changed = fields.filter((field) => source[field] !== held[field]);
  held = source;
  return Object.fromEntries(changed.map((field) => [field, source[field]]));
}

/** Waits for the jobs before it. One that is no longer wanted by then rejects with the signal's reason. */
export function inTurn<Value>(signal: AbortSignal, job: () => Promise<Value>): Promise<Value> {
  const done = line.then(() => {
    signal.throwIfAborted();
    return job();
  });
  line = done.catch(() => null);
  return done;
}

/** Call it only within `inTurn`. Rejects with a RunError. */
export async function askResident<Kind extends ResidentKind>(
  kind: Kind,
  source: Case,
  question: Omit<JobOf<Kind>, 'changes'>,
): Promise<EventsOf<Kind>[number]> {
  const job = { ...question, changes: changesTo(source) } as JobOf<Kind>;
  const { done } = startJob<Kind, EventsOf<Kind>>({ kind, job }, [], (_, sent) => sent, undefined, lender);
  const [answer] = await done;
  return answer;
}
