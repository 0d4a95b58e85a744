import type { Solver } from '../../lp/solver';
import type { Case } from '../../model/case';
import type { TaskSettings } from '../../model/set-work';
import type { QuestionOf } from './question';

/** What a lecturer may choose. A lesson passes over those that its entry in `SYLLABUS` does not list. */
export type LessonSettings = Pick<TaskSettings, 'scenarios' | 'start' | 'vMinPu'>;

/** A lesson as far as it has been worked out. It is plain data, which a worker can send. */
export interface LessonSoFar<Facts, Figures> {
  readonly facts: Facts;
  /** Null until all are known. They do not change after that. */
  readonly questions: readonly QuestionOf<Figures>[] | null;
}

/**
 * Works a lesson out, yielding whenever there is more to show, the last time with all of it. The same case and
 * settings always give the same lesson. Throws InputError.
 */
export type LessonWorker<Facts, Figures> = (
  source: Case,
  settings: LessonSettings,
  solver: Solver,
) => Generator<LessonSoFar<Facts, Figures>, void>;
