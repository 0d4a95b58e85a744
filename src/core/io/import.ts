import type { Case } from '../model/case';
import { InputError, refuse, refuseAll } from '../model/faults';
import type { Fault } from '../model/faults';
import type { ForeignCase } from '../model/foreign';
import type { Note } from '../model/notes';
import { leftOutBuses } from '../model/supply';
import { isZip, kindByBytes, kindByName, kindByText } from './common/file-kinds';
import { isDss } from './common/dss-names';
import type { readModel } from './dss-import/model';
import { parseCsv } from './tables/csv';
import { findHeader, roleNamed } from './tables/headers';
import { isNumber } from './tables/numbers';
import type {
  Imported,
  ImportFormat,
  ImportOptions,
  ImportPreview,
  ImportSetting,
  InputFile,
} from './common/import-types';
import { gather } from './gather';
import type { Gathered } from './gather';
import { caseFromJson, parseJson } from './json';
import { readMatpower } from './matpower/read';
import { isPandapower, readPandapower } from './pandapower/read';
import { isProfileFile, partSheets, partStacked } from './profiles/among';
import { completion } from './profiles/completion';
import type { ShapeTable } from './profiles/table';
import type { readLoadShapes } from './dss-import/load-shapes';
import type { ProfileSource } from './profiles/lines';
import { answersFor } from './tables/roles';
import { baseName, unstack } from './tables/sheets';
import type { InputSheet } from './tables/sheets';
import { readTables } from './tables/tables';
import { decodeText } from './common/text';
import type { Decoded } from './common/text';

export { TABLE_FIELDS } from './tables/fields';
export type { TableField } from './tables/fields';
export { DATE_ORDERS, ENCODINGS, PROFILE_VALUES, TABLE_ROLES } from './common/import-types';
export type * from './common/import-types';
export { LIMITS } from './common/limits';
export type { Note, NoteKind } from '../model/notes';

/** What one file holds: a whole case, some tables, or nothing that can be read. */
interface Opened {
  readonly whole?: Imported;
  readonly sheets?: readonly InputSheet[];
  readonly profiles?: readonly (ProfileSource | ShapeTable)[];
  readonly faults?: readonly Fault[];
  /** What is wrong with the file if the others make no case without it. */
  readonly stranger?: Fault;
}

/** Pasted text as a file. It may hold several tables, one below another. */
export function textFile(name: string, text: string): InputFile {
  return { name, bytes: new TextEncoder().encode(text) };
}

/** Refuses a binary file of a kind that is not read, by naming the kind. */
function isWorkbook(file: InputFile): boolean {
  const kind = kindByBytes(file);
  if (kind) refuse({ code: 'unknown-file-type', kind, place: { file: file.name } });
  return isZip(file) || /\.xls[xm]$/i.test(file.name);
}

/** Names under which any text is taken for a table or a case, however little of it is understood. */
const TEXT_NAME = /(\.(csv|tsv|txt|json|m)|(^|[/\\])[^.]*)$/i;

function decoded({ name, bytes }: InputFile, options: ImportOptions): Decoded {
  const chosen =
    answersFor(options, name, baseName(name), `${name} (from row 1)`).encoding ?? options.encoding;
  try {
    return decodeText(bytes, name, chosen);
  } catch (error) {
    if (chosen || TEXT_NAME.test(name)) throw error;
    if (/\.zip$/i.test(name)) refuse({ code: 'bad-zip', place: { file: name } });
    return refuse({ code: 'unknown-file-type', kind: kindByName(name), place: { file: name } });
  }
}

/** Text with a table's header is a table under any name. Without one, it may be another program's file. */
function openTable(
  { name, bytes }: InputFile,
  { text, encoding, notes }: Decoded,
  options: ImportOptions,
): Opened {
  const sheet = parseCsv(text, name);
  if (text.trim() === '' && !roleNamed(sheet.name))
    return {
      sheets: [{ ...sheet, encoding, notes }],
      stranger: { code: 'empty-file', place: { file: name } },
    };
  const score = findHeader(sheet.rows)?.score ?? 0;
  if (score < 3 && Object.keys(answersFor(options, name, baseName(name))).length === 0) {
    const kind = kindByText(text) ?? (score === 0 ? kindByName(name) : undefined);
    const tabular =
      TEXT_NAME.test(name) ||
      score > 0 ||
      sheet.rows.some((cells) => cells.length > 1 && cells.some(isNumber));
    if (kind || !tabular)
      return {
        sheets: [{ ...sheet, encoding, notes }],
        stranger: { code: 'unknown-file-type', kind, place: { file: name } },
      };
  }
  return partStacked({ ...sheet, encoding, notes, asExported: bytes[0] === 0xef && text.endsWith('\r\n') });
}

function foreign(format: ImportFormat, read: ForeignCase, own: readonly Note[]): Opened {
  return { whole: { case: read.case, report: { format, notes: [...own, ...read.notes] } } };
}

