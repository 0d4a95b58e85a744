import type { Command } from 'commander';
import {
  DATE_ORDERS,
  ENCODINGS,
  importedOf,
  previewImport,
  PROFILE_VALUES,
  TABLE_FIELDS,
  TABLE_ROLES,
} from '../../core/io/import';
import type {
  ColumnChoice,
  Following,
  Imported,
  ImportOptions,
  InputFile,
  TableOptions,
} from '../../core/io/import';
import { withinLimit } from '../../core/io/common/limits';
import type { FaultCode } from '../../core/model/faults';
import { NOTE_KINDS } from '../../core/model/notes';
import type { Note } from '../../core/model/notes';
import { findFiles, profileFiles } from '../../node/load';
import { describeNote, NOTE_HEADINGS } from '../../words/import';
import { UsageError } from '../terminal/exit';
import { noteInput } from './inputs';
import { declareOptions } from '../terminal/options';
import type { OptionTable } from '../terminal/options';
import { warn } from '../terminal/output';
import * as values from '../terminal/values';

export const IMPORT_OPTIONS: OptionTable<
  Omit<ImportOptions, 'tables' | 'headers' | 'name' | 'unfinished' | 'follow'>
> = {
  decimal: {
    flag: '--decimal',
    argument: 'mark',
    help: 'point or comma (default: as the numbers show)',
    read: (text, flag) => (values.choice(['point', 'comma'])(text, flag) === 'point' ? '.' : ','),
  },
  encoding: {
    flag: '--encoding',
    argument: 'name',
    help: ENCODINGS.join(', '),
    read: values.choice(ENCODINGS),
  },
  kv: {
    flag: '--kv',
    argument: 'kV',
    help: 'nominal voltage of buses that have none',
    read: values.number,
  },
  baseMva: {
    flag: '--base-mva',
    argument: 'MVA',
    help: 'base of impedances in pu or %',
    read: values.number,
  },
  sources: {
    flag: '--sources',
    argument: 'ids',
    help: 'buses of the table to make sources',
    read: values.list,
  },
  master: {
    flag: '--master',
    argument: 'file',
    help: 'which of several OpenDSS masters to read',
    read: (text) => text,
  },
  dateOrder: {
    flag: '--date-order',
    argument: 'order',
    help: 'day-first or month-first, in profiles (default: as the dates show)',
    read: values.choice(DATE_ORDERS),
  },
  values: {
    flag: '--profile-values',
    argument: 'unit',
    help: 'factors, percent, kw or peak, for shapes whose headers name no unit',
    read: values.choice(PROFILE_VALUES),
  },
  sourceLimits: {
    flag: '--source-limits',
    help: "keep a MATPOWER or pandapower source's power limits",
    read: () => true,
  },
};

const COLUMN_HINT =
  '--column "HEADER=FIELD:UNIT" says what a column holds, and --column "HEADER=skip" leaves it out.';
const POSITION_HINT = '--column "TABLE#N=FIELD:UNIT" says what the Nth column of a file or sheet holds.';
const TABLE_HINT =
  '--table "NAME=buses" says what a file or sheet is; also branches, scenarios, profiles or skip.';

/** The option that settles a fault. */
export const HINTS: Partial<Record<FaultCode, string>> = {
  'ambiguous-decimal': '--decimal point or --decimal comma gives the decimal mark.',
  'ambiguous-date': '--date-order day-first or --date-order month-first gives the order.',
  'unknown-shape': '--profiles FILE gives profiles beside any case.',
  'profiles-alone': 'Name the case, and give these with --profiles.',
  'kv-needed': '--kv gives the nominal voltage.',
  'base-needed': '--base-mva gives the base power.',
  'no-source': '--sources names the sources of a bus table.',
  'not-text': '--encoding gives the encoding.',
  'several-masters': '--master names the one to read.',
  'unit-needed': COLUMN_HINT,
  'unit-foreign': COLUMN_HINT,
  'repeated-load': COLUMN_HINT,
  'unknown-field': COLUMN_HINT,
  'unnamed-column': POSITION_HINT,
  'no-header': POSITION_HINT,
  'unknown-table': TABLE_HINT,
  'repeated-table': TABLE_HINT,
};

/** Options that only tables take. A MATPOWER case may lack its voltages too, and so takes `kv`. */
const FOR_TABLES = ['kv', 'baseMva', 'sources', 'decimal'];

const FIELDS = [
  ...new Set(Object.values(TABLE_FIELDS).flatMap((fields) => fields.map(({ field }) => field))),
  'skip',
];

function parts(text: string, flag: string, form: string): [name: string, value: string, detail?: string] {
  const match = /^(.+)=([^=:]+)(?::([^=:]+))?$/s.exec(text);
  if (!match) throw new UsageError(`${flag}: ${JSON.stringify(text)} is not of the form ${form}.`);
  return [match[1], match[2], match.at(3)];
}

interface ImportAnswers {
  readonly tables: Map<string, TableOptions>;
  readonly headers: Map<string, ColumnChoice>;
}

