export const LESSONS = [1, 2, 3, 4, 5] as const;
export type LessonNumber = (typeof LESSONS)[number];

export function linkOf(lesson: LessonNumber): string {
  return `#learn/${lesson}`;
}
