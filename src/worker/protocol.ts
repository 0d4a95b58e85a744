/** What the page and a worker say to each other: one job in, then events, and last `done` or `failed`. */
import type { Case, Topology } from '../core/model/case';
import type { RunFailure } from '../core/run/attempt';
import type { RunEvent } from '../core/run/events';
import type { SolveOptions } from '../core/run/options';
import type { Sampled, Sampling } from '../core/studies/compare/sample';
import type { Rules } from '../core/studies/compare/table';
import type { NoPlan, Plan } from '../core/studies/plan/plan';
import type { Lecture, TeachOptions } from '../core/studies/teach/record';

export interface SolveJob {
  readonly case: Case;
  readonly options: SolveOptions;
}

export interface TeachJob {
  readonly case: Case;
  readonly options: TeachOptions;
}

export interface SampleJob {
  readonly case: Case;
  readonly topologies: readonly Topology[];
  readonly sampling: Sampling;
  readonly rules?: Rules;
}

export interface PlanJob extends Rules {
  readonly case: Case;
  readonly withoutDevices?: Case;
  readonly open: Topology;
  readonly scenarios: readonly string[];
}

/** No result is sent: the page folds it from the events, so a job that was stopped is read the same way. */
interface JobKinds {
  solve: { job: SolveJob; event: RunEvent };
  /** Each event holds only the iterations not yet sent, since each of those carries a whole LP file. */
  teach: { job: TeachJob; event: Lecture };
  /** One event for each topology, in order. */
  sample: { job: SampleJob; event: Sampled };
  /** One event. */
  plan: { job: PlanJob; event: Plan | NoPlan };
}

export type JobKind = keyof JobKinds;
export type JobOf<Kind extends JobKind> = JobKinds[Kind]['job'];
export type EventsOf<Kind extends JobKind> = readonly JobKinds[Kind]['event'][];

export interface WorkerRequest<Kind extends JobKind> {
  readonly kind: Kind;
  readonly job: JobOf<Kind>;
}

export type WorkerReply<Kind extends JobKind> =
  | { readonly type: 'events'; readonly events: EventsOf<Kind> }
  | { readonly type: 'done' }
  | { readonly type: 'failed'; readonly failure: RunFailure };
