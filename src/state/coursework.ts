import { create } from 'zustand';
import type { Case, Topology } from '../core/model/case';
import type { TaughtMethod } from '../core/studies/teach/record';

/** What a student has done. It outlives the screens, which a change of tab or language draws afresh. */
interface Coursework {
  /** The page open in each lesson, from 0. */
  readonly pages: Readonly<Partial<Record<number, number>>>;
  /** By question: the answer last checked, a number or the index of a choice. */
  readonly answers: Readonly<Partial<Record<string, number>>>;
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
  };
}

export const useCoursework = create<Coursework>(() => ({
  pages: {},
  answers: {},
  cuts: { case: 'feeder16', allScenarios: false, multiCut: false, cutsDone: 1 },
  game: { case: 'ring5', method: 'classic', picks: [] },
}));

export function turnPage(lesson: number, page: number): void {
  useCoursework.setState(({ pages }) => ({ pages: { ...pages, [lesson]: page } }));
}

export function answer(question: string, value: number): void {
  useCoursework.setState(({ answers }) => ({ answers: { ...answers, [question]: value } }));
}

export function changeCuts(change: Partial<Coursework['cuts']>): void {
  useCoursework.setState(({ cuts }) => ({ cuts: { ...cuts, ...change } }));
}

export function changeGame(change: Partial<Coursework['game']>): void {
  useCoursework.setState(({ game }) => ({ game: { ...game, ...change } }));
}