function declareAnswers(command: Command): ImportAnswers {
  const { tables, headers }: ImportAnswers = { tables: new Map(), headers: new Map() };
  command.option('--column <header=field[:unit]>', 'what a column holds, or skip; repeatable', (text) => {
    const [header, field, unit] = parts(text, '--column', 'HEADER=FIELD[:UNIT]');
    const choice = { field: values.choice(FIELDS)(field, '--column'), unit };
    const [, table, position] = /^(.+)#([1-9]\d*)$/.exec(header) ?? [];
    const own = tables.get(table);
    if (table) tables.set(table, { ...own, columns: { ...own?.columns, [Number(position) - 1]: choice } });
    else headers.set(header, choice);
  });
  command.option(
    '--table <name=role[:row]>',
    "what a file or sheet is, and its header's row; repeatable",
    (text) => {
      const [name, role, row] = parts(text, '--table', 'NAME=ROLE[:ROW]');
      if (row !== undefined && !/^\d+$/.test(row))
        throw new UsageError(`--table: ${JSON.stringify(row)} is not a row's number.`);
      const headerRow = row === undefined ? undefined : Number(row);
      tables.set(name, {
        ...tables.get(name),
        role: values.choice([...TABLE_ROLES, 'profiles', 'skip'])(role, '--table'),
        headerRow,
      });
    },
  );
  return { tables, headers };
}

const FOLLOWED = { load: 'the load', q: "the load's Q", gen: 'the generation' } as const;

function declareProfiles(command: Command): { profiles: string[]; follow: Following[] } {
  const [profiles, follow]: [string[], Following[]] = [[], []];
  command.option(
    '--profiles <file>',
    'a table of shapes, or LoadShapes in a .dss file; repeatable',
    (path) => {
      profiles.push(path);
      noteInput(path);
    },
  );
  for (const what of ['load', 'q', 'gen'] as const) {
    const flag = `--${what}-profile`;
    command.option(
      `${flag} <shape[=ids]>`,
      `what ${FOLLOWED[what]} of these buses follows, or of all; repeatable`,
      (text) => {
        const [, shape = text, ids] = /^(.+)=([^=]*)$/s.exec(text) ?? [];
        follow.push({ shape, what, buses: ids === undefined ? undefined : values.list(ids, flag) });
      },
    );
  }
  return { profiles, follow };
}

export async function standardInput(): Promise<InputFile> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    withinLimit('bytes', (size += chunk.length), 'stdin');
    chunks.push(chunk);
  }
  return { name: 'stdin', bytes: Buffer.concat(chunks) };
}

export function warnOfNotes(notes: readonly Note[]): void {
  for (const kind of NOTE_KINDS) {
    for (const note of notes) if (note.kind === kind) warn(`${NOTE_HEADINGS[kind]}: ${describeNote(note)}`);
  }
}

/** Whether a note says only what a reader of our own format would expect. */
function isRoutine({ code }: Note): boolean {
  return code === 'case-size' || code === 'table-read' || code === 'profiles-read';
}

/** Declares the options that say how to read a case. The function returned reads one, and reports on stderr. */
export function declareInput(
  command: Command,
  alwaysReport = false,
): (paths: readonly string[]) => Promise<Imported> {
  command.optionsGroup('Reading the case:');
  const given = declareOptions(command, IMPORT_OPTIONS);
  const { tables, headers } = declareAnswers(command);
  const { profiles, follow } = declareProfiles(command);
  command.optionsGroup('Options:');
  return async (paths) => {
    const { files, name, beyond } = findFiles(
      paths.filter((path) => path !== '-'),
      profiles,
    );
    if (paths.includes('-')) files.push(await standardInput());
    const beside = profileFiles(profiles);
    for (const file of beside) noteInput(file.name);
    const options = {
      ...given(),
      follow,
      name,
      tables: Object.fromEntries(tables),
      headers: Object.fromEntries(headers),
    };
    const preview = await previewImport(
      [...files, ...beside],
      { ...options, unfinished: false },
      { beyond, onFile: noteInput },
    );
    const keys = [...preview.tables.map(({ key }) => key), ...(preview.profiles ?? [])];
    const stray = [...tables.keys()].find((table) => !keys.some((key) => key.endsWith(table)));
    if (stray !== undefined && preview.tables.length > 0)
      throw new UsageError(`There is no file or sheet ${JSON.stringify(stray)} among the tables.`);
    const imported = importedOf(preview);
    const { format, notes } = imported.report;
    const forTables = Object.entries(IMPORT_OPTIONS).find(
      ([key]) =>
        FOR_TABLES.includes(key) &&
        key in options &&
        !(key === 'kv' && format === 'matpower') &&
        !(key === 'decimal' && preview.profiles),
    );
    if (format !== 'tables' && (forTables || headers.size > 0 || (tables.size > 0 && !preview.profiles)))
      throw new UsageError(`${forTables?.[1].flag ?? '--column or --table'} applies only to tables.`);
    if (format !== 'opendss' && options.master !== undefined)
      throw new UsageError('--master applies only to an OpenDSS model.');
    if (!preview.profiles && (options.dateOrder ?? options.values))
      throw new UsageError(
        `${options.values ? '--profile-values' : '--date-order'} applies only to a table of profiles.`,
      );
    if (alwaysReport || !notes.every(isRoutine)) warnOfNotes(notes);
    return imported;
  };
}
