import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { tablesAmong } from '../core/io/tables/archive';
import { isDss } from '../core/io/common/dss-names';
import { isZip } from '../core/io/common/file-kinds';
import { isNamedProfiles } from '../core/io/common/profile-names';
import { readLoadShapes } from '../core/io/dss-import/load-shapes';
import { readModel } from '../core/io/dss-import/model';
import { isDssModel } from '../core/io/tables/dss-or-tables';
import { roleNamed } from '../core/io/tables/headers';
import { nameAfter } from '../core/io/gather';
import { importCase, importTextCase } from '../core/io/import';
import type { Imported, ImportOptions, ImportSetting, InputFile } from '../core/io/import';
import { withinLimit } from '../core/io/common/limits';
import type { Case } from '../core/model/case';
import { refuse } from '../core/model/faults';
import { reword, worded } from '../words/faults';
// It brings the words for the faults of OpenDSS scripts.
import '../words/import';
import { fromDisk, isWithinReach, onDisk, pathsUnder, regularFile } from './dss-disk';
import { CASES_FOLDER } from './paths';

/** The names of the cases that come with Openpoint. */
export function bundledCases(): string[] {
  return readdirSync(CASES_FOLDER)
    .filter((file) => file.endsWith('.json') && file !== 'index.json')
    .map((file) => basename(file, '.json'))
    .toSorted();
}

export interface LoadOptions extends ImportOptions {
  /** The paths of profiles to go with the case, in place of any that it has. */
  readonly profiles?: readonly string[];
}

/** Reads a bundled case, a folder, a zip or any file but a workbook. Throws an `InputError`. */
export function loadCase(nameOrPath: string, options: LoadOptions = {}): Case {
  return worded(() => {
    const { files, name, beyond } = findFiles([nameOrPath], options.profiles);
    return importTextCase(
      [...files, ...profileFiles(options.profiles)],
      { name, ...options },
      { read: readModel, readShapes: readLoadShapes, beyond },
    ).case;
  });
}

/** Reads a case in any format, from one path or several, with its import report. Rejects with `InputError`. */
export async function readCase(
  paths: string | readonly string[],
  options: LoadOptions = {},
): Promise<Imported> {
  const { files, name, beyond } = worded(() => findFiles([paths].flat(), options.profiles));
  const beside = worded(() => profileFiles(options.profiles));
  return importCase([...files, ...beside], { name, ...options }, { beyond }).catch(reword);
}

export interface FoundFiles extends Pick<ImportSetting, 'beyond'> {
  readonly files: InputFile[];
  /** The name that a folder gives its case. */
  readonly name?: string;
}

/** The files behind some paths. An OpenDSS model may name others on disk, unless it comes in a zip, and so may LoadShapes among the `profiles`. */
export function findFiles(paths: readonly string[], profiles: readonly string[] = []): FoundFiles {
  const files = paths.flatMap(filesAt);
  if (paths.length > 0 && files.length === 0) refuse({ code: 'empty-folder', place: { file: paths[0] } });
  const zipped = files.some((file) => !isDss(file.name) && paths.includes(file.name) && isZip(file));
  const beyond = (path: string): InputFile | undefined =>
    isWithinReach(path, paths.concat(profiles)) ? onDisk(path) : undefined;
  return { files, name: folderName(paths, files), beyond: zipped ? undefined : beyond };
}

/** A folder names its case, and so does that of loose files whose own paths give no name. */
function folderName(paths: readonly string[], files: readonly InputFile[]): string | undefined {
  if (paths.length === 1) return isFolder(paths[0]) ? basename(resolve(paths[0])) : undefined;
  const [folder, ...others] = new Set(paths.map((path) => dirname(resolve(path))));
  return folder && others.length === 0 && !nameAfter(files) ? basename(folder) || undefined : undefined;
}

/** Files given as profiles. A folder stands for its tables. */
export function profileFiles(paths: readonly string[] = []): InputFile[] {
  const inside = (path: string): string[] => {
    const tables = fromDisk(path, () => readdirSync(path)).filter((file) => /^[^.~].*\.[ct]sv$/i.test(file));
    const chosen = tables.some(isNamedProfiles) ? tables.filter(isNamedProfiles) : tables;
    if (chosen.length === 0) refuse({ code: 'missing-table', table: 'profiles', place: { file: path } });
    return chosen.toSorted().map((file) => join(path, file));
  };
  return [paths]
    .flat()
    .flatMap((path) => (isFolder(path) ? inside(path) : path))
    .map((path) => ({ ...readFile(path, true), isProfiles: true }));
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** The files that may hold commands, if the folder is an OpenDSS model. Tables come before a model in a folder below. */
function scriptsIn(folder: string, inside: readonly string[]): InputFile[] {
  if (!inside.some(isDss) && inside.some((file) => /\.[ct]sv$/i.test(file))) return [];
  const paths = pathsUnder(folder);
  if (!isDssModel(paths.map((path) => path.replaceAll(sep, '/')))) return [];
  return paths.filter((path) => /\.(dss|txt)$/i.test(path)).flatMap((path) => regularFile(path) ?? []);
}

/** A user's own tables come before a bundled case of the same name. */
function filesAt(path: string): InputFile[] {
  const bundled = bundledCases();
  const inside = isFolder(path) ? fromDisk(path, () => readdirSync(path)) : [];
  const tables = tablesAmong(inside);
  if (bundled.includes(path) && !tables.some((file) => roleNamed(file)))
    return [readFile(join(CASES_FOLDER, `${path}.json`))];
  if (!isFolder(path))
    return existsSync(path) ? [readFile(path)] : refuse({ code: 'no-such-case', name: path, bundled });
  const scripts = scriptsIn(path, inside);
  return scripts.length > 0 ? scripts : tables.map((file) => readFile(join(path, file)));
}

/** The import holds JSON without profiles to the lower limit, once it has seen its start. */
function readFile(name: string, isLong = isNamedProfiles(name) || /\.json$/i.test(name)): InputFile {
  withinLimit(
    isLong ? 'profileBytes' : 'bytes',
    fromDisk(name, () => statSync(name).size),
    name,
  );
  return { name, bytes: fromDisk(name, () => readFileSync(name)) };
}
