/** The files that an import is given, checked for size, unzipped, and told apart from an OpenDSS model's. */
import { refuse } from '../model/faults';
import { isScript } from './common/dss-names';
import type { ImportOptions, InputFile } from './common/import-types';
import { LIMITS, withinLimit } from './common/limits';
import { sizeOf } from './common/listed-file';
import { isNamedProfiles } from './common/profile-names';
import { withShapeScripts } from './profiles/among';
import { mayHoldProfiles } from './saved/document';
import { unzipped } from './tables/archive';
import type { Unzipped } from './tables/archive';
import { isDssModel } from './tables/dss-or-tables';
import { baseName } from './tables/sheets';

/** Profiles have a limit of their own, and so has a saved case that may hold them. */
function mayBeLong(file: InputFile): boolean {
  if (file.isProfiles || isNamedProfiles(file.name)) return true;
  if (!/\.json$/i.test(file.name) || sizeOf(file) > LIMITS.profileBytes) return false;
  return mayHoldProfiles(new TextDecoder().decode(file.bytes.subarray(0, 200)));
}

function checkInput(files: readonly InputFile[], { kv, baseMva }: ImportOptions): void {
  for (const what of ['bytes', 'profileBytes'] as const) {
    const own = files.filter((file) => mayBeLong(file) === (what === 'profileBytes'));
    const bytes = own.reduce((sum, file) => sum + sizeOf(file), 0);
    withinLimit(what, bytes, own.length === 1 ? own[0].name : undefined);
  }
  for (const [field, value] of Object.entries({ kv, baseMva })) {
    if (value !== undefined && !(value > 0 && value < Infinity))
      refuse({ code: 'bad-value', value: String(value), expected: 'positive', place: { field } });
  }
}

/** The files to read, with each zip's in its place, and the name that they give their case. */
export interface Gathered extends Unzipped {
  readonly name?: string;
  /** Whether they are an OpenDSS model, whose master says which of them are read. */
  readonly isModel: boolean;
}

function namesOf(files: readonly InputFile[]): string[] {
  return files.map(({ name }) => name);
}

/** The words that all the files' names have, such as `oak` in `oak_buses.csv` and `oak_branches.csv`. */
function sharedWords(files: readonly InputFile[]): string | undefined {
  const [first = [], ...others] = files.map(({ name }) =>
    baseName(name)
      .replace(/\.\w+$/, '')
      .split(/[\s_.-]+/),
  );
  return first.filter((word) => word && others.every((words) => words.includes(word))).join(' ') || undefined;
}

/** A single file's name; of several, that of the one folder that they are in, or else what their names share. */
export function nameAfter(files: readonly InputFile[]): string | undefined {
  if (files.length === 1) return baseName(files[0].name).replace(/(.)\.\w+$/, '$1');
  const folders = new Set(files.map(({ name }) => name.replace(/[\\/]?[^\\/]*$/, '')));
  const [folder] = folders;
  return folders.size === 1 && !/^\.*$|:$/.test(baseName(folder)) ? baseName(folder) : sharedWords(files);
}

function ofTheCase(files: readonly InputFile[]): InputFile[] {
  return files.filter(({ isProfiles }) => !isProfiles);
}

function modelAmong(
  files: readonly InputFile[],
  names: readonly string[],
  { follow }: ImportOptions,
): boolean {
  const beside = files.find(({ isProfiles }) => isProfiles);
  if (!isDssModel(names)) return false;
  return beside || follow?.length
    ? refuse({ code: 'profiles-with-phases', place: { file: beside?.name } })
    : true;
}

export function gather(offered: readonly InputFile[], options: ImportOptions): Gathered {
  const given = withShapeScripts(offered);
  const own = ofTheCase(given);
  if (modelAmong(given, namesOf(own), options)) return { files: given, notes: [], isModel: true };
  checkInput(given, options);
  const all = given.map(unzipped);
  const files = all.flatMap((one, at) =>
    one.files.map((file) =>
      given[at].isProfiles ? { name: file.name, bytes: file.bytes, isProfiles: true } : file,
    ),
  );
  return {
    files,
    isModel: modelAmong(
      files,
      ofTheCase(files).map((file) => (isScript(file) ? `${file.name}.dss` : file.name)),
      options,
    ),
    notes: all.flatMap(({ notes }) => notes),
    name: options.name ?? nameAfter(own),
  };
}
