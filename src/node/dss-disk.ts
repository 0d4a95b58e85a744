/** The files of an OpenDSS model on disk. */
import { closeSync, constants, openSync, readdirSync, readSync, statSync } from 'node:fs';
import type { Dirent } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { listedFile } from '../core/io/common/listed-file';
import type { InputFile } from '../core/io/common/import-types';
import { folded } from '../core/io/dss-import/lookup';
import { refuse } from '../core/model/faults';

/** A search for masters goes no further, whatever folder it is given. */
const MOST_ENTRIES = 20_000;

export function fromDisk<Result>(file: string, read: () => Result): Result {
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

function orNothing<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function entriesOf(folder: string): Dirent[] {
  return orNothing(() => readdirSync(folder, { withFileTypes: true })) ?? [];
}

/** No more than its stated size, and without waiting: a system's own files may pass for regular ones, and never end. */
function bytesOf(path: string, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  const file = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    let filled = 0;
    for (let more = size; more > 0 && filled < size; filled += more)
      more = readSync(file, bytes, filled, size - filled, null);
    return bytes.subarray(0, filled);
  } finally {
    closeSync(file);
  }
}

/** It is read when its bytes are first asked for. A device, a pipe or a folder is no file. */
export function regularFile(path: string): InputFile | undefined {
  const stats = orNothing(() => statSync(path));
  if (!stats?.isFile()) return undefined;
  const name = path.replaceAll('\\', '/');
  return listedFile(name, stats.size, () => fromDisk(path, () => bytesOf(path, stats.size)));
}

/** The paths under a folder, the nearest first. Hidden folders and links to folders are not entered. */
export function pathsUnder(folder: string): string[] {
  const [folders, paths] = [[folder], [] as string[]];
  for (const inside of folders) {
    if (folders.length + paths.length > MOST_ENTRIES) break;
    for (const entry of entriesOf(inside)) {
      if (!/^(\.|__MACOSX$)/.test(entry.name))
        (entry.isDirectory() ? folders : paths).push(join(inside, entry.name));
    }
  }
  return paths;
}

function spelling(path: string): string | undefined {
  if (orNothing(() => statSync(path))) return path;
  const folder = dirname(path) === path ? undefined : spelling(dirname(path));
  const wanted = folded(basename(path));
  const entry = folder && entriesOf(folder).find(({ name }) => folded(name) === wanted);
  return entry ? join(folder, entry.name) : undefined;
}

const MOST_PATH_LENGTH = 4096;

/** Finds a file that a model names, in any letter case. */
export function onDisk(path: string): InputFile | undefined {
  const found = path.length <= MOST_PATH_LENGTH && spelling(path);
  return found ? regularFile(found) : undefined;
}

/** Whether a path stays off the network, or on a server that the user named. On Windows, merely looking at another logs in there. */
export function isWithinReach(path: string, given: readonly string[]): boolean {
  const serverOf = (each: string): string | undefined => /^[\\/]{2}([^\\/]*)/.exec(each)?.[1].toLowerCase();
  const server = serverOf(path);
  return server === undefined || given.some((each) => serverOf(each) === server);
}
