import type { Case, Topology } from '../core/model/case';
import type { Fault } from '../core/model/faults';
import type { RunEvent } from '../core/run/events';
import type { SolveOptions } from '../core/run/options';
import type { Sampling } from '../core/studies/compare/sample';
import type { Rules } from '../core/studies/compare/table';

export interface Job {
  readonly case: Case;
  readonly options: SolveOptions;
}

export type Failure =
  /** Bad input, or a job that the method refuses. */
  | { readonly kind: 'input'; readonly faults: readonly Fault[] }
  /** The solver's WASM could not be fetched or started. */
  | { readonly kind: 'solver-load'; readonly detail: string }
  | { readonly kind: 'crash'; readonly detail: string };

/** The result is never sent: the client folds it from the events, so a stopped run is read the same way. */
export type Reply =
  | { readonly type: 'events'; readonly events: readonly RunEvent[] }
  | { readonly type: 'done' }
  | { readonly type: 'failed'; readonly failure: Failure };

/** Answered by one `Sampled` for each topology, in order. */
export interface SampleJob {
  readonly case: Case;
  readonly topologies: readonly Topology[];
  readonly sampling: Sampling;
  readonly rules?: Rules;
}
