/** A class's files: reading them, and telling those of the lecturer's work from the rest. */
import { refuse } from '../../model/faults';
import type { Fault } from '../../model/faults';
import type { HandIn, SetWork } from '../../model/set-work';
import { studentKey } from '../../model/student';
import type { InputFile } from '../common/import-types';
import { decodeText } from '../common/text';
import { parseJson } from '../json';
import { isCoursework, loosened, setAside, WORK_FORMAT } from './formats';
import type { SetAside } from './formats';
import { handInFromJson } from './hand-in';
import { hasFormat, serializeWork, workDocument, workFromJson } from './work';

export interface HandInFile {
  readonly file: string;
  readonly handIn: HandIn;
}

export interface ClassFiles {
  readonly handIns: readonly HandInFile[];
  /** The files of set work among them. */
  readonly works: readonly { readonly file: string; readonly work: SetWork }[];
  readonly aside: readonly SetAside[];
}

/** Never throws for a bad file: that one is set aside. */
export function readClass(given: readonly InputFile[]): ClassFiles {
  const { files, aside } = loosened(given);
  const handIns: HandInFile[] = [];
  const works: { file: string; work: SetWork }[] = [];
  for (const input of files) {
    const file = input.name;
    try {
      if (!isCoursework(input)) refuse({ code: 'not-a-hand-in' });
      const value = parseJson(decodeText(input.bytes).text);
      if (hasFormat(value, WORK_FORMAT)) works.push({ file, work: workFromJson(value) });
      else handIns.push({ file, handIn: handInFromJson(value) });
    } catch (error) {
      aside.push(setAside(file, error));
    }
  }
  return { handIns, works, aside };
}

export interface WorkTally {
  readonly work: SetWork;
  /** How many students handed it in. */
  readonly students: number;
}

/** Each work that was handed in, the commonest first. */
export function worksAmong(handIns: readonly HandInFile[]): WorkTally[] {
  const found = new Map<string, { work: SetWork; keys: Set<string> }>();
  for (const { handIn } of handIns) {
    const text = serializeWork(handIn.work);
    const entry = found.get(text) ?? { work: handIn.work, keys: new Set<string>() };
    entry.keys.add(studentKey(handIn.student));
    found.set(text, entry);
  }
  return [...found.values()]
    .map(({ work, keys }) => ({ work, students: keys.size }))
    .toSorted((a, b) => b.students - a.students);
}

export interface ChosenWork {
  readonly work: SetWork;
  /** Whether it is known to be the lecturer's. If not, it is only the one that most students handed in. */
  readonly confirmed: boolean;
}

/**
 * The work to mark: the commonest of those that the lecturer is known to have set, or else one of theirs whose title
 * a file bears, or else the commonest of all. Null if that leaves a tie, or nothing.
 */
export function chooseWork(handIns: readonly HandInFile[], own: readonly SetWork[]): ChosenWork | null {
  const tallies = worksAmong(handIns);
  const texts = new Set(own.map(serializeWork));
  const known =
    tallies.find(({ work }) => texts.has(serializeWork(work)))?.work ??
    own.find(({ title }) => tallies.some(({ work }) => work.title === title));
  if (known) return { work: known, confirmed: true };
  if (tallies.length === 0 || tallies[0].students === tallies.at(1)?.students) return null;
  return { work: tallies[0].work, confirmed: false };
}

function differenceOf(work: SetWork, other: SetWork): Fault {
  if (work.title !== other.title) return { code: 'other-work', title: other.title };
  const [ours, theirs] = [workDocument(work), workDocument(other)];
  const differs = (key: keyof SetWork): boolean => JSON.stringify(ours[key]) !== JSON.stringify(theirs[key]);
  const changed = (['case', 'task', 'settings', 'spread', 'checked'] as const).filter(
    (key) => differs(key) || (key === 'task' && differs('lessons')),
  );
  return { code: 'altered-work', changed };
}

export interface ClassEntry extends HandInFile {
  /** Where a student handed in files with different answers, each is marked, and this says which it is. */
  readonly repeat: 'earlier' | 'latest' | null;
}

export interface SortedClass {
  /** By student, and then by time. */
  readonly entries: readonly ClassEntry[];
  readonly aside: readonly SetAside[];
}

/** Sets aside the files of any other work, and those that only repeat a later one. */
export function sortClass(handIns: readonly HandInFile[], work: SetWork): SortedClass {
  const aside: SetAside[] = [];
  const seen = new Map<string, string>();
  const byStudent = new Map<string, HandInFile[]>();
  const latestFirst = handIns.toSorted((a, b) => Date.parse(b.handIn.savedAt) - Date.parse(a.handIn.savedAt));
  for (const { file, handIn } of latestFirst) {
    const key = studentKey(handIn.student);
    const content = JSON.stringify([key, handIn.loads, handIn.answers, handIn.picks]);
    const first = seen.get(content);
    if (serializeWork(handIn.work) !== serializeWork(work))
      aside.push({ file, faults: [differenceOf(work, handIn.work)] });
    else if (first !== undefined) aside.push({ file, faults: [{ code: 'repeated-hand-in', first }] });
    else {
      seen.set(content, file);
      byStudent.set(key, [{ file, handIn }, ...(byStudent.get(key) ?? [])]);
    }
  }
  const entries = [...byStudent]
    .toSorted(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
    .flatMap(([, own]) =>
      own.map(({ file, handIn }, k): ClassEntry => ({
        file,
        handIn,
        repeat: own.length === 1 ? null : k === own.length - 1 ? 'latest' : 'earlier',
      })),
    );
  return { entries, aside };
}
