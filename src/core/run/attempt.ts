/** A run as it is seen from outside: asked for, under way, or ended in one way or another. */
import type { Fault } from '../model/faults';
import type { SolveOptions } from './options';
import type { SolveResult } from './result';

export type RunFailure =
  /** Bad input, or a job that the method refuses. */
  | { readonly kind: 'input'; readonly faults: readonly Fault[] }
  /** The solver's WASM could not be fetched or started, or the run crashed. */
  | { readonly kind: 'solver-load' | 'crash'; readonly detail: string };

/** How far a run has come, and what it has to show. */
export interface AttemptState {
  readonly phase: 'waiting' | 'running' | 'done' | 'skipped' | 'failed';
  readonly result: SolveResult | null;
  readonly failure: RunFailure | null;
}

/** A run with all that a claim about it depends on. No field is optional, so that none can be forgotten. */
export interface Attempt extends AttemptState {
  readonly options: SolveOptions;
  /** The data has changed since the run. */
  readonly stale: boolean;
}

/** A run that has just returned. */
export function ended(options: SolveOptions, result: SolveResult): Attempt {
  return { options, result, phase: 'done', failure: null, stale: false };
}

export function isPending({ phase }: AttemptState): boolean {
  return phase === 'waiting' || phase === 'running';
}
