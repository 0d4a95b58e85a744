/** Setting work, and marking what a class hands in. */
import type { InputFile } from '../core/io/common/import-types';
import { chooseWork, readClass, sortClass } from '../core/io/course/class';
import { placedFaults } from '../core/io/course/formats';
import type { SetAside } from '../core/io/course/formats';
import {
  asPublished,
  parseWork as parse,
  serializeWork,
  workCode,
  workFragment,
} from '../core/io/course/work';
import type { Case } from '../core/model/case';
import { refuse, refuseAll } from '../core/model/faults';
import { selectScenarios } from '../core/model/loading';
import { checkChoice, checkCount, checkNumber } from '../core/model/option-checks';
import { needsBalanced } from '../core/model/phases';
import { LARGEST_SEED } from '../core/model/random';
import { SET_METHODS, settingsOfTask, TASK_KINDS, WORK_LIMITS } from '../core/model/set-work';
import type { SetWork, TaskKind, TaskSettings } from '../core/model/set-work';
import { studentKey } from '../core/model/student';
import { markScripts } from '../core/studies/course/mark';
import { paperOf, tryWork } from '../core/studies/course/paper';
import type { Paper } from '../core/studies/course/paper';
import { markRow } from '../core/studies/course/sheet';
import type { MarkRow } from '../core/studies/course/sheet';
import { lastOf } from '../core/studies/course/tasks';
import { describeTask } from '../words/course';
import { reword, worded } from '../words/faults';
import { solverAt } from './solver';
import { requireSound } from './sound';

export type { SetAside } from '../core/io/course/formats';
export type { SetWork } from '../core/model/set-work';
export type { Paper } from '../core/studies/course/paper';
export { marksSheet } from '../core/studies/course/sheet';
export type { MarkRow } from '../core/studies/course/sheet';

export interface AssignOptions extends TaskSettings {
  /** The default is the case's name. */
  readonly title?: string;
  /** The default is `lessons`. */
  readonly task?: TaskKind;
  readonly lessons?: readonly number[];
  /** In percent: how far a student's load at a bus may lie from the feeder's. Without it, all have the same loads. */
  readonly spread?: number;
  /** The default is 1. */
  readonly seed?: number;
  /** Students are not told whether an answer is right, and get no hint in the game. */
  readonly unchecked?: boolean;
}

export interface CourseControls {
  /** In a browser: the address of HiGHS's WebAssembly file. */
  readonly wasmUrl?: string;
}

export interface AssignedWork {
  readonly work: SetWork;
  /** Eight characters that students and the lecturer see. */
  readonly code: string;
  /** How many questions it asks. The game has none. */
  readonly questions: number;
  /** The text of the work's file. */
  readonly text: string;
  /** What follows the app's address in the link. Null if the feeder is too large for one. */
  readonly fragment: string | null;
}

function checkAssignOptions(options: AssignOptions): void {
  const { title = '', task = 'lessons', lessons = [], spread, seed, method } = options;
  checkChoice('task', task, TASK_KINDS);
  if (method !== undefined) checkChoice('method', method, SET_METHODS);
  if (title.length > WORK_LIMITS.letters) checkCount('title', title.length, WORK_LIMITS.letters);
  for (const lesson of lessons) checkNumber('lessons', lesson, 'whole');
  checkNumber('vMinPu', options.vMinPu, 'positive');
  checkCount('spread', spread, WORK_LIMITS.percent);
  if (seed !== 0) checkCount('seed', seed, LARGEST_SEED);
  if (seed !== undefined && spread === undefined)
    refuse({ code: 'needs-option', option: 'spread', place: { field: 'seed' } });
  const taken = { ...settingsOfTask(task, options), lessons: task === 'lessons' };
  const given = { method, start: options.start, multiCut: options.multiCut, lessons: lessons.length > 0 };
  for (const field of ['method', 'start', 'multiCut', 'lessons'] as const)
    if (given[field] && !taken[field]) refuse({ code: 'not-for-task', task, place: { field } });
}

/** Makes set work, and tries it on the feeder. Rejects with InputError if it will not serve. */
export async function assign(
  source: Case,
  options: AssignOptions,
  { wasmUrl }: CourseControls = {},
): Promise<AssignedWork> {
  try {
    requireSound(source);
    needsBalanced(source, 'teaching');
    checkAssignOptions(options);
    const { title, task = 'lessons', lessons = [], spread, seed = 1, scenarios } = options;
    const work = asPublished({
      title: title?.trim() || source.name.slice(0, WORK_LIMITS.letters),
      case: source,
      task,
      lessons,
      settings: { ...options, scenarios: scenarios && selectScenarios(source, scenarios) },
      spread: spread === undefined ? null : { seed, percent: spread },
      checked: !options.unchecked,
    });
    const { misfits, questions } = lastOf(tryWork(work, await solverAt(wasmUrl)));
    refuseAll(
      misfits.flatMap(({ lesson, faults }) => {
        const field = lesson === null ? undefined : describeTask({ task, lessons: [lesson] });
        return faults.map((fault) => (fault.place ? fault : { ...fault, place: { field } }));
      }),
    );
    return { work, code: workCode(work), questions, text: serializeWork(work), fragment: workFragment(work) };
  } catch (error) {
    return reword(error);
  }
}

/** Reads set work from its link, or from the text of its file. Throws InputError. */
export function parseWork(text: string, file?: string): SetWork {
  return worded(() => parse(text, file));
}

export interface MarkedClass {
  readonly work: SetWork;
  readonly code: string;
  /** False if no work was given, and this is only the one that most students handed in. */
  readonly confirmed: boolean;
  /** By student, and then by time. */
  readonly rows: readonly MarkRow[];
  /** The files that were not marked, each with the reason. */
  readonly aside: readonly SetAside[];
}

/** Marks students' files, or zips of them. A bad file is set aside. Rejects with InputError if there is no work to mark. */
export async function mark(
  files: readonly InputFile[],
  given?: SetWork,
  { wasmUrl }: CourseControls = {},
): Promise<MarkedClass> {
  try {
    const { handIns, works, aside: unread } = readClass(files);
    if (handIns.length === 0) refuseAll([...unread.flatMap(placedFaults), { code: 'no-hand-ins' }]);
    const work = given ?? chooseWork(handIns, [])?.work ?? refuse({ code: 'which-work' });
    const { entries, aside: others } = sortClass(handIns, work);
    const strays = works.filter((each) => serializeWork(each.work) !== serializeWork(work));
    const aside = [
      ...unread,
      ...strays.map(({ file }): SetAside => ({ file, faults: [{ code: 'not-a-hand-in' }] })),
      ...others,
    ];
    const rows: MarkRow[] = [];
    const scripts = entries.map(({ handIn }) => handIn);
    for (const [k, outcome] of [...markScripts(work, scripts, await solverAt(wasmUrl))].entries()) {
      if ('marks' in outcome) rows.push(markRow(entries[k], outcome.marks));
      else aside.push({ file: entries[k].file, faults: outcome.faults });
    }
    return { work, code: workCode(work), confirmed: given !== undefined, rows, aside };
  } catch (error) {
    return reword(error);
  }
}

/** One student's questions with their right answers, for marking a printed page. Rejects with InputError. */
export async function answerKey(
  work: SetWork,
  student: string,
  { wasmUrl }: CourseControls = {},
): Promise<Paper> {
  const solver = await solverAt(wasmUrl);
  return worded(() => {
    if (studentKey(student) === '') refuse({ code: 'missing-value', place: { field: 'student' } });
    return paperOf(work, student, solver);
  });
}
