/** What the page and a worker say to each other: one job in, then events, and last `done` or `failed`. */
import type { ImportOptions, ImportPreview } from '../core/io/import';
import type { Case, Topology } from '../core/model/case';
import type { SetWork } from '../core/model/set-work';
import type { RunFailure } from '../core/run/attempt';
import type { RunEvent } from '../core/run/events';
import type { FlowOptions, SolveOptions } from '../core/run/options';
import type { Comparison, Pin, StudyOutcome } from '../core/studies/compare/compare';
import type { Sampled, Sampling } from '../core/studies/compare/sample';
import type { Rules } from '../core/studies/compare/table';
import type { MarkOutcome, AnswerScript } from '../core/studies/course/mark';
import type { Paper, WorkFit } from '../core/studies/course/paper';
import type { WorkedLesson } from '../core/studies/lessons/lesson';
import type { LessonSettings } from '../core/studies/lessons/plan';
import type { LessonNumber } from '../core/studies/lessons/syllabus';
import type { FrontEvent, FrontOptions } from '../core/studies/outages/front-types';
import type { ChangeOptions } from '../core/studies/outages/indices-change';
import type {
  OutageChange,
  ReliabilityOptions,
  ReliabilityResult,
} from '../core/studies/outages/indices-types';
import type { OutageReport, Restoration, RestoreOptions } from '../core/studies/outages/types';
import type { PlanningOptions } from '../core/studies/plan/hours';
import type { NoPlan, Plan } from '../core/studies/plan/plan';
import type { ScheduleEvent, ScheduleOptions } from '../core/studies/schedule/types';
import type { Lecture, TeachOptions } from '../core/studies/teach/record';
import type { TreeEvent, TreeOptions } from '../core/studies/teach/tree/events';
import type { SeriesOptions, StepSeries } from '../core/studies/year/series';
import type { PackedFlow } from './packed-flow';

export interface SolveJob {
  readonly case: Case;
  readonly options: SolveOptions;
}

export interface ScheduleJob {
  readonly case: Case;
  readonly options: ScheduleOptions;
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

export interface SeriesJob {
  readonly case: Case;
  readonly options: SeriesOptions;
}

export interface PlanJob extends Rules, Pick<PlanningOptions, 'steps' | 'fromScenarios'> {
  readonly case: Case;
  readonly withoutDevices?: Case;
  readonly open: Topology;
  readonly scenarios: readonly string[];
}

interface OutageJob<Options> {
  readonly case: Case;
  readonly options: Options;
}

/** A job for the worker that keeps a case. */
interface ResidentJob {
  /** The fields in which the job's case differs from the one kept. */
  readonly changes: Partial<Case>;
}

export interface FlowJob extends ResidentJob {
  readonly options: FlowOptions;
  /** Leaves out the buses, branches and nodes. */
  readonly brief: boolean;
}

export interface TableJob extends ResidentJob {
  readonly scenarios: readonly string[];
  readonly outcomes: readonly StudyOutcome[];
  readonly pins: readonly Pin[];
  readonly rules: Rules;
}

export interface ReadJob {
  readonly files: readonly File[];
  readonly options: ImportOptions;
}

/** No result is sent: the page folds it from the events, so a job that was stopped is read the same way. */
interface JobKinds {
  solve: { job: SolveJob; event: RunEvent };
  schedule: { job: ScheduleJob; event: ScheduleEvent };
  /** Each event holds only the iterations not yet sent, since each of those carries a whole LP file. */
  teach: { job: TeachJob; event: Lecture };
  tree: { job: { readonly case: Case; readonly options: TreeOptions }; event: TreeEvent };
  /** Each event is the whole lesson so far. */
  lesson: {
    job: { readonly lesson: LessonNumber; readonly case: Case; readonly settings: LessonSettings };
    event: WorkedLesson;
  };
  /** One event for each topology, in order. */
  sample: { job: SampleJob; event: Sampled };
  /** Each file of an OpenDSS model as it is reached, and last the preview. */
  read: { job: ReadJob; event: { readonly file?: string; readonly preview?: ImportPreview } };
  /** The steps in pieces, in order. */
  series: { job: SeriesJob; event: StepSeries };
  /** One event. */
  plan: { job: PlanJob; event: Plan | NoPlan };
  /** What the fault does, and then its restoration. A message on the BroadcastChannel ends it with the best so far. */
  restore: {
    job: OutageJob<RestoreOptions & { readonly fault: string }> & { readonly stopChannel: string };
    event: { readonly outage?: OutageReport; readonly restoration?: Restoration };
  };
  /** One of so many parts of N-1, an event at a time. `asked` counts the faults of all the parts. */
  outages: {
    job: OutageJob<RestoreOptions> & { readonly part: number; readonly parts: number };
    event: { readonly asked: number; readonly faults: readonly Restoration[] };
  };
  /** The share that is done, and last the result. */
  indices: {
    job: OutageJob<ReliabilityOptions>;
    event: { readonly share?: number; readonly result?: ReliabilityResult };
  };
  front: { job: OutageJob<FrontOptions>; event: FrontEvent };
  /** One event. */
  outageChange: { job: OutageJob<ChangeOptions> & { readonly open: Topology }; event: OutageChange };
  /** One event. */
  paper: { job: { readonly work: SetWork; readonly student: string }; event: Paper };
  /** All that is known, after each lesson. */
  fit: { job: { readonly work: SetWork }; event: WorkFit };
  /** One event for each script, in order. */
  mark: { job: { readonly work: SetWork; readonly scripts: readonly AnswerScript[] }; event: MarkOutcome };
  /** One event each. */
  flow: { job: FlowJob; event: PackedFlow };
  table: { job: TableJob; event: Comparison };
}

export type JobKind = keyof JobKinds;
export type ResidentKind = 'flow' | 'table';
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
