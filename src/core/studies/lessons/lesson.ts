/** The lessons, each worked out from any feeder. A new one is listed here and in `syllabus.ts`. */
import type { Solver } from '../../lp/solver';
import type { Case } from '../../model/case';
import { byHand } from './by-hand';
import type { ByHandFacts, ByHandFigures } from './by-hand';
import { checkLesson } from './check';
import { dissertation } from './dissertation';
import type { DissertationFacts, DissertationFigures } from './dissertation';
import { fewNodes } from './few-nodes';
import type { FewNodesFacts, FewNodesFigures } from './few-nodes';
import { lyingCut } from './lying-cut';
import type { LyingCutFacts, LyingCutFigures } from './lying-cut';
import type { LessonSettings, LessonWorker } from './plan';
import type { QuestionOf } from './question';
import { robust } from './robust';
import type { RobustFacts, RobustFigures } from './robust';
import { settingsFor } from './syllabus';
import type { LessonNumber } from './syllabus';
import { whyRadial } from './why-radial';
import type { WhyRadialFacts, WhyRadialFigures } from './why-radial';

export interface LessonFacts {
  1: WhyRadialFacts;
  2: ByHandFacts;
  3: DissertationFacts;
  4: LyingCutFacts;
  5: RobustFacts;
  6: FewNodesFacts;
}

export type QuestionFigures = WhyRadialFigures &
  ByHandFigures &
  DissertationFigures &
  LyingCutFigures &
  RobustFigures &
  FewNodesFigures;

export type LessonQuestion = QuestionOf<QuestionFigures>;
export type QuestionId = keyof QuestionFigures;

export interface WorkedLesson<Lesson extends LessonNumber = LessonNumber> {
  readonly facts: LessonFacts[Lesson];
  /** Null until all are known. */
  readonly questions: readonly LessonQuestion[] | null;
}

const WORKERS: {
  readonly [Lesson in LessonNumber]: (
    ...given: Parameters<LessonWorker<unknown, unknown>>
  ) => Generator<WorkedLesson<Lesson>, void>;
} = { 1: whyRadial, 2: byHand, 3: dissertation, 4: lyingCut, 5: robust, 6: fewNodes };

/** Yields the lesson whenever there is more to show, the last time with all of it. Throws InputError. */
export function* workLesson<Lesson extends LessonNumber>(
  lesson: Lesson,
  source: Case,
  settings: LessonSettings,
  solver: Solver,
): Generator<WorkedLesson<Lesson>, void> {
  checkLesson(lesson, source, settings);
  yield* WORKERS[lesson](source, settingsFor(lesson, settings), solver);
}

/** A lesson's questions with their right answers, at no more work than they need. Throws InputError. */
export function lessonQuestions(
  lesson: LessonNumber,
  source: Case,
  settings: LessonSettings,
  solver: Solver,
): readonly LessonQuestion[] {
  for (const { questions } of workLesson(lesson, source, settings, solver)) if (questions) return questions;
  throw new Error(`lesson ${lesson} ended without its questions`);
}
