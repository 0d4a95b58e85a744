export const LESSONS = [1, 2, 3, 4, 5] as const;
export type LessonNumber = (typeof LESSONS)[number];

export function linkOf(lesson: LessonNumber): string {
  return `#learn/${lesson}`;
}

/** The lesson that an address's fragment names, if any. */
export function lessonOf(hash: string): LessonNumber | null {
  return LESSONS.find((lesson) => linkOf(lesson) === hash) ?? null;
}
