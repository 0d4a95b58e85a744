/** How far a student has come in the lessons, read from their coursework without working any lesson out. */
import type { Coursework, LessonTally } from './coursework';

export interface LessonProgress extends LessonTally {
  /** The page that is open, and the furthest that has been, from 0. */
  readonly page: number;
  readonly reached: number;
  readonly answered: number;
}

/** Null for a lesson that has not been begun. */
export function progressIn(
  { tallies, pages, reached, sheets }: Coursework,
  lesson: number,
): LessonProgress | null {
  const tally = tallies[lesson];
  if (!tally) return null;
  const page = Math.min(pages[lesson] ?? 0, Math.max(0, tally.pages - 1));
  const answered = Math.min(Object.keys(sheets[lesson] ?? {}).length, tally.questions);
  return {
    ...tally,
    page,
    reached: Math.min(Math.max(reached[lesson] ?? 0, page), tally.pages - 1),
    answered,
  };
}

/** Read to the end, with every question answered, rightly or not. */
export function isDone({ reached, pages, answered, questions }: LessonProgress): boolean {
  return reached === pages - 1 && answered === questions;
}

/** The lesson that was last open, or if that is done the next that is not. There is none when all are done. */
export function wayOn<Lesson extends number>(
  done: Coursework,
  lessons: readonly Lesson[],
): Lesson | undefined {
  const left = lessons.filter((lesson) => {
    const progress = progressIn(done, lesson);
    return !progress || !isDone(progress);
  });
  return left.find((lesson) => lesson >= (done.lastLesson ?? 0)) ?? left.at(0);
}
