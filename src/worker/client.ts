/** Starts each kind of job, and folds its events into a value. */
import type { Case } from '../core/model/case';
import type { RunEvent } from '../core/run/events';
import { DEFAULT_METHOD } from '../core/run/options';
import type { SolveOptions } from '../core/run/options';
import { emptyResult, foldEvents } from '../core/run/result';
import type { SolveResult } from '../core/run/result';
import type { Sampled } from '../core/studies/compare/sample';
import type { NoPlan, Plan } from '../core/studies/plan/plan';
import type { Lecture, TeachOptions } from '../core/studies/teach/record';
import type { TreeEvent, TreeOptions } from '../core/studies/teach/tree/events';
import { startJob } from './pool';
import type { JobHandle } from './pool';
import type { PlanJob, SampleJob } from './protocol';

/** `onUpdate` gets the result so far and the new events. */
export function startRun(
  source: Case,
  options: SolveOptions,
  onUpdate?: (result: SolveResult, events: readonly RunEvent[]) => void,
): JobHandle<SolveResult> {
  const first = emptyResult(options.method ?? DEFAULT_METHOD);
  return startJob({ kind: 'solve', job: { case: source, options } }, first, foldEvents, onUpdate);
}

/** Its value is null if it was stopped before anything was known. */
export type LectureHandle = JobHandle<Lecture | null>;

/** The stage keeps its identity, so that what is drawn from it is not drawn again. */
function grown(lecture: Lecture | null, news: Lecture): Lecture {
  if (!lecture) return news;
  return { ...lecture, iterations: [...lecture.iterations, ...news.iterations], end: news.end };
}

/** `onUpdate` gets the lecture so far, first without iterations. */
export function startLecture(
  source: Case,
  options: TeachOptions,
  onUpdate?: (lecture: Lecture) => void,
): LectureHandle {
  return startJob<'teach', Lecture | null>(
    { kind: 'teach', job: { case: source, options } },
    null,
    (lecture, events) => events.reduce(grown, lecture),
    (lecture) => lecture && onUpdate?.(lecture),
  );
}

/** `onUpdate` gets all the events so far. */
export function startTree(
  source: Case,
  options: TreeOptions,
  onUpdate: (events: readonly TreeEvent[]) => void,
): JobHandle<readonly TreeEvent[]> {
  return startJob<'tree', readonly TreeEvent[]>(
    { kind: 'tree', job: { case: source, options } },
    [],
    (soFar, events) => [...soFar, ...events],
    onUpdate,
  );
}

export interface SampleProgress {
  readonly phase: 'running' | 'done' | 'stopped' | 'failed';
  /** The topologies finished so far. */
  readonly results: readonly Sampled[];
}

/** Gives the function that stops it. `onChange` hears of the start, and of a stop, at once. */
export function startSampler(job: SampleJob, onChange: (progress: SampleProgress) => void): () => void {
  let progress: SampleProgress = { phase: 'running', results: [] };

  function report(phase: SampleProgress['phase'], results: readonly Sampled[] = progress.results): void {
    if (progress.phase !== 'running') return;
    progress = { phase, results };
    onChange(progress);
  }

  const { done, stop } = startJob(
    { kind: 'sample', job },
    progress.results,
    (results, events) => [...results, ...events],
    (results) => report(results.length < job.topologies.length ? 'running' : 'done', results),
  );
  done.catch(() => report('failed'));
  report('running');
  return () => {
    stop();
    report('stopped');
  };
}

export type PlanOutcome = Plan | NoPlan | 'failed';

/** Gives the function that stops it, after which nothing is heard. */
export function startPlanner(job: PlanJob, onEnd: (planned: PlanOutcome) => void): () => void {
  const { done, stop } = startJob<'plan', PlanOutcome | null>(
    { kind: 'plan', job },
    null,
    (_, [plan]) => plan,
  );
  done.then(
    (planned) => planned && onEnd(planned),
    () => onEnd('failed'),
  );
  return stop;
}
