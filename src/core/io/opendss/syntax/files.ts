import { refuse } from '../../../model/faults';
import type { Place } from '../../../model/faults';
import type { Note } from '../../../model/notes';
import type { InputFile } from '../../common/import-types';
import { withinLimit } from '../../common/limits';
import { decodeText } from '../../common/text';
import type { Decoded } from '../../common/text';
import type { Budget } from './limits';
import { resolvePath } from './paths';

export interface OpenDssFiles {
  /** It is asked for paths with `/`, and should be blind to letter case. */
  read(path: string): InputFile | undefined;
}

/** Some programs leave a zero byte at the end of a line, which OpenDSS passes over. UTF-16 and binary files have far more. */
export function decodeScript({ name, bytes }: InputFile): Decoded {
  let zeros = 0;
  for (let at = bytes.indexOf(0); at >= 0; at = bytes.indexOf(0, at + 1)) zeros++;
  const areStray = zeros > 0 && 50 * zeros < bytes.length;
  return decodeText(areStray ? bytes.filter(Boolean) : bytes, name);
}

/** The files of one reading, and the folder that its paths now start from. */
export class Folder {
  path = '';
  readonly opened = new Set<string>();
  readonly notes: Note[] = [];
  private readonly files: OpenDssFiles;
  private readonly budget: Budget;

  constructor(files: OpenDssFiles, budget: Budget) {
    this.files = files;
    this.budget = budget;
  }

  /** The file at a resolved path, under that path as its name. */
  find(path: string, place: Place): InputFile | undefined {
    this.budget.spend('files', 1, place);
    const bytes = this.files.read(path)?.bytes;
    if (!bytes) return undefined;
    withinLimit('bytes', bytes.length, path);
    this.budget.spend('text', bytes.length, place);
    this.opened.add(path.toLowerCase());
    return { name: path, bytes };
  }

  open(written: string, place: Place): InputFile {
    const path = resolvePath(this.path, written);
    return this.find(path, place) ?? refuse({ code: 'dss-missing-file', path, place });
  }

  /** An assumed encoding is noted once, since a feeder's files share theirs. */
  textOf({ name, bytes }: InputFile): string {
    const { text, notes } = decodeScript({ name, bytes });
    if (this.notes.length === 0) this.notes.push(...notes);
    return text;
  }
}
