import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { InputFile } from '../../core/io/common/import-types';
import { LIMITS } from '../../core/io/common/limits';
import { decodeText } from '../../core/io/common/text';
import { isArchiveName, MOST_COURSEWORK_BYTES, placedFaults } from '../../core/io/course/formats';
import type { SetAside } from '../../core/io/course/formats';
import { WORK_LINK_PREFIX, workCode } from '../../core/io/course/work';
import { refuse } from '../../core/model/faults';
import { answerKey, mark, marksSheet, parseWork } from '../../library/course';
import type { MarkedClass, SetWork } from '../../library/course';
import { courseWords, describeKey, describeRow, describeTask } from '../../words/course';
import { describeFault } from '../../words/faults';
import { refuseOverwrite } from '../files/inputs';
import { saveCsv } from '../files/csv-output';
import { EXIT, UsageError } from '../terminal/exit';
import type { ExitCode } from '../terminal/exit';
import { facts, paragraphs, table } from '../terminal/layout';
import type { OptionTable } from '../terminal/options';
import { print, printJson, warn } from '../terminal/output';

export interface MarkFlags {
  readonly work?: string;
  readonly key?: string;
  readonly out?: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

export const MARK_OPTIONS: OptionTable<MarkFlags> = {
  work: {
    flag: '--work',
    argument: 'file',
    help: 'the work that you set, as its file or its link (default: the one that most files hold)',
    read: (text) => text,
  },
  key: {
    flag: '--key',
    argument: 'student',
    help: "in place of marking, print this student's right answers",
    read: (text) => text,
  },
  out: { flag: '--out', argument: 'file', help: 'write the marks to this .csv file', read: (text) => text },
  force: { flag: '--force', help: 'replace a file that exists', read: () => true },
  json: { flag: '--json', help: 'print one JSON object in place of the report', read: () => true },
};

function workAt(path: string): SetWork {
  if (path.includes(WORK_LINK_PREFIX)) return parseWork(path);
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(path);
  } catch {
    refuse({ code: 'unread-file', place: { file: path } });
  }
  return parseWork(decodeText(bytes).text, path);
}

interface ClassOnDisk {
  readonly files: InputFile[];
  readonly unread: SetAside[];
}

/** A folder gives all its files, at any depth. One too large to be coursework is listed without its bytes. */
function classAt(paths: readonly string[]): ClassOnDisk {
  const found: ClassOnDisk = { files: [], unread: [] };
  const seen = new Set<string>();
  function add(name: string): void {
    try {
      const stats = statSync(name);
      if (!stats.isDirectory()) {
        const most = isArchiveName(name) ? LIMITS.profileBytes : MOST_COURSEWORK_BYTES;
        if (isArchiveName(name) && stats.size > most)
          found.unread.push({ file: name, faults: [{ code: 'too-large', what: 'bytes', limit: most }] });
        else
          found.files.push({
            name,
            bytes: stats.isFile() && stats.size <= most ? readFileSync(name) : new Uint8Array(),
          });
      } else if (!seen.has(`${stats.dev}/${stats.ino}`)) {
        seen.add(`${stats.dev}/${stats.ino}`);
        for (const each of readdirSync(name).toSorted()) if (!each.startsWith('.')) add(join(name, each));
      }
    } catch {
      found.unread.push({ file: name, faults: [{ code: 'unread-file' }] });
    }
  }
  for (const path of paths) add(path);
  return found;
}

function reasonsOf(aside: SetAside): string[] {
  return placedFaults(aside).map(describeFault);
}

async function printKey(work: SetWork, student: string, json: boolean): Promise<void> {
  const { loads, parts, solverPicks } = await answerKey(work, student);
  const questions = parts.flatMap((part) => part.questions);
  const code = workCode(work);
  if (json)
    return printJson({ schemaVersion: 1, title: work.title, code, student, loads, questions, solverPicks });
  const head = facts({
    Work: `${work.title} (${code})`,
    Student: student,
    Loads: loads,
    "Solver's picks": solverPicks?.toString(),
  });
  print(
    paragraphs([
      head,
      table(
        ['left', 'left'],
        questions.map((each) => [each.id, describeKey(each)]),
      ),
    ]),
  );
}

function describeClass({ work, code, rows }: MarkedClass, out?: string): string {
  const lines = rows.map((row) => [row.student, `${row.score} of ${row.outOf}`, row.file, describeRow(row)]);
  return paragraphs([
    facts({ Work: `${work.title} (${code})`, Task: describeTask(work), Table: out }),
    rows.length === 0
      ? []
      : table(['left', 'right', 'left', 'left'], [['Student', 'Marks', 'File', ''], ...lines]),
  ]);
}

export async function runMark(paths: readonly string[], flags: MarkFlags): Promise<ExitCode> {
  const { key, out, force, json = false } = flags;
  const work = flags.work === undefined ? undefined : workAt(flags.work);
  if (key !== undefined) {
    if (!work || paths.length > 0 || out !== undefined)
      throw new UsageError('--key needs --work, and takes neither files nor --out.');
    return printKey(work, key, json).then(() => EXIT.answer);
  }
  if (paths.length === 0) throw new UsageError("Give the students' files, or a folder or zip of them.");
  if (out !== undefined) {
    if (!/\.csv$/i.test(out))
      throw new UsageError(`--out: Give the file a name that ends in .csv, not ${JSON.stringify(out)}.`);
    refuseOverwrite([out], paths);
    if (existsSync(out) && !force) throw new UsageError(`${out} exists already. Add --force to replace it.`);
  }
  const { files, unread } = classAt(paths);
  for (const line of unread.flatMap(reasonsOf)) warn(`not marked: ${line}`);
  const marked = await mark(files, work);
  const { code, confirmed, rows } = marked;
  for (const line of marked.aside.flatMap(reasonsOf)) warn(`not marked: ${line}`);
  if (!confirmed) warn(`warning: ${courseWords.unconfirmed} Give --work to be sure.`);
  const saved = rows.length > 0 ? out : undefined;
  if (saved !== undefined) await saveCsv(marksSheet(rows), saved);
  const aside = [...unread, ...marked.aside].map((each) => ({ file: each.file, reasons: reasonsOf(each) }));
  if (json) printJson({ schemaVersion: 1, title: marked.work.title, code, confirmed, rows, aside });
  else print(describeClass(marked, saved));
  return rows.length > 0 ? EXIT.answer : EXIT.noAnswer;
}
