import type { Case, Topology } from './case';

/** `step` is the textbook loop, and `tree` the solver's own search. */
export const TASK_KINDS = ['lessons', 'step', 'tree', 'cuts', 'game'] as const;
export type TaskKind = (typeof TASK_KINDS)[number];

export const SET_METHODS = ['classic', 'ferreira', 'benders'] as const;

/** What a task is run with. Each task takes those that it has a use for. */
export interface TaskSettings {
  readonly method?: (typeof SET_METHODS)[number];
  readonly scenarios?: readonly string[];
  readonly start?: Topology;
  readonly vMinPu?: number;
  readonly multiCut?: boolean;
}

/** The settings that have a meaning in each task. A lesson may take fewer. */
export const TASK_SETTINGS: Readonly<Record<TaskKind, readonly (keyof TaskSettings)[]>> = {
  lessons: ['scenarios', 'start', 'vMinPu'],
  step: ['method', 'scenarios', 'start', 'vMinPu', 'multiCut'],
  tree: ['scenarios', 'start', 'vMinPu'],
  cuts: ['scenarios', 'start', 'vMinPu', 'multiCut'],
  game: ['method', 'scenarios', 'vMinPu'],
};

export const WORK_LIMITS = { letters: 120, percent: 50, picks: 200 };

/** Each student's load at each bus is the feeder's own times a factor within `percent` of 1. */
export interface LoadSpread {
  readonly seed: number;
  readonly percent: number;
}

/** Work that a lecturer sets. */
export interface SetWork {
  readonly title: string;
  readonly case: Case;
  readonly task: TaskKind;
  /** Empty unless the task is `lessons`. */
  readonly lessons: readonly number[];
  readonly settings: TaskSettings;
  /** Null where every student has the same loads. */
  readonly spread: LoadSpread | null;
  /** Whether a student is told at once that an answer is right or wrong. */
  readonly checked: boolean;
}

/** A number as typed, or the id of a choice. */
export type GivenValue = number | string;

export interface GivenAnswer {
  readonly value: GivenValue;
  /** How many answers have been given to the question, this one included. */
  readonly attempts: number;
}

/** By the question's id. */
export type AnswerSheet = Readonly<Partial<Record<string, GivenAnswer>>>;

/** What a student hands in. It holds no marks. */
export interface HandIn {
  readonly work: SetWork;
  /** A name or a number, as typed. */
  readonly student: string;
  /** The name that the loads were drawn for. It differs from `student` once a mistyped name has been corrected. */
  readonly drawnFor: string;
  /** The checksum of the loads that the student worked on. */
  readonly loads: string;
  /** When the file was made, by the student's clock, in ISO 8601. */
  readonly savedAt: string;
  /** By part: a lesson's number, or the kind of any other task. */
  readonly answers: Readonly<Partial<Record<string, AnswerSheet>>>;
  /** The game's picks, in order. */
  readonly picks: readonly Topology[];
  /** How many picks were made, with those that were taken back. */
  readonly picksTried: number;
}

/** Those of the settings that the task takes, in one order and without any that only repeats a default. */
export function settingsOfTask(task: TaskKind, given: TaskSettings): TaskSettings {
  const takes = (key: keyof TaskSettings): boolean => TASK_SETTINGS[task].includes(key);
  const { method = 'classic', scenarios = [], start, vMinPu, multiCut } = given;
  const splits = takes('multiCut') && (task === 'cuts' || method === 'classic');
  return {
    ...(takes('method') && { method }),
    ...(scenarios.length > 0 && { scenarios }),
    ...(takes('start') && start && { start }),
    ...(vMinPu !== undefined && { vMinPu }),
    ...(splits && multiCut === true && { multiCut }),
  };
}
