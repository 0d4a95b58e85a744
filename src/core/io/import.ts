import type { Case } from '../model/case';
import { InputError, refuse, refuseAll } from '../model/faults';
import type { Fault } from '../model/faults';
import type { ForeignCase } from '../model/foreign';
import type { Note } from '../model/notes';
import { parseCsv } from './tables/csv';
import type { Imported, ImportFormat, ImportOptions, ImportPreview, InputFile } from './import-types';
import { caseFromJson, parseJson } from './json';
import { withinLimit } from './limits';
import { readMatpower } from './matpower/read';
import { isPandapower, readPandapower } from './pandapower/read';
import { answersFor } from './tables/roles';
import { baseName, unstack } from './tables/sheets';
import type { Sheet } from './tables/sheets';
import { readTables } from './tables/tables';
import { decodeText } from './text';

export { TABLE_FIELDS } from './tables/fields';
export type { Field } from './tables/fields';
export { ENCODINGS, TABLE_ROLES } from './import-types';
export type * from './import-types';
export { LIMITS } from './limits';
export type { Note, NoteKind } from '../model/notes';

/** What one file holds: a whole case, some tables, or nothing that can be read. */
interface Opened {
  readonly whole?: Imported;
  readonly sheets?: readonly Sheet[];
  readonly faults?: readonly Fault[];
}

/** Pasted text as a file. It may hold several tables, one below another. */
export function textFile(name: string, text: string): InputFile {
  return { name, bytes: new TextEncoder().encode(text) };
}

function isWorkbook({ name, bytes }: InputFile): boolean {
  const starts = (...marks: number[]): boolean => marks.every((byte, at) => bytes[at] === byte);
  return /\.xls[xm]$/i.test(name) || starts(0x50, 0x4b, 3, 4) || starts(0xd0, 0xcf, 0x11, 0xe0);
}

function foreign(format: ImportFormat, read: ForeignCase, own: readonly Note[]): Opened {
  return { whole: { case: read.case, report: { format, notes: [...own, ...read.notes] } } };
}

/** Pasted text has no telling name, so the content counts too. */
function openText({ name, bytes }: InputFile, options: ImportOptions): Opened {
  if (/\.(pdf|png|jpe?g|docx?|mat|p|dss|raw|xml|html?)$/i.test(name))
    refuse({ code: 'unknown-file-type', place: { file: name } });
  const chosen =
    answersFor(options, name, baseName(name), `${name} (from row 1)`).encoding ?? options.encoding;
  const { text, encoding, notes } = decodeText(bytes, name, chosen);
  const isTable = /\.[ct]sv$/i.test(name);
  if (/\.json$/i.test(name) || (!isTable && text.trimStart().startsWith('{'))) {
    const json = parseJson(text, name);
    if (isPandapower(json)) return foreign('pandapower', readPandapower(json, name, options), notes);
    return {
      whole: { case: caseFromJson(json, text, name, options.unfinished), report: { format: 'json', notes } },
    };
  }
  if (/\.m$/i.test(name) || (!isTable && /\bmpc\.bus *=/.test(text)))
    return foreign('matpower', readMatpower(text, name, options), notes);
  return { sheets: [{ ...parseCsv(text, name), encoding, notes }] };
}

function failed(error: unknown): Opened {
  if (error instanceof InputError) return { faults: error.faults };
  throw error;
}

function checkInput(files: readonly InputFile[], { kv, baseMva }: ImportOptions): void {
  const bytes = files.reduce((sum, file) => sum + file.bytes.length, 0);
  withinLimit('bytes', bytes, files.length === 1 ? files[0].name : undefined);
  for (const [field, value] of Object.entries({ kv, baseMva })) {
    if (value !== undefined && !(value > 0 && value < Infinity))
      refuse({ code: 'bad-value', value: String(value), expected: 'positive', place: { field } });
  }
}

function sized({ buses, branches, scenarios }: Case): Note {
  return {
    kind: 'read',
    code: 'case-size',
    buses: buses.length,
    branches: branches.length,
    open: branches.filter(({ closed }) => !closed).length,
    scenarios: scenarios.length,
    loadKw: buses.reduce((sum, { pKw }) => sum + pKw, 0),
  };
}

function combine(
  files: readonly InputFile[],
  opened: readonly Opened[],
  options: ImportOptions,
): ImportPreview {
  refuseAll(opened.flatMap(({ faults = [] }) => faults));
  const at = opened.findIndex(({ whole }) => whole);
  if (at >= 0 && files.length > 1)
    refuse({ code: 'several-cases', other: files[at === 0 ? 1 : 0].name, place: { file: files[at].name } });
  const name =
    options.name ?? (files.length === 1 ? baseName(files[0].name).replace(/(.)\.\w+$/, '$1') : undefined);
  const whole = opened[at]?.whole;
  const preview = whole
    ? { tables: [], faults: [], imported: whole }
    : readTables(
        opened.flatMap(({ sheets = [] }) => sheets.flatMap(unstack)),
        { ...options, name },
      );
  if (!preview.imported) return preview;
  const { case: source, report } = preview.imported;
  return {
    ...preview,
    imported: { case: source, report: { ...report, notes: [sized(source), ...report.notes] } },
  };
}

async function open(file: InputFile, options: ImportOptions): Promise<Opened> {
  if (!isWorkbook(file)) return openText(file, options);
  const { readWorkbook } = await import('./tables/workbook');
  return { sheets: await readWorkbook(file) };
}

/**
 * As `importCase`, but bad input is a result, with each table as it was understood. It leads to the editor, so it
 * takes an unfinished feeder unless told not to.
 */
export async function previewImport(
  files: readonly InputFile[],
  options: ImportOptions = {},
): Promise<ImportPreview> {
  try {
    checkInput(files, options);
    return combine(
      files,
      await Promise.all(files.map((file) => open(file, { unfinished: true, ...options }).catch(failed))),
      options,
    );
  } catch (error) {
    return { tables: [], faults: failed(error).faults ?? [], imported: null };
  }
}

export function importedOf({ imported, faults }: ImportPreview): Imported {
  if (!imported) throw new InputError(faults);
  return imported;
}

/** Reads a case from files in any format. Rejects with an `InputError` that holds every fault found. */
export async function importCase(
  files: readonly InputFile[],
  options: ImportOptions = {},
): Promise<Imported> {
  return importedOf(await previewImport(files, { unfinished: false, ...options }));
}

/** As `importCase` without the wait, and so for every format but a workbook. */
export function importTextCase(files: readonly InputFile[], options: ImportOptions = {}): Imported {
  checkInput(files, options);
  const opened = files.map((file) =>
    isWorkbook(file)
      ? refuse({ code: 'workbook-needs-await', place: { file: file.name } })
      : openText(file, options),
  );
  return importedOf(combine(files, opened, options));
}
