/** The set work of this tab, and who is doing it. Nothing here touches the user's own cases. */
import * as z from 'zod/mini';
import { create } from 'zustand';
import { parseWork, serializeWork, workCode } from '../../core/io/course/work';
import { InputError } from '../../core/model/faults';
import type { HandIn, SetWork } from '../../core/model/set-work';
import { DRAW_WIDTHS, drawnCase, loadsChecksum, studentKey } from '../../core/model/student';
import type { RunFailure } from '../../core/run/attempt';
import type { Paper } from '../../core/studies/course/paper';
import { isRight } from '../../core/studies/lessons/question';
import { failureOf } from '../../worker/failure';
import { startJob } from '../../worker/pool';
import { recordTally, useCoursework } from '../coursework';
import type { LessonJob } from '../taught';
import {
  forgetProgress,
  mergedSheets,
  openProgress,
  PRACTICE,
  saveProgress,
  storedProgress,
} from './progress';
import type { RecordOwner } from './progress';
import { jsonOf, keep, keysUnder, recall, useUnkept } from './shelf';

interface Sitting {
  readonly work: SetWork | null;
  /** Null until a student has given a name. */
  readonly owner: RecordOwner | null;
  /** The work has been left for free practice, and can be returned to. */
  readonly away: boolean;
  /** The lecturer is trying it, and nothing is kept. */
  readonly preview: boolean;
  /** The loads are being drawn and tried. */
  readonly dealing: boolean;
  /** Whose file they are being drawn for, if they come from one. */
  readonly resuming: string | null;
  /** Why a link or a file did not open, or the work did not start. */
  readonly failure: RunFailure | null;
}

const NONE: Sitting = {
  work: null,
  owner: null,
  away: false,
  preview: false,
  dealing: false,
  resuming: null,
  failure: null,
};

export const useSitting = create<Sitting>(() => NONE);

const SITTING = 'sitting.v1';
const LAST_WORK = 'last';
const sittingSchema = z.object({ work: z.string(), drawnFor: z.nullable(z.string()), away: z.boolean() });

let dealing: AbortController | undefined;
let dealt: { readonly work: SetWork; readonly student: string; readonly paper: Paper } | undefined;

function tidied(name: string): string {
  return name.normalize().trim().replace(/\s+/g, ' ');
}

function keyOf(work: SetWork, drawnFor: string): string {
  return `work.${workCode(work)}.${studentKey(drawnFor)}`;
}

/** The last paper is remembered, so that a student's is worked out once. */
export function paperJob(work: SetWork, student: string): LessonJob<Paper> {
  return async (signal) => {
    if (dealt?.work === work && dealt.student === student) return dealt.paper;
    const job = { work, student };
    const { done, stop } = startJob<'paper', Paper | null>({ kind: 'paper', job }, null, (_, [one]) => one);
    signal.addEventListener('abort', stop);
    const paper = await done;
    if (!paper) throw signal.reason;
    dealt = { ...job, paper };
    return paper;
  };
}

function sit(change: Partial<Sitting>): void {
  dealing?.abort();
  const sitting = { ...NONE, ...change };
  const { work, owner, away, preview } = sitting;
  if (work && owner && !away) {
    const { title, task, lessons, settings, checked } = work;
    const inForce = {
      title,
      task,
      lessons,
      settings,
      checked,
      case: drawnCase(work, owner.drawnFor, owner.draw),
    };
    openProgress(preview ? null : keyOf(work, owner.drawnFor), owner, inForce);
    saveProgress();
  } else openProgress(PRACTICE, null, null);
  useSitting.setState(sitting);
  if (preview) return;
  const text = work && serializeWork(work);
  keep('tab', SITTING, text && JSON.stringify({ work: text, drawnFor: owner?.drawnFor ?? null, away }));
  if (text && !away) keep('lasting', LAST_WORK, text);
}

/** Always asks who is there: the computer may have changed hands. */
export function openWork(work: SetWork, preview: boolean = false): void {
  sit({ work, preview });
}

export function openWorkLink(fragment: string): void {
  try {
    openWork(parseWork(fragment));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    useSitting.setState({ failure: { kind: 'input', faults: error.faults } });
  }
}

/** Those who have begun the work in this browser. */
export function studentsOf(work: SetWork): RecordOwner[] {
  return keysUnder(keyOf(work, '')).flatMap((key) => storedProgress(key)?.owner ?? []);
}

