/** Puts a case's files on disk, unless that would lose something. */
import { existsSync, readdirSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import type { Exported, ExportFormat } from '../../core/io/export';
import { previewImport } from '../../core/io/import';
import type { ImportOptions, InputFile } from '../../core/io/import';
import { isNamedProfiles } from '../../core/io/common/profile-names';
import { roleNamed } from '../../core/io/tables/headers';
import { describeFault } from '../../words/faults';
import { writeWhole } from './disk';
import { UsageError } from '../terminal/exit';
import { warnOfNotes } from './input';
import { refuseOverwrite } from './inputs';
import { causeOf } from '../terminal/output';

export interface Destination {
  readonly out: string;
  readonly force: boolean;
  /** The files that the case was read from. */
  readonly inputs: readonly string[];
  /** The file is a script of commands, and no case that could be read again. */
  readonly isScript?: boolean;
}

const FORMATS: Partial<Record<string, ExportFormat>> = {
  '.json': 'json',
  '.xlsx': 'xlsx',
  '.m': 'matpower',
  '.dss': 'opendss',
  '': 'tables',
};

export function formatOf(out: string): ExportFormat {
  const format = /[/\\]$/.test(out) ? 'tables' : FORMATS[extname(out).toLowerCase()];
  if (format && out !== '-' && out !== '') return format;
  if (/\.geojson$/i.test(out))
    throw new UsageError('GeoJSON holds the results of a power flow, so flow --geojson writes it.');
  throw new UsageError(
    `${JSON.stringify(out)} names no format. End it in .json, .xlsx, .m or .dss, or in / for a folder of CSV tables.`,
  );
}

/** A table left from another case would be read as part of this one. */
function refuseStrays(folder: string, paths: readonly string[]): void {
  const names = paths.map((path) => basename(path));
  const stray = (existsSync(folder) ? readdirSync(folder) : []).find(
    (file) =>
      /\.(csv|tsv|txt)$/i.test(file) && (roleNamed(file) ?? isNamedProfiles(file)) && !names.includes(file),
  );
  if (stray)
    throw new UsageError(
      `${join(folder, stray)} would be read as part of the case. Move it, or choose another folder.`,
    );
}

/** Reading the bytes back applies every rule and size limit that a later command would. */
async function refuseUnreadable(out: string, files: InputFile[], options: ImportOptions): Promise<void> {
  const { imported, faults } = await previewImport(files, { ...options, unfinished: false });
  if (imported) return;
  throw new UsageError(
    `${out} is not written, since it could not be read again. ${describeFault(faults[0])} Another format may hold the case.`,
  );
}

/** Gives the paths written. `options` are those that the files need in order to be read. */
export async function save(
  { files, notes }: Exported,
  { out, force, inputs, isScript }: Destination,
  options: ImportOptions = {},
): Promise<string[]> {
  const isFolder = formatOf(out) === 'tables';
  const placed = files.map(({ name, bytes }) => ({ path: isFolder ? join(out, name) : out, bytes }));
  const paths = placed.map(({ path }) => path);
  refuseOverwrite(paths, inputs);
  if (!isScript)
    await refuseUnreadable(
      out,
      placed.map(({ path, bytes }) => ({ name: path, bytes })),
      options,
    );
  const taken = paths.find((path) => existsSync(path));
  if (taken && !force) throw new UsageError(`${taken} exists already. Add --force to replace it.`);
  try {
    if (isFolder) refuseStrays(out, paths);
    await writeWhole(placed, true);
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(`${out} cannot be written. ${causeOf(error)} Nothing was changed.`);
  }
  warnOfNotes(notes.map((note) => ({ ...note, place: { file: out } })));
  return paths;
}

export function describeWritten(paths: readonly string[]): string {
  return `Wrote ${paths.join(', ')}.`;
}
