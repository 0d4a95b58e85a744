import type { Note } from '../../model/notes';
import { sizeOf } from '../common/listed-file';
import type { ImportSetting, InputFile } from '../common/import-types';
import { withinLimit } from '../common/limits';
import { resolvePath } from '../opendss/syntax/paths';
import { baseName } from '../tables/sheets';

export function plainPath(path: string): string {
  return resolvePath('', path);
}

/** Windows is blind to letter case, and macOS spells an accented letter as two. */
export function folded(path: string): string {
  return path.normalize().toLowerCase();
}

/** Finds the files that a model names: among those given, and beyond them only where the setting says how. */
export class FileLookup {
  readonly notes: Note[] = [];
  /** By name. */
  readonly opened = new Map<string, InputFile>();
  private readonly exact: ReadonlyMap<string, InputFile>;
  private readonly blind: ReadonlyMap<string, InputFile>;
  private readonly folder: string;
  /** Files that were picked one by one have lost their folders. */
  private readonly loose: boolean;
  private readonly setting: ImportSetting;
  private readonly moved = new Map<string, InputFile>();
  private bytes = 0;

  constructor(files: readonly InputFile[], master: string, setting: ImportSetting) {
    this.exact = new Map(files.map((file) => [file.name, file]));
    this.blind = new Map(files.map((file) => [folded(file.name), file]));
    this.folder = master.slice(0, master.lastIndexOf('/') + 1);
    this.loose = !setting.beyond && files.every(({ name }) => !name.includes('/'));
    this.setting = setting;
  }

  read(path: string): InputFile | undefined {
    const file = this.at(path) ?? this.besideMaster(path);
    if (!file || this.opened.has(file.name)) return file && this.opened.get(file.name);
    withinLimit('bytes', (this.bytes += sizeOf(file)), file.name);
    this.setting.onFile?.(file.name);
    const read = { name: file.name, bytes: file.bytes };
    this.opened.set(file.name, read);
    return read;
  }

  private at(path: string): InputFile | undefined {
    const plain = plainPath(path);
    return this.exact.get(plain) ?? this.setting.beyond?.(plain) ?? this.blind.get(folded(plain));
  }

  /** For a path on its author's own drive, or one into a lost folder. No file stands in for two paths. */
  private besideMaster(path: string): InputFile | undefined {
    const known = this.moved.get(folded(path));
    if (known || !(this.loose || /(^|\/)[a-z]:\//i.test(path))) return known;
    const file = this.at(this.folder + baseName(path));
    if (!file || this.opened.has(file.name)) return undefined;
    this.moved.set(folded(path), file);
    this.notes.push({ kind: 'assumed', code: 'file-found-elsewhere', path, place: { file: file.name } });
    return file;
  }
}
