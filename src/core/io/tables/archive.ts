import { unzipSync } from 'fflate';
import { InputError, refuse } from '../../model/faults';
import type { Note } from '../../model/notes';
import { mayBeNamed } from '../common/dss-names';
import { isZip, kindByBytes, kindByName, kindByParts } from '../common/file-kinds';
import type { InputFile } from '../common/import-types';
import { withinLimit } from '../common/limits';
import { isNamedProfiles } from '../common/profile-names';
import { isDssModel } from './dss-or-tables';
import { roleNamed } from './headers';
import { baseName } from './sheets';

/** Where both tables go by their names, files named otherwise are not the case's: results, say, or old copies. */
export function tablesAmong(paths: readonly string[]): string[] {
  const files = paths.filter((path) => /^[^.~].*\.(csv|tsv|txt)$/i.test(baseName(path))).toSorted();
  const [buses, branches, scenarios] = ['buses', 'branches', 'scenarios'].map((role) =>
    files.filter((path) => roleNamed(baseName(path)) === role),
  );
  return buses.length > 0 && branches.length > 0
    ? [...buses, ...branches, ...scenarios, ...files.filter(isNamedProfiles)]
    : files;
}

/** The paths in a zip file, or nothing if it is damaged. */
function pathsIn({ bytes }: InputFile): string[] | undefined {
  const paths: string[] = [];
  try {
    unzipSync(bytes, { filter: ({ name }) => paths.push(name) < 0 });
    return paths;
  } catch {
    return undefined;
  }
}

/** Each part is unpacked into no more than its declared size, so the sum of those bounds the memory. */
export function unpack(
  { name, bytes }: InputFile,
  wanted: (path: string) => boolean,
): Record<string, Uint8Array> {
  let total = 0;
  unzipSync(bytes, {
    filter: (part) => {
      if (wanted(part.name)) total += Math.max(part.originalSize, part.size);
      withinLimit('unpacked', total, name);
      return false;
    },
  });
  return unzipSync(bytes, { filter: (part) => wanted(part.name) });
}

export interface Unzipped {
  readonly files: readonly InputFile[];
  readonly notes: readonly Note[];
}

function extract(file: InputFile, chosen: readonly string[]): InputFile[] {
  const wanted = new Set(chosen);
  try {
    const parts = unpack(file, (path) => wanted.has(path));
    return chosen.map((path) => ({ name: `${file.name}/${path}`, bytes: parts[path] }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuse({ code: 'bad-zip', place: { file: file.name } });
  }
}

/** The files of a case that a zip holds, chosen as in a folder. Any other file, a workbook too, stands for itself. */
export function unzipped(file: InputFile): Unzipped {
  const itself = { files: [file], notes: [] };
  if (!isZip(file) || kindByBytes(file)) return itself;
  const place = { file: file.name };
  const all = pathsIn(file);
  if (!all) return /\.zip$/i.test(file.name) ? refuse({ code: 'bad-zip', place }) : itself;
  const packaged = kindByParts(all);
  if (packaged) refuse({ code: 'unknown-file-type', kind: packaged, place });
  if (all.some((path) => path.startsWith('xl/')) || /\.xls[xm]$/i.test(file.name)) return itself;

  const paths = all.filter((path) => !/(^|\/)(__MACOSX\/|[.~][^/]*$)|\/$/.test(path));
  if (isDssModel(paths)) return { files: extract(file, paths.filter(mayBeNamed)), notes: [] };
  const tables = tablesAmong(paths);
  const wholes = paths.filter((path) => /\.(xls[xm]|json|m)$/i.test(path));
  const kinds = paths.flatMap((path) => kindByName(path) ?? []);
  const chosen =
    wholes.length > 0 && tables.every((path) => /(read|leia)-?me/i.test(path) || isNamedProfiles(path))
      ? [...wholes, ...tables.filter(isNamedProfiles)]
      : tables;
  if (chosen.length === 0) {
    const kind = kindByName(file.name) ?? kinds.at(0);
    refuse(kind ? { code: 'unknown-file-type', kind, place } : { code: 'empty-zip', place });
  }
  const taken = new Set(chosen);
  const names = paths.filter((path) => !taken.has(path));
  return {
    files: extract(file, chosen),
    notes: names.length > 0 ? [{ kind: 'left-out', code: 'files-left-out', names, place }] : [],
  };
}
