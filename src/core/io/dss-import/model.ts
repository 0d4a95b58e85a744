import type { Note } from '../../model/notes';
import { isDss } from '../common/dss-names';
import { renamed } from '../common/listed-file';
import type { Imported, ImportOptions, ImportSetting, InputFile } from '../common/import-types';
import { readOpenDss } from '../opendss/read';
import { FileLookup, plainPath } from './lookup';
import { chooseMaster } from './master';

/** Reads the OpenDSS model among some files, whose names are their paths. Throws an `InputError`. */
export function readModel(
  given: readonly InputFile[],
  options: ImportOptions,
  setting: ImportSetting,
): Imported {
  const files = given.map((file) => renamed(file, plainPath(file.name)));
  const master = chooseMaster(files, options.master);
  const lookup = new FileLookup(files, master, setting);
  const { case: source, notes } = readOpenDss(lookup, master);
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
