import type { LessonSettings } from './plan';

export const LESSON_NUMBERS = [1, 2, 3, 4, 5, 6] as const;
export type LessonNumber = (typeof LESSON_NUMBERS)[number];

export interface SyllabusEntry {
  /** The bundled case that the lesson is given on unless another is set, and its settings there. */
  readonly bundled: string;
  readonly bundledSettings: LessonSettings;
  /** The settings that have a meaning in it. */
  readonly takes: readonly (keyof LessonSettings)[];
  /** The most scenarios that it can be set on. */
  readonly mostScenarios: number;
  /** Whether `classic` must have a cut at the start. */
  readonly needsClassicCut?: boolean;
}

const ONE_LOADING = {
  bundledSettings: {},
  takes: ['scenarios', 'start', 'vMinPu'],
  mostScenarios: 1,
} as const;

export const SYLLABUS: Readonly<Record<LessonNumber, SyllabusEntry>> = {
  1: { ...ONE_LOADING, bundled: 'ring5' },
  2: { ...ONE_LOADING, bundled: 'ring5', needsClassicCut: true },
  // The start that the dissertation uses.
  3: { ...ONE_LOADING, bundled: 'feeder16', bundledSettings: { start: ['2', '3', '7'] } },
  4: { ...ONE_LOADING, bundled: 'feeder33' },
  5: { bundled: 'ring5', bundledSettings: {}, takes: ['scenarios', 'vMinPu'], mostScenarios: 6 },
  6: { ...ONE_LOADING, bundled: 'feeder33' },
};

export function isLessonNumber(value: unknown): value is LessonNumber {
  return LESSON_NUMBERS.some((lesson) => lesson === value);
}

/** Those of the settings that the lesson takes. */
export function settingsFor(
  lesson: LessonNumber,
  { scenarios, start, vMinPu }: LessonSettings,
): LessonSettings {
  const { takes } = SYLLABUS[lesson];
  return {
    ...(takes.includes('scenarios') && scenarios?.length ? { scenarios } : {}),
    ...(takes.includes('start') && start && { start }),
    ...(takes.includes('vMinPu') && vMinPu !== undefined && { vMinPu }),
  };
}
