/** A folder's files, each named by its path from the folder down. */
import { mayBeNamed } from '../../core/io/common/dss-names';
import { tablesAmong } from '../../core/io/tables/archive';
import { isDssModel } from '../../core/io/tables/dss-or-tables';

/** A walk goes no further, whatever is dropped. */
const MOST_ENTRIES = 20_000;
const HIDDEN = /(^|\/)(\.|__MACOSX(\/|$))/;

/** An OpenDSS model with all that it may name; or else the folder's own tables; or else whatever it holds. */
export function ofTheCase(files: readonly File[]): File[] {
  if (isDssModel(files.map(({ name }) => name))) return files.filter(({ name }) => mayBeNamed(name));
  const top = files.filter(({ name }) => name.split('/').length <= 2);
  const tables = new Set(tablesAmong(top.map(({ name }) => name)));
  return tables.size > 0 ? top.filter(({ name }) => tables.has(name)) : top;
}

export function pickedFolder(files: readonly File[]): File[] {
  const shown = files.filter((file) => !HIDDEN.test(file.webkitRelativePath.replace(/^[^/]*\//, '')));
  return ofTheCase(shown.slice(0, MOST_ENTRIES).map((file) => new File([file], file.webkitRelativePath)));
}

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const [reader, all] = [folder.createReader(), [] as FileSystemEntry[]];
  for (;;) {
    // A browser gives them a batch at a time.
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    all.push(...batch);
    if (batch.length === 0 || all.length > MOST_ENTRIES) return all.filter(({ name }) => !HIDDEN.test(name));
  }
}

/** One that cannot be opened is passed over, and is reported as missing if the case needs it. */
function fileOf(entry: FileSystemFileEntry): Promise<File[]> {
  return new Promise((resolve) =>
    entry.file(
      (file) => resolve([new File([file], entry.fullPath.slice(1))]),
      () => resolve([]),
    ),
  );
}

export async function droppedFolders(dropped: readonly FileSystemEntry[]): Promise<File[]> {
  const entries = [...dropped];
  for (const entry of entries) {
    if (entries.length > MOST_ENTRIES) break;
    if (entry.isDirectory)
      entries.push(...(await entriesOf(entry as FileSystemDirectoryEntry).catch(() => [])));
  }
  const files = entries.filter((entry): entry is FileSystemFileEntry => entry.isFile);
  return (await Promise.all(files.map(fileOf))).flat();
}
