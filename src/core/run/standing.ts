/** What a run may be said to have shown. Every claim, on any surface, starts here. */
import type { Attempt } from './attempt';
import type { Status } from './events';
import { DEFAULT_GAP } from './options';
import type { SolveOptions } from './options';
import { scaleKwOf } from './result';
import type { SolveResult } from './result';

/** A result's status counts only where the run ended by itself or has an answer, on data that still stands. */
export type Standing =
  Status | 'waiting' | 'running' | 'skipped' | 'stopped' | 'refused' | 'failed' | 'stale';

export type ClaimedQuantity = 'loss' | 'sum' | 'weighted' | 'energy' | 'worst' | 'regret' | 'budget';

/** A smaller gap is rounding. */
const LEAST_GAP = 1e-9;

export function standingOf({ phase, result, failure, stale }: Attempt): Standing {
  if (phase === 'waiting' || phase === 'running' || phase === 'skipped') return phase;
  if (stale) return 'stale';
  if (failure || !result) return failure?.kind === 'input' ? 'refused' : 'failed';
  return result.status === 'unknown' && result.reason?.code === 'stopped' ? 'stopped' : result.status;
}

export function isProof(standing: Standing | null | undefined): boolean {
  return standing === 'optimal' || standing === 'infeasible';
}

/** Whether a run was ended from outside, before its method had done. */
export function isCutShort({ reason }: Pick<SolveResult, 'reason'>): boolean {
  return reason?.code === 'stopped' || reason?.code === 'time-limit';
}

/** Whether a regret is measured from references that may be too high, so that it is only a lower bound. */
export function isFloor(
  { gap = DEFAULT_GAP }: SolveOptions,
  { status, references = [], objectiveKw, regretAtMostKw }: SolveResult,
): boolean {
  if (regretAtMostKw !== undefined)
    return regretAtMostKw - (objectiveKw ?? 0) > Math.max(gap * scaleKwOf(0, references), 2e-6);
  return (
    status !== 'optimal' &&
    references.some(
      ({ provisional, lossKw, lowerBoundKw }) =>
        provisional === true || lowerBoundKw === null || lossKw - lowerBoundKw > Math.max(gap * lossKw, 1e-6),
    )
  );
}

/** The gap that a proof leaves: none where the bounds met, and else no less than was allowed. */
export function provenGap({ gap: allowed = DEFAULT_GAP }: SolveOptions, { gap }: SolveResult): number {
  return gap === 0 ? 0 : Math.max(gap ?? 0, allowed, LEAST_GAP);
}

export function quantityOf({
  budget,
  objective = 'sum',
  hours,
  steps,
  weights,
  scenarios = [],
}: SolveOptions): ClaimedQuantity {
  if (budget !== undefined) return 'budget';
  if (objective !== 'sum') return objective;
  if (hours || steps !== undefined) return 'energy';
  if (weights) return 'weighted';
  return scenarios.length > 1 ? 'sum' : 'loss';
}
