import type { Note } from '../../model/notes';
import { isDss } from '../common/dss-names';
import { renamed } from '../common/listed-file';
import type { Imported, ImportOptions, ImportSetting, InputFile } from '../common/import-types';
import { readOpenDss } from '../opendss/read';
import { FileLookup, plainPath } from './lookup';
import { chooseMaster } from './master';

const COORDINATES = /^[^/]*buscoords?[^/]*\.(dat|csv|txt|dss)$/i;

/** Many models leave their coordinates to a script that plots them. The master's folder may have one such file. */
function coordinatesBeside(master: string, files: readonly InputFile[]): string | undefined {
  const folder = master.slice(0, master.lastIndexOf('/') + 1);
  const found = files.filter(
    ({ name }) => name.startsWith(folder) && COORDINATES.test(name.slice(folder.length)),
  );
  return found.length === 1 ? found[0].name : undefined;
}

/** Reads the OpenDSS model among some files, whose names are their paths. Throws an `InputError`. */
export function readModel(
  given: readonly InputFile[],
  options: ImportOptions,
  setting: ImportSetting,
): Imported {
  const files = given.map((file) => renamed(file, plainPath(file.name)));
  const master = chooseMaster(files, options.master);
  const lookup = new FileLookup(files, master, setting);
  const { case: source, notes } = readOpenDss(lookup, master, coordinatesBeside(master, files));
  const names = files.map(({ name }) => name).filter((name) => isDss(name) && !lookup.opened.has(name));
  const unread: Note[] = names.length > 0 ? [{ kind: 'left-out', code: 'files-left-out', names }] : [];
  const start: Note = {
    kind: 'read',
    code: 'master-read',
    place: { file: master },
  };
  return {
    case: source,
    report: { format: 'opendss', master, notes: [start, ...notes, ...lookup.notes, ...unread] },
  };
}