async function dealTo(work: SetWork, student: string): Promise<Paper | null> {
  dealing?.abort();
  const { signal } = (dealing = new AbortController());
  useSitting.setState({ dealing: true, failure: null });
  try {
    const paper = await paperJob(work, student)(signal, () => {});
    return signal.aborted ? null : paper;
  } catch (error) {
    if (!signal.aborted) useSitting.setState({ dealing: false, resuming: null, failure: failureOf(error) });
    return null;
  }
}

/** Starts the work that is open, or goes on with what this student has done. It never rejects. */
export async function begin(typed: string): Promise<void> {
  const { work, preview } = useSitting.getState();
  const student = tidied(typed);
  if (!work) return;
  const known = preview
    ? undefined
    : (studentsOf(work).find((owner) => studentKey(owner.student) === studentKey(student)) ??
      storedProgress(keyOf(work, student))?.owner);
  if (known) return sit({ work, owner: known });
  const paper = await dealTo(work, student);
  if (paper) sit({ work, preview, owner: { student, drawnFor: student, draw: paper.draw } });
}

/** Keeps the loads and the answers. The lecturer sees both names. */
export function correctName(student: string): void {
  const sitting = useSitting.getState();
  if (sitting.owner) sit({ ...sitting, owner: { ...sitting.owner, student: tidied(student) } });
}

/** Tells the list of lessons of answers that no open lesson has counted. */
function tallyLessons({ checked }: SetWork, { parts }: Paper): void {
  const { sheets, tallies } = useCoursework.getState();
  for (const { part, questions } of parts) {
    const [lesson, sheet] = [Number(part), sheets[part]];
    if (!sheet) continue;
    const right = questions.filter((question) => checked && isRight(question, sheet[question.id]?.value));
    recordTally(lesson, {
      pages: tallies[lesson]?.pages ?? 0,
      questions: questions.length,
      right: right.length,
    });
  }
}

/** Goes on from a student's own file. What this browser has of theirs that is later stays. */
export async function resumeFrom(handIn: HandIn): Promise<void> {
  const { work, student, drawnFor, answers, picks, picksTried } = handIn;
  sit({ work, resuming: student });
  const paper = await dealTo(work, drawnFor);
  if (!paper) return;
  if (paper.loads !== handIn.loads)
    return useSitting.setState({
      dealing: false,
      resuming: null,
      failure: { kind: 'input', faults: [{ code: 'other-loads' }] },
    });
  sit({ work, owner: { student, drawnFor, draw: paper.draw } });
  useCoursework.setState(({ sheets, game }) => ({
    sheets: mergedSheets(answers, sheets),
    game: picksTried >= game.tried ? { ...game, picks, tried: picksTried } : game,
  }));
  if (work.task === 'lessons') tallyLessons(work, paper);
}

export function handInNow(): HandIn | null {
  const { work, owner } = useSitting.getState();
  const { work: inForce, sheets, game } = useCoursework.getState();
  if (!work || !owner || !inForce) return null;
  return {
    work,
    student: owner.student,
    drawnFor: owner.drawnFor,
    loads: loadsChecksum(inForce.case),
    savedAt: new Date().toISOString(),
    answers: sheets,
    picks: game.picks,
    picksTried: game.tried,
  };
}

export function setAway(away: boolean): void {
  sit({ ...useSitting.getState(), away, dealing: false, resuming: null, failure: null });
}

/** The answers stay, and the link opens them again. */
export function closeWork(): void {
  keep('lasting', LAST_WORK, null);
  sit({});
}

/** For a shared computer: removes this student's answers to the work. */
export function forgetStudent(): void {
  const { work, owner } = useSitting.getState();
  if (!work || !owner) return;
  openWork(work);
  forgetProgress(keyOf(work, owner.drawnFor));
}

export function storedWork(text: string | null): SetWork | null {
  try {
    return text === null ? null : parseWork(text);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** After a reload or a preview. A new tab is offered the last work, but not its student. */
export function restoreSitting(): void {
  const { data } = sittingSchema.safeParse(jsonOf(recall('tab', SITTING)));
  const work = storedWork(data?.work ?? recall('lasting', LAST_WORK));
  const owner = work && data?.drawnFor ? storedProgress(keyOf(work, data.drawnFor))?.owner : null;
  sit({ work, owner: owner && owner.draw in DRAW_WIDTHS ? owner : null, away: data?.away ?? true });
}

/** For the lecturer's pages: ends a preview, and leaves any work that is open. */
export function stepAside(): void {
  if (useSitting.getState().preview) restoreSitting();
  const { work, away } = useSitting.getState();
  if (work && !away) setAway(true);
}

restoreSitting();
addEventListener('beforeunload', (event) => {
  if (useUnkept.getState() === 'blocked' && useCoursework.getState().work) event.preventDefault();
});
