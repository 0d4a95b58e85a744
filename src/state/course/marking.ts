/** A class's files and their marks. Nothing of them is stored. */
import { create } from 'zustand';
import { chooseWork, readClass, sortClass } from '../../core/io/course/class';
import type { ChosenWork, ClassFiles, HandInFile } from '../../core/io/course/class';
import { placedFaults } from '../../core/io/course/formats';
import type { SetAside } from '../../core/io/course/formats';
import { serializeWork } from '../../core/io/course/work';
import type { HandIn, SetWork } from '../../core/model/set-work';
import type { RunFailure } from '../../core/run/attempt';
import type { MarkOutcome } from '../../core/studies/course/mark';
import { failureOf } from '../../worker/failure';
import { startJob } from '../../worker/pool';
import { bytesOf } from './files';
import { useOwnWorks } from './setting';
import { openWork, useSitting } from './sitting';

const MOST_WORKERS = 4;

interface Marking {
  readonly handIns: readonly HandInFile[];
  readonly unread: readonly SetAside[];
  /** The work that the lecturer has named. Without one, it is chosen from the files. */
  readonly named: ChosenWork | null;
  readonly chosen: ChosenWork | null;
  readonly outcomes: ReadonlyMap<HandIn, MarkOutcome>;
  readonly running: boolean;
  readonly failure: RunFailure | null;
  /** One file that may be a student's own, to go on with, or the first of a class. */
  readonly single: HandInFile | null;
}

export const useMarking = create<Marking>(() => ({
  handIns: [],
  unread: [],
  named: null,
  chosen: null,
  outcomes: new Map(),
  running: false,
  failure: null,
  single: null,
}));

let round: AbortController | undefined;

/** The marks so far stay. */
export function stopMarking(): void {
  round?.abort();
  useMarking.setState({ running: false });
}

function markShare(work: SetWork, share: readonly HandIn[], signal: AbortSignal): Promise<number> {
  const scripts = share.map(({ drawnFor, loads, answers, picks }) => ({ drawnFor, loads, answers, picks }));
  const { done, stop } = startJob({ kind: 'mark', job: { work, scripts } }, 0, (count, news) => {
    const marked = news.map((outcome, k) => [share[count + k], outcome] as const);
    useMarking.setState(({ outcomes }) => ({ outcomes: new Map([...outcomes, ...marked]) }));
    return count + news.length;
  });
  signal.addEventListener('abort', stop);
  return done;
}

/** Marks every file of the work that has no marks yet. It never rejects. */
export async function markRest(): Promise<void> {
  round?.abort();
  const own = (round = new AbortController());
  const { handIns, named, outcomes } = useMarking.getState();
  const chosen = named ?? chooseWork(handIns, useOwnWorks.getState());
  const entries = chosen ? sortClass(handIns, chosen.work).entries : [];
  const rest = entries.map(({ handIn }) => handIn).filter((handIn) => !outcomes.has(handIn));
  useMarking.setState({ chosen, running: rest.length > 0, failure: null });
  if (!chosen) return;
  const parts = Math.min(rest.length, MOST_WORKERS, Math.max(1, navigator.hardwareConcurrency - 1));
  const shares = Array.from({ length: parts }, (_, part) => rest.filter((_handIn, k) => k % parts === part));
  try {
    await Promise.all(shares.map((share) => markShare(chosen.work, share, own.signal)));
  } catch (error) {
    useMarking.setState({ failure: failureOf(error) });
  }
  if (round === own) stopMarking();
}

export function markAgainst(work: SetWork, confirmed: boolean): void {
  useMarking.setState({ named: { work, confirmed } });
  void markRest();
}

export function clearMarking(): void {
  stopMarking();
  useMarking.setState(useMarking.getInitialState());
}

/** Files add up. Set work counts as the lecturer's only if it comes alone: among a class's files it may be a student's. */
export function addToClass({ handIns, works, aside }: ClassFiles): void {
  const isReference = works.length === 1 && handIns.length === 0 && !works[0].file.includes('/');
  const strays = isReference
    ? []
    : works.map(({ file }): SetAside => ({ file, faults: [{ code: 'not-a-hand-in' }] }));
  useMarking.setState((before) => ({
    handIns: [...before.handIns, ...handIns],
    unread: [...before.unread, ...aside, ...strays],
    named: isReference ? { work: works[0].work, confirmed: true } : before.named,
    single: null,
  }));
  void markRest();
}

/** Takes files that hold coursework, and says where they lead. `marking`: the page of marks is on the screen. */
export async function takeFiles(files: readonly File[], marking: boolean): Promise<'marks' | 'lessons'> {
  const { inputs, unread } = await bytesOf(files);
  const read = readClass(inputs);
  const { handIns, works } = read;
  if (!marking && handIns.length === 0 && works.length === 1) {
    openWork(works[0].work);
    return 'lessons';
  }
  if (!marking && handIns.length + works.length === 0 && read.aside.length === 1) {
    useSitting.setState({ failure: { kind: 'input', faults: placedFaults(read.aside[0]) } });
    return 'lessons';
  }
  const [first] = handIns;
  const isOwn = (work: SetWork): boolean => serializeWork(work) === serializeWork(first.handIn.work);
  if (!marking && files.length === 1 && handIns.length === 1 && !useOwnWorks.getState().some(isOwn)) {
    useMarking.setState({ single: first });
    return 'lessons';
  }
  addToClass({ ...read, aside: [...unread, ...read.aside] });
  return 'marks';
}
