import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { tablesAmong } from '../core/io/tables/archive';
import { kindByName } from '../core/io/common/file-kinds';
import { roleNamed } from '../core/io/tables/headers';
import { importCase, importTextCase } from '../core/io/import';
import type { Imported, ImportOptions, InputFile } from '../core/io/import';
import { withinLimit } from '../core/io/common/limits';
import type { Case } from '../core/model/case';
import { refuse } from '../core/model/faults';
import { reword, worded } from '../words/faults';
import { CASES_FOLDER } from './paths';

/** The names of the cases that come with Openpoint. */
export function bundledCases(): string[] {
  return readdirSync(CASES_FOLDER)
    .filter((file) => file.endsWith('.json') && file !== 'index.json')
    .map((file) => basename(file, '.json'))
    .toSorted();
}

/** Reads a bundled case, a folder or zip of tables or any file but a workbook. Throws an `InputError`. */
export function loadCase(nameOrPath: string, options: ImportOptions = {}): Case {
  return worded(() => {
    const { files, name } = findFiles([nameOrPath]);
    return importTextCase(files, { name, ...options }).case;
  });
}

/** Reads a case in any format, from one path or several, with its import report. Rejects with `InputError`. */
export async function readCase(
  paths: string | readonly string[],
  options: ImportOptions = {},
): Promise<Imported> {
  const { files, name } = worded(() => findFiles([paths].flat()));
  return importCase(files, { name, ...options }).catch(reword);
}

/** The files behind some paths, and the name that a folder gives its case. */
export function findFiles(paths: readonly string[]): { files: InputFile[]; name?: string } {
  const name = paths.length === 1 && isFolder(paths[0]) ? basename(resolve(paths[0])) : undefined;
  return { files: paths.flatMap(filesAt).map(readFile), name };
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** A user's own tables come before a bundled case of the same name. */
function filesAt(path: string): string[] {
  const bundled = bundledCases();
  const inside = isFolder(path) ? fromDisk(path, () => readdirSync(path)) : [];
  const tables = tablesAmong(inside);
  if (bundled.includes(path) && !tables.some((file) => roleNamed(file)))
    return [join(CASES_FOLDER, `${path}.json`)];
  if (tables.length === 0 && inside.some((file) => kindByName(file) === 'opendss'))
    refuse({ code: 'unknown-file-type', kind: 'opendss', place: { file: path } });
  if (isFolder(path)) return tables.map((file) => join(path, file));
  return existsSync(path) ? [path] : refuse({ code: 'no-such-case', name: path, bundled });
}

function readFile(name: string): InputFile {
  withinLimit(
    'bytes',
    fromDisk(name, () => statSync(name).size),
    name,
  );
  return { name, bytes: fromDisk(name, () => readFileSync(name)) };
}

function fromDisk<Result>(file: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    return refuse({
      code: 'unreadable',
      cause: error instanceof Error ? error.message : '',
      place: { file },
    });
  }
}
