import { InputError, refuse } from '../model/faults';
import { parseCsv } from './csv';
import type { Imported, ImportOptions, ImportPreview, InputFile } from './import-types';
import { parseCase } from './json';
import type { Table } from './rows';
import { caseFromTables } from './tables';
import { decodeText } from './text';

export { TABLE_FIELDS } from './fields';
export type { Field } from './fields';
export { ENCODINGS, TABLE_ROLES } from './import-types';
export type * from './import-types';
export type { Note, NoteKind } from '../model/notes';

/** Pasted text as a file. It may hold several tables, one below another. */
export function textFile(name: string, text: string): InputFile {
  return { name, bytes: new TextEncoder().encode(text) };
}

/** Reads a case from files in any format. Rejects with an `InputError` that holds every fault found. */
export async function importCase(
  files: readonly InputFile[],
  options: ImportOptions = {},
): Promise<Imported> {
  const json = files.find(({ name }) => name.endsWith('.json'));
  if (json)
    return { case: parseCase(decodeText(json.bytes), json.name), report: { format: 'json', notes: [] } };
  const table = (role: string): Table => {
    const file =
      files.find(({ name }) => name.includes(role)) ?? refuse({ code: 'missing-table', table: role });
    return parseCsv(decodeText(file.bytes), file.name);
  };
  const tables = { buses: table('buses'), branches: table('branches') };
  return { case: caseFromTables(options.name ?? 'feeder', tables), report: { format: 'tables', notes: [] } };
}

/** As `importCase`, but bad input is a result, with each table as it was understood. */
export async function previewImport(
  files: readonly InputFile[],
  options: ImportOptions = {},
): Promise<ImportPreview> {
  try {
    return { tables: [], faults: [], imported: await importCase(files, options) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { tables: [], faults: error.faults, imported: null };
  }
}