/** Pasted text has no telling name, so the content counts too. */
function openText(file: InputFile, options: ImportOptions): Opened {
  const { name } = file;
  const read = decoded(file, options);
  const { text, notes } = read;
  if (isProfileFile(file, text, options)) return { profiles: [{ key: name, content: text, notes }] };
  const isTable = /\.[ct]sv$/i.test(name);
  if (/\.(geojson|rawx)$/i.test(name) && !text.includes('"openpoint-case"'))
    refuse({ code: 'unknown-file-type', kind: kindByName(name), place: { file: name } });
  if (/\.json$/i.test(name) || (!isTable && text.trimStart().startsWith('{'))) {
    const json = parseJson(text, name);
    if (isPandapower(json)) return foreign('pandapower', readPandapower(json, name, options), notes);
    return {
      whole: { case: caseFromJson(json, text, name, options.unfinished), report: { format: 'json', notes } },
    };
  }
  if (/\.m$/i.test(name) || (!isTable && /\bmpc\.bus *=/.test(text)))
    return foreign('matpower', readMatpower(text, name, options), notes);
  return openTable(file, read, options);
}

function failed(error: unknown): Opened {
  if (error instanceof InputError) return { faults: error.faults };
  throw error;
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

function unlinked(source: Case): Note[] {
  // In a case with phases they may have loads, which its power flow reports.
  const ids = source.circuit ? [] : leftOutBuses(source);
  return ids.length > 0 ? [{ kind: 'left-out', code: 'buses-left-out', ids }] : [];
}

function combine(
  { files, notes, name }: Gathered,
  opened: readonly Opened[],
  options: ImportOptions,
): ImportPreview {
  refuseAll(opened.flatMap(({ faults = [] }) => faults));
  const at = opened.findIndex(({ whole }) => whole);
  const other = opened.findIndex(({ whole, sheets }, k) => k !== at && (whole ?? sheets?.length));
  if (at >= 0 && other >= 0)
    refuse({ code: 'several-cases', other: files[other].name, place: { file: files[at].name } });
  const whole = opened[at]?.whole;
  const sheets = opened.flatMap((one) => one.sheets?.flatMap(unstack) ?? []);
  const sources = opened.flatMap(({ profiles = [] }) => profiles);
  if (!whole && sheets.length === 0 && sources.length > 0)
    refuse({ code: 'profiles-alone', place: { file: sources[0].key } });
  const { complete, finish } = completion(sources, options);
  const preview = finish(
    whole ? { tables: [], faults: [], imported: whole } : readTables(sheets, { ...options, name }, complete),
  );
  if (!preview.imported) {
    const unmet = preview.faults.some(({ code }) => code === 'missing-table');
    refuseAll(opened.flatMap(({ stranger }) => (unmet && stranger) || []));
    return preview;
  }
  const { case: source, report } = preview.imported;
  return {
    ...preview,
    imported: {
      case: source,
      report: { ...report, notes: [sized(source), ...report.notes, ...notes, ...unlinked(source)] },
    },
  };
}

function isShapeScript({ name, isProfiles }: InputFile): boolean {
  return isProfiles === true && isDss(name);
}

async function open(file: InputFile, options: ImportOptions, setting: ImportSetting): Promise<Opened> {
  if (isShapeScript(file))
    return { profiles: [(await import('./dss-import/load-shapes')).readLoadShapes(file, setting)] };
  if (!isWorkbook(file)) return openText(file, options);
  const { readWorkbook } = await import('./tables/workbook');
  return partSheets(await readWorkbook(file), options, file.isProfiles);
}

/**
 * As `importCase`, but bad input is a result, with each table as it was understood. It leads to the editor, so it
 * takes an unfinished feeder unless told not to.
 */
export async function previewImport(
  files: readonly InputFile[],
  options: ImportOptions = {},
  setting: ImportSetting = {},
): Promise<ImportPreview> {
  try {
    const gathered = gather(files, options);
    if (gathered.isModel) {
      const models = await import('./dss-import/model');
      return {
        tables: [],
        faults: [],
        imported: models.readModel(gathered.files, options, setting),
      };
    }
    return combine(
      gathered,
      await Promise.all(
        gathered.files.map((file) => open(file, { unfinished: true, ...options }, setting).catch(failed)),
      ),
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
  setting: ImportSetting = {},
): Promise<Imported> {
  return importedOf(await previewImport(files, { unfinished: false, ...options }, setting));
}

/** As `importCase` without the wait, and so for every format but a workbook. An OpenDSS model needs its reader, which is large. */
export function importTextCase(
  files: readonly InputFile[],
  options: ImportOptions = {},
  models?: ImportSetting & { readonly read: typeof readModel; readonly readShapes?: typeof readLoadShapes },
): Imported {
  const gathered = gather(files, options);
  if (gathered.isModel && models) return models.read(gathered.files, options, models);
  const opened = gathered.files.map((file): Opened => {
    if (isShapeScript(file) && models?.readShapes) return { profiles: [models.readShapes(file, models)] };
    if (isWorkbook(file)) refuse({ code: 'workbook-needs-await', place: { file: file.name } });
    return openText(file, options);
  });
  return importedOf(combine(gathered, opened, options));
}
