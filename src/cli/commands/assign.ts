import { existsSync } from 'node:fs';
import { refuse } from '../../core/model/faults';
import { SET_METHODS, TASK_KINDS } from '../../core/model/set-work';
import { assign } from '../../library/course';
import type { AssignOptions } from '../../library/course';
import { describeLoads, describeTask } from '../../words/course';
import { writeWhole } from '../files/disk';
import { inputFiles, refuseOverwrite } from '../files/inputs';
import { read } from '../files/reading';
import type { CaseReading } from '../files/reading';
import { EXIT, UsageError } from '../terminal/exit';
import type { ExitCode } from '../terminal/exit';
import { facts, paragraphs } from '../terminal/layout';
import { FLOW_OPTIONS } from '../terminal/options';
import type { OptionTable } from '../terminal/options';
import { causeOf, print, printJson, warn } from '../terminal/output';
import * as values from '../terminal/values';

export interface AssignFlags extends AssignOptions {
  readonly app?: URL;
  readonly out?: string;
  readonly force?: boolean;
}

const address: values.Reader<URL> = (text, flag) => {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text);
  throw new UsageError(
    `${flag}: ${JSON.stringify(text)} is not an address that starts with https:// or http://.`,
  );
};

export const ASSIGN_OPTIONS: OptionTable<AssignFlags> = {
  title: {
    flag: '--title',
    argument: 'text',
    help: "what students see (default: the case's name)",
    read: (text) => text,
  },
  task: {
    flag: '--task',
    argument: 'name',
    help: 'lessons, step (the textbook loop), tree (the real search), cuts or game (default: lessons)',
    read: values.choice(TASK_KINDS),
  },
  lessons: {
    flag: '--lessons',
    argument: 'numbers',
    help: 'the lessons to set, such as 1,2',
    read: values.numbers,
  },
  method: {
    flag: '--method',
    argument: 'name',
    help: 'for step and game: classic, ferreira or benders (default: classic)',
    read: values.choice(SET_METHODS),
  },
  scenarios: FLOW_OPTIONS.scenarios,
  start: {
    flag: '--start',
    argument: 'ids',
    help: "start with these open (default: today's state)",
    read: values.branches,
  },
  vMinPu: FLOW_OPTIONS.vMinPu,
  multiCut: {
    flag: '--multi-cut',
    help: 'for step and cuts: classic makes one cut for each scenario',
    read: () => true,
  },
  spread: {
    flag: '--spread',
    argument: 'percent',
    help: "give each student their own loads, within this much of the feeder's",
    read: values.number,
  },
  seed: {
    flag: '--seed',
    argument: 'number',
    help: "draws the loads, with the student's name (default: 1)",
    read: values.number,
  },
  unchecked: {
    flag: '--unchecked',
    help: 'do not tell students whether an answer is right',
    read: () => true,
  },
  app: { flag: '--app', argument: 'address', help: 'print a link to the app at this address', read: address },
  out: { flag: '--out', argument: 'file', help: 'write the work to this .json file', read: (text) => text },
  force: { flag: '--force', help: 'replace a file that exists', read: () => true },
};

function checkOut(out: string, paths: readonly string[], force?: boolean): void {
  if (!/\.json$/i.test(out))
    throw new UsageError(`--out: Give the file a name that ends in .json, not ${JSON.stringify(out)}.`);
  refuseOverwrite([out], inputFiles(paths));
  if (existsSync(out) && !force) throw new UsageError(`${out} exists already. Add --force to replace it.`);
}

export async function runAssign(reading: CaseReading, flags: AssignFlags, json: boolean): Promise<ExitCode> {
  const { app, out, force, ...options } = flags;
  if (!app && out === undefined) throw new UsageError('Give --app for a link, --out for a file, or both.');
  const { case: source } = await read(reading);
  if (out !== undefined) checkOut(out, reading.paths, force);
  const { work, code, questions, text, fragment } = await assign(source, options);
  if (fragment === null && out === undefined) refuse({ code: 'work-link-too-long' });
  if (fragment === null && app) warn('warning: The feeder is too large for a link. Give out the file.');
  if (out !== undefined) {
    await writeWhole([{ path: out, bytes: text }], true).catch((error: unknown) => {
      throw new UsageError(`${out} cannot be written. ${causeOf(error)} Nothing was changed.`);
    });
  }
  const link = app && fragment !== null ? new URL(fragment, app).href : null;
  const { title, task, lessons } = work;
  if (json) printJson({ schemaVersion: 1, title, code, task, lessons, questions, link, file: out ?? null });
  else {
    const head = facts({
      Work: `${title} (${code})`,
      Task: describeTask(work),
      Questions: task === 'game' ? undefined : String(questions),
      Loads: describeLoads(work),
      File: out,
    });
    print(paragraphs([head, link === null ? [] : [link]]));
  }
  return EXIT.answer;
}
