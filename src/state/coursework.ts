import { create } from 'zustand';
import type { AnswerSheet, GivenValue, TaskKind, TaskSettings } from '../core/model/set-work';
import type { Case, Topology } from '../core/model/case';
import type { TaughtMethod } from '../core/studies/teach/record';

/** The set work that a student is doing, or that its lecturer is previewing. */
export interface WorkInForce {
  readonly title: string;
  readonly task: TaskKind;
  readonly lessons: readonly number[];
  /** With this student's loads. The same object for as long as the work is in force. */
  readonly case: Case;
  readonly settings: TaskSettings;
  /** If not, nothing on the screen may say whether an answer is right. */
  readonly checked: boolean;
}

/** What a lesson last said of itself, so that the list can show progress without working out its questions. */
export interface LessonTally {
  /** 0 for a lesson that was answered elsewhere, and not yet opened here. */
  readonly pages: number;
  readonly questions: number;
  readonly right: number;
}

/** What a student has done. It outlives the screens, which a change of tab or language draws afresh. */
export interface Coursework {
  /** Null in free practice. All else here belongs to this work and its student. */
  readonly work: WorkInForce | null;
  /** By part: a lesson's number, or the kind of any other task. */
  readonly sheets: Readonly<Partial<Record<string, AnswerSheet>>>;
  readonly tallies: Readonly<Partial<Record<number, LessonTally>>>;
  /** The page open in each lesson, from 0. */
  readonly pages: Readonly<Partial<Record<number, number>>>;
  /** The furthest page that each has been open at. */
  readonly reached: Readonly<Partial<Record<number, number>>>;
  readonly lastLesson: number | null;
  readonly cuts: {
    /** A bundled case's name, or a copy of the user's own. */
    readonly case: Case | string;
    readonly allScenarios: boolean;
    readonly multiCut: boolean;
    readonly cutsDone: number;
  };
  readonly game: {
    readonly case: Case | string;
    readonly method: TaughtMethod;
    readonly picks: readonly Topology[];
    /** With the picks that were taken back. */
    readonly tried: number;
  };
}

export const useCoursework = create<Coursework>(() => ({
  work: null,
  sheets: {},
  tallies: {},
  pages: {},
  reached: {},
  lastLesson: null,
  cuts: { case: 'feeder16', allScenarios: false, multiCut: false, cutsDone: 1 },
  game: { case: 'ring5', method: 'classic', picks: [], tried: 0 },
}));

const BLANK: AnswerSheet = {};

export function useSetWork(): WorkInForce | null {
  return useCoursework((state) => state.work);
}

/** The answers to a lesson's questions, or to another task's. */
export function useAnswers(part: number | TaskKind): AnswerSheet {
  return useCoursework((state) => state.sheets[part] ?? BLANK);
}

/** The same answer again is not another attempt. */
export function recordAnswer(part: number | TaskKind, question: string, value: GivenValue): void {
  const { sheets } = useCoursework.getState();
  const before = sheets[part]?.[question];
  if (before?.value === value) return;
  const given = { value, attempts: (before?.attempts ?? 0) + 1 };
  useCoursework.setState({ sheets: { ...sheets, [part]: { ...sheets[part], [question]: given } } });
}

/** The page that is open in a lesson, from 0. */
export function usePage(lesson: number): number {
  return useCoursework((state) => state.pages[lesson] ?? 0);
}

/** An open lesson calls this whenever its tally may have changed. */
export function recordTally(lesson: number, tally: LessonTally): void {
  const { tallies } = useCoursework.getState();
  const { pages, questions, right } = tallies[lesson] ?? {};
  if (pages === tally.pages && questions === tally.questions && right === tally.right) return;
  useCoursework.setState({ tallies: { ...tallies, [lesson]: tally } });
}

export function enterLesson(lesson: number): void {
  if (useCoursework.getState().lastLesson !== lesson) useCoursework.setState({ lastLesson: lesson });
}

export function turnPage(lesson: number, page: number): void {
  useCoursework.setState(({ pages, reached }) => ({
    pages: { ...pages, [lesson]: page },
    reached: { ...reached, [lesson]: Math.max(reached[lesson] ?? 0, page) },
  }));
}

export function changeCuts(change: Partial<Coursework['cuts']>): void {
  useCoursework.setState(({ cuts }) => ({ cuts: { ...cuts, ...change } }));
}

export function changeGame(change: Partial<Coursework['game']>): void {
  useCoursework.setState(({ game }) => ({ game: { ...game, ...change } }));
}
