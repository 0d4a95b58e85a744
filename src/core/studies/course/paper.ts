/** One student's paper: their loads, and the questions with their right answers. */
import type { Solver } from '../../lp/solver';
import type { Case } from '../../model/case';
import { InputError, refuse } from '../../model/faults';
import type { Fault } from '../../model/faults';
import type { SetWork } from '../../model/set-work';
import { DRAW_WIDTHS, drawnCase, loadsChecksum } from '../../model/student';
import { lessonQuestions } from '../lessons/lesson';
import type { LessonQuestion } from '../lessons/lesson';
import { isLessonNumber } from '../lessons/syllabus';
import { cutsQuestions, solverPicks, stepQuestions, treeQuestions } from './tasks';
import type { TaskQuestion } from './tasks';

export type WorkQuestion = LessonQuestion | TaskQuestion;

export interface PaperPart {
  /** A lesson's number, or the kind of any other task: the key of its answers in a hand-in. */
  readonly part: string;
  readonly questions: readonly WorkQuestion[];
}

export interface Paper {
  /** Which of the student's draws gave the loads. */
  readonly draw: number;
  readonly loads: string;
  /** Empty for the game. */
  readonly parts: readonly PaperPart[];
  /** For the game: the pick at which the solver ends it. */
  readonly solverPicks: number | null;
}

/** Why a lesson, or with null the one task, cannot be set on the feeder. */
export interface Misfit {
  readonly lesson: number | null;
  readonly faults: readonly Fault[];
}

const QUESTIONS = { step: stepQuestions, tree: treeQuestions, cuts: cutsQuestions };

function paperOn(source: Case, { task, lessons, settings }: SetWork, solver: Solver): Omit<Paper, 'draw'> {
  const blank = { loads: loadsChecksum(source), parts: [], solverPicks: null };
  if (task === 'game') return { ...blank, solverPicks: solverPicks(source, settings, solver) };
  if (task !== 'lessons')
    return { ...blank, parts: [{ part: task, questions: QUESTIONS[task](source, settings, solver) }] };
  if (lessons.length === 0) refuse({ code: 'no-lessons' });
  const parts = lessons.map((lesson) => {
    if (!isLessonNumber(lesson)) refuse({ code: 'unknown-lesson', lesson });
    return { part: String(lesson), questions: lessonQuestions(lesson, source, settings, solver) };
  });
  return { ...blank, parts };
}

/**
 * Takes the first of the student's draws on which the work can be done, so that nobody gets loads that no topology
 * can carry. Throws InputError if it cannot be done even on the lecturer's loads.
 */
export function paperOf(work: SetWork, student: string, solver: Solver): Paper {
  const last = DRAW_WIDTHS.length - 1;
  for (let draw = work.spread ? 0 : last; ; draw++) {
    try {
      return { draw, ...paperOn(drawnCase(work, student, draw), work, solver) };
    } catch (error) {
      if (draw === last || !(error instanceof InputError)) throw error;
    }
  }
}

export interface WorkFit {
  readonly misfits: readonly Misfit[];
  /** On the lecturer's own loads. */
  readonly questions: number;
}

/** Tries the work on the lecturer's loads, and yields what is known after each lesson. */
export function* tryWork(work: SetWork, solver: Solver): Generator<WorkFit, WorkFit> {
  let fit: WorkFit = { misfits: [], questions: 0 };
  for (const lesson of work.lessons.length > 0 ? work.lessons : [null]) {
    try {
      const { parts } = paperOn(work.case, { ...work, lessons: lesson === null ? [] : [lesson] }, solver);
      fit = { ...fit, questions: fit.questions + parts.flatMap(({ questions }) => questions).length };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fit = { ...fit, misfits: [...fit.misfits, { lesson, faults: error.faults }] };
    }
    yield fit;
  }
  return fit;
}
