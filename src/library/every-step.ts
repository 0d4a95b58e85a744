import type { FlowResult } from '../core/evaluation/limits/report';
import type { Case } from '../core/model/case';
import type { FlowOptions, SolveOptions } from '../core/run/options';
import type { SolveResult } from '../core/run/result';
import { unless } from '../core/run/steps';
import { flowOverSteps, withEveryStep } from '../core/studies/year/flow';
import type { OverSteps } from '../core/studies/year/flow';
import { worded } from '../words/faults';
import { requireSound } from './sound';
import { withCaseIds } from './spelling';

/** How long past the time limit the steps may still be priced. */
const GRACE_MS = 750;

/** A result with all its steps; or with only its notable ones, once the signal or the time limit ends the run. */
export function* everyStepInTime(
  source: Case,
  options: SolveOptions,
  found: SolveResult,
  { startMs, signal }: { readonly startMs: number; readonly signal?: AbortSignal },
): Generator<void, SolveResult> {
  const dueMs = startMs + 1000 * (options.timeLimitSeconds ?? Infinity) + GRACE_MS;
  const isOver = (): boolean => signal?.aborted === true || performance.now() > dueMs;
  return (yield* unless(withEveryStep(source, options, found), isOver)) ?? found;
}

/** `flow` over steps, without their buses and branches however few the steps are. Throws InputError. */
export function briefFlow(source: Case, options: FlowOptions): FlowResult & OverSteps {
  return worded(() => {
    requireSound(source);
    return flowOverSteps(source, withCaseIds(source, options));
  });
}
