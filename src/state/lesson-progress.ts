/** How far a student has come in the lessons, read from their coursework without working any lesson out. */
import type { Coursework, LessonTally } from './coursework';

export interface LessonStanding extends LessonTally {
  /** The page that is open, and the furthest that has been, from 0. */
  readonly page: number;
  readonly reached: number;
  readonly answered: number;
}

/** Null for a lesson that has not been opened in this browser. */
export function progressIn({ tallies, pages, sheets }: Coursework, lesson: number): LessonStanding | null {
  const tally = tallies[lesson];
  if (!tally) return null;
  const page = Math.min(pages[lesson] ?? 0, tally.pages - 1);
  const answered = Math.min(Object.keys(sheets[lesson] ?? {}).length, tally.questions);
  return { ...tally, page, reached: page, answered };
}

/** Read to the end, with every question answered, rightly or not. */
export function isDone({ reached, pages, answered, questions }: LessonStanding): boolean {
  return reached === pages - 1 && answered === questions;
}

/** The lesson to go on with, unless all are done. */
export function wayOn<Lesson extends number>(
  done: Coursework,
  lessons: readonly Lesson[],
): Lesson | undefined {
  const left = lessons.filter((lesson) => {
    const progress = progressIn(done, lesson);
    return !progress || !isDone(progress);
  });
  return left.find((lesson) => progressIn(done, lesson)) ?? left.at(0);
}
