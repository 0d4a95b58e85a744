import { useEffect, useMemo, useState } from 'react';
import type { Case } from '../core/model/case';
import type { WorkedLesson } from '../core/studies/lessons/lesson';
import type { LessonSettings } from '../core/studies/lessons/plan';
import { LESSON_NUMBERS, SYLLABUS, settingsFor } from '../core/studies/lessons/syllabus';
import type { LessonNumber } from '../core/studies/lessons/syllabus';
import type { Lecture, TeachOptions } from '../core/studies/teach/record';
import { RunError, failureOf } from '../worker/failure';
import type { RunFailure } from '../core/run/attempt';
import { startLecture } from '../worker/client';
import { startJob } from '../worker/pool';
import { faultsOf } from './cases';
import { useSetWork } from './coursework';
import type { WorkInForce } from './coursework';
import { bundledCase } from './lecture';

export interface LessonWork<Value> {
  readonly value?: Value;
  readonly failure?: RunFailure;
  readonly running: boolean;
}

export type LessonJob<Value> = (signal: AbortSignal, onUpdate: (value: Value) => void) => Promise<Value>;

const WAITING = { running: true };

/** Runs a job while a screen shows it. Another job stops this one, and drops its result. */
export function useJob<Value>(job: LessonJob<Value>): LessonWork<Value> {
  const [state, setState] = useState<{ job: LessonJob<Value>; work: LessonWork<Value> }>();
  useEffect(() => {
    const wanted = new AbortController();
    const set = (work: LessonWork<Value>): void => {
      if (!wanted.signal.aborted) setState({ job, work });
    };
    job(wanted.signal, (value) => set({ value, running: true })).then(
      (value) => set({ value, running: false }),
      (error: unknown) => set({ failure: failureOf(error), running: false }),
    );
    return () => wanted.abort();
  }, [job]);
  return state?.job === job ? state.work : WAITING;
}

export async function caseOf(taught: Case | string): Promise<Case> {
  try {
    return typeof taught === 'string' ? await bundledCase(taught) : taught;
  } catch (error) {
    throw new RunError({ kind: 'input', faults: faultsOf(error) });
  }
}

export interface Taught {
  readonly source: Case;
  readonly lecture: Lecture;
}

/** A lecture apart from the one that the user is stepping through. */
export function lectureJob(taught: Case | string, options: TeachOptions): LessonJob<Taught> {
  return async (signal, onUpdate) => {
    const source = await caseOf(taught);
    signal.throwIfAborted();
    const { done, stop } = startLecture(source, options, (lecture) => onUpdate({ source, lecture }));
    signal.addEventListener('abort', stop);
    const lecture = await done;
    if (!lecture) throw signal.reason;
    return { source, lecture };
  };
}

/** `options` must keep its identity from one render to the next. */
export function useTaught(taught: Case | string, options: TeachOptions): LessonWork<Taught> {
  return useJob(useMemo(() => lectureJob(taught, options), [taught, options]));
}

/** The set work in force, if it is lessons. Beside any other task, the lessons are as in free practice. */
export function useSetLessons(): WorkInForce | null {
  const work = useSetWork();
  return work?.task === 'lessons' ? work : null;
}

/** Those that are set, or all. */
export function useOfferedLessons(): readonly LessonNumber[] {
  const work = useSetLessons();
  return LESSON_NUMBERS.filter((lesson) => work?.lessons.includes(lesson) ?? true);
}

export interface LessonOnCase<Lesson extends LessonNumber> extends WorkedLesson<Lesson> {
  readonly source: Case;
  readonly settings: LessonSettings;
}

/** Whole lessons, by case and then by number and settings, so that coming back to one costs nothing. */
const worked = new WeakMap<Case, Map<string, WorkedLesson>>();

function lessonJob<Lesson extends LessonNumber>(
  lesson: Lesson,
  taught: Case | string,
  settings: LessonSettings,
): LessonJob<LessonOnCase<Lesson>> {
  return async (signal, onUpdate) => {
    const source = await caseOf(taught);
    signal.throwIfAborted();
    // The worker's protocol does not tie an event's type to its job's number.
    const onCase = (soFar: WorkedLesson): LessonOnCase<Lesson> => ({
      ...(soFar as WorkedLesson<Lesson>),
      source,
      settings,
    });
    const key = JSON.stringify([lesson, settings]);
    const known = worked.get(source)?.get(key);
    if (known) return onCase(known);
    const { done, stop } = startJob<'lesson', WorkedLesson | null>(
      { kind: 'lesson', job: { lesson, case: source, settings } },
      null,
      (_, [latest]) => latest,
      (soFar) => soFar && onUpdate(onCase(soFar)),
    );
    signal.addEventListener('abort', stop);
    const whole = await done;
    if (!whole || signal.aborted) throw signal.reason;
    worked.set(source, (worked.get(source) ?? new Map<string, WorkedLesson>()).set(key, whole));
    return onCase(whole);
  };
}

/** A lesson as it is worked out: on the feeder and settings of the set work, or else on its bundled case. */
export function useLesson<Lesson extends LessonNumber>(lesson: Lesson): LessonWork<LessonOnCase<Lesson>> {
  const work = useSetLessons();
  const job = useMemo(() => {
    const { bundled, bundledSettings } = SYLLABUS[lesson];
    return lessonJob(lesson, work?.case ?? bundled, settingsFor(lesson, work?.settings ?? bundledSettings));
  }, [lesson, work]);
  return useJob(job);
}
