import * as z from 'zod/mini';
import type { Case } from '../../core/model/case';
import { isPending } from '../../core/run/attempt';
import type { RunQueue, QueuedRun } from '../../worker/queue';
import type { Bound, RecordPart, Results } from './part';

/** Storage has checked the case, or put null in its place. */
export const solvedCase = z.custom<Case>((value) => typeof value === 'object' && value !== null);

/** The record's checksum vouches for the depths of a result, which only this program writes. */
export const storedResult = z.looseObject({
  schemaVersion: z.literal(1),
  open: z.nullable(z.array(z.string())),
  scenarios: z.array(z.unknown()),
  trace: z.array(z.unknown()),
  runnersUp: z.array(z.unknown()),
  best: z.optional(z.array(z.unknown())),
});

const pooled = z.looseObject({
  case: solvedCase,
  runs: z.array(z.looseObject({ phase: z.string(), result: z.nullable(storedResult) })),
});

/** A run of a pool as a stop would have left it. */
function stopped({ soFar, ...run }: QueuedRun): QueuedRun {
  if (!isPending(run)) return run;
  return soFar ? { ...run, phase: 'done', result: soFar } : { ...run, phase: 'skipped' };
}

export function hasPending(value: { readonly runs: readonly QueuedRun[] } | null): boolean {
  return value?.runs.some(isPending) ?? false;
}

/** The field for what a pool of runs has found. */
export function poolResults<Value extends { readonly runs: readonly QueuedRun[] }>(
  complete: (value: Value) => Value = (value) => value,
): Results<Value | null> {
  return {
    read(stored) {
      const value = pooled.safeParse(stored).data as unknown as Value | undefined;
      return value && complete({ ...value, runs: value.runs.map(stopped) });
    },
    busy: hasPending,
    found: (value) => value?.runs.map(({ phase, soFar }) => `${phase} ${soFar?.objectiveKw}`).join(),
  };
}

interface CaseJob<State> {
  /** Replaces the open case's job. The new one goes on, and writes to that case, while another is open. */
  readonly start: (begin: (set: Bound<State>['setState']) => RunQueue) => void;
  readonly stop: () => void;
}

/** One job at a time for each case. */
export function jobOf<State>(part: RecordPart<State>): CaseJob<State> {
  const pools = new WeakMap<AbortSignal, RunQueue>();
  return {
    start(begin) {
      const { signal, setState } = part.bound();
      const earlier = pools.get(signal);
      if (earlier) earlier.abandon();
      else signal.addEventListener('abort', () => pools.get(signal)?.abandon());
      pools.set(signal, begin(setState));
    },
    stop: () => pools.get(part.bound().signal)?.stop(),
  };
}
