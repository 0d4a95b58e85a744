/** What a view calculates: at once for a balanced case, and in a worker for a case with phases. */
import { useEffect, useMemo, useState } from 'react';
import type { Case } from '../core/model/case';
import type { FlowResult } from '../core/evaluation/limits/report';
import type { RunFailure } from '../core/run/attempt';
import type { FlowOptions } from '../core/run/options';
import { failureOf } from '../worker/failure';
import { phaseFlow } from './phase-flows';
import type { FlowQuestion } from './phase-flows';
import { ruledFlow } from './rules';

export type Work<Value> =
  { readonly now: Value } | { readonly later: (signal: AbortSignal) => Promise<Value> };

export interface Worked<Value> {
  /** While work is pending this is the value of the work before, if there was any. */
  readonly value?: Value;
  readonly failure?: RunFailure;
  readonly pending: boolean;
}

type Ended<Value> = Omit<Worked<Value>, 'pending'>;

/** Some power flows of a case, and what `finish` makes of them. */
export function withFlows<Value>(
  source: Case,
  questions: readonly FlowQuestion[],
  finish: (flows: readonly FlowResult[]) => Value,
): Work<Value> {
  if (!source.circuit) return { now: finish(questions.map((question) => ruledFlow(source, question))) };
  return {
    later: async (signal) =>
      finish(await Promise.all(questions.map((question) => phaseFlow(source, question, signal)))),
  };
}

export async function finished<Value>(work: Work<Value>): Promise<Value> {
  return 'now' in work ? work.now : work.later(new AbortController().signal);
}

/** `work` must keep its identity from one render to the next. */
export function useWork<Value>(work: Work<Value>): Worked<Value> {
  const [worked, setWorked] = useState<Ended<Value> & { readonly of?: Work<Value> }>({});
  useEffect(() => {
    if ('now' in work) return undefined;
    const wanted = new AbortController();
    const keep = (ended: Ended<Value>): void => {
      if (!wanted.signal.aborted) setWorked({ ...ended, of: work });
    };
    work.later(wanted.signal).then(
      (value) => keep({ value }),
      (error: unknown) => keep({ failure: failureOf(error) }),
    );
    return () => wanted.abort();
  }, [work]);
  if ('now' in work) return { value: work.now, pending: false };
  return { value: worked.value, failure: worked.failure, pending: worked.of !== work };
}

/** Today's figures in the scenarios of a run, and under its rules. */
export function useTodayUnder(source: Case, options: FlowOptions): Worked<FlowResult> {
  return useWork(
    useMemo(() => withFlows(source, [{ ...options, brief: true }], ([today]) => today), [source, options]),
  );
}
