import { create } from 'zustand';
import { parseCaseLazily } from '../core/io/saved/lazy';
import type { Case } from '../core/model/case';
import type { Lecture, TeachOptions } from '../core/studies/teach/record';
import { MOST_NODES_SHOWN } from '../core/studies/teach/tree/events';
import type { TreeEvent, TreeOptions } from '../core/studies/teach/tree/events';
import { failureOf } from '../worker/failure';
import type { RunFailure } from '../core/run/attempt';
import { startLecture, startTree } from '../worker/client';
import type { JobHandle } from '../worker/pool';
import { faultsOf } from './cases';

export const PHASES = ['master', 'slave', 'cut', 'limits'] as const;
export type Phase = (typeof PHASES)[number];

export interface LectureStep {
  /** From 1. */
  readonly iteration: number;
  readonly phase: Phase;
}

export const FIRST_STEP: LectureStep = { iteration: 1, phase: 'master' };

/** The loop of the textbooks, or the search tree of a real `benders` run. */
export const STEP_VIEWS = ['textbook', 'tree'] as const;
export type StepView = (typeof STEP_VIEWS)[number];

/** The case that each view starts on. The smallest is closed at the root, and would show no tree. */
export const USUAL_CASES: Readonly<Record<StepView, string>> = { textbook: 'ring5', tree: 'feeder33' };

export interface Teaching {
  readonly presenter: boolean;
  readonly view: StepView;
  /** The case taught. It is never the workspace's to edit. */
  readonly case: Case | null;
  /** Its name, if it is a bundled case as it came. */
  readonly bundled: string | null;
  /** Whether it is the view's usual case, follows the workspace's, or was chosen by the viewer or a link. */
  readonly origin: 'usual' | 'open' | 'chosen';
  readonly options: TeachOptions;
  /** As far as it has been worked out. */
  readonly lecture: Lecture | null;
  readonly running: boolean;
  readonly failure: RunFailure | null;
  /** The step asked for, which may lie beyond the lecture so far: `shownStep` gives the one on the screen. */
  readonly step: LectureStep;
  /** In the tree view, in place of those two: the run's events so far, and the one on the screen. */
  readonly events: readonly TreeEvent[];
  readonly eventIndex: number;
}

export const useLecture = create<Teaching>(() => ({
  presenter: false,
  view: 'textbook',
  case: null,
  bundled: null,
  origin: 'usual',
  options: { method: 'classic' },
  lecture: null,
  running: false,
  failure: null,
  step: FIRST_STEP,
  events: [],
  eventIndex: 0,
}));

const bundledCases = new Map<string, Case>();
/** Counts requests, so that a slow one cannot replace a later one. */
let requests = 0;
let handle: JobHandle<unknown> | undefined;

/** A bundled case as it came, whatever the user has done to their copy. Rejects if it cannot be fetched. */
export async function bundledCase(name: string): Promise<Case> {
  const known = bundledCases.get(name);
  if (known) return known;
  const file = `cases/${name}.json`;
  const response = await fetch(file);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const source = await parseCaseLazily(await response.text(), file);
  bundledCases.set(name, source);
  return source;
}

export function treeOptionsOf({ scenarios, start, vMinPu, vMaxPu }: TeachOptions): TreeOptions {
  return { scenarios, start, vMinPu, vMaxPu, mostNodes: MOST_NODES_SHOWN };
}

/** Teaches a case, or the bundled case so named, in the view that is set. It resolves when the lecture has ended, and never rejects. */
export async function loadLecture(
  taught: Case | string,
  options: TeachOptions,
  step: LectureStep = FIRST_STEP,
): Promise<void> {
  const request = ++requests;
  const set = (change: Partial<Teaching>): void => {
    if (request === requests) useLecture.setState(change);
  };
  handle?.stop();
  const bundled = typeof taught === 'string' ? taught : null;
  set({ bundled, options, step, lecture: null, events: [], eventIndex: 0, failure: null, running: true });
  let source: Case;
  try {
    source = typeof taught === 'string' ? await bundledCase(taught) : taught;
  } catch (error) {
    return set({ case: null, running: false, failure: { kind: 'input', faults: faultsOf(error) } });
  }
  if (request !== requests) return;
  set({ case: source });
  try {
    handle =
      useLecture.getState().view === 'tree'
        ? startTree(source, treeOptionsOf(options), (events) => set({ events }))
        : startLecture(source, options, (lecture) => set({ lecture }));
    await handle.done;
    set({ running: false });
  } catch (error) {
    set({ running: false, failure: failureOf(error) });
  }
}

/**
 * Sets Step through to a case, or the bundled case so named, with its options and view. The tree takes the scenarios,
 * the start and the voltage limits. The caller shows the tab.
 */
export function openStepThrough(taught: Case | string, options: TeachOptions, view: StepView): void {
  useLecture.setState({ view, origin: 'chosen' });
  void loadLecture(taught, options);
}

/** Keeps the case and the options, unless nobody has chosen any. */
export function showStepView(view: StepView): void {
  const { view: before, origin, bundled, case: source, options } = useLecture.getState();
  const taught = origin === 'usual' ? USUAL_CASES[view] : (bundled ?? source);
  useLecture.setState({ view });
  if (taught && view !== before) void loadLecture(taught, options);
}

export function goToEvent(eventIndex: number): void {
  useLecture.setState({ eventIndex });
}

/** Keeps the iterations worked out so far. */
export function stopLecture(): void {
  handle?.stop();
}

/** Steps count from 0, four to an iteration. */
export function indexOfStep({ iteration, phase }: LectureStep): number {
  return (iteration - 1) * PHASES.length + PHASES.indexOf(phase);
}

export function stepAt(index: number): LectureStep {
  return { iteration: Math.floor(index / PHASES.length) + 1, phase: PHASES[index % PHASES.length] };
}

export function stepCount(lecture: Lecture | null): number {
  return (lecture?.iterations.length ?? 0) * PHASES.length;
}

/** The nearest step that the lecture has. */
export function shownStep(lecture: Lecture | null, step: LectureStep): LectureStep {
  return stepAt(Math.max(0, Math.min(indexOfStep(step), stepCount(lecture) - 1)));
}

/** The number of iterations whose cuts the master holds at a step. */
export function cutsDoneAt({ iteration, phase }: LectureStep): number {
  return phase === 'master' || phase === 'slave' ? iteration - 1 : iteration;
}

export function goToStep(step: LectureStep): void {
  useLecture.setState({ step });
}

export function setPresenter(presenter: boolean): void {
  useLecture.setState({ presenter });
}
