/** Writes files whole or not at all: each goes to a hidden draft beside its place, and is renamed once all are there. */
import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';

export interface FileToWrite {
  readonly path: string;
  readonly bytes: Uint8Array | string;
}

interface FileMove {
  readonly draft: string;
  readonly place: string;
}

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A name beside a path that no reader of a folder takes for a table. */
function hiddenBeside(path: string): string {
  return join(dirname(path), `.openpoint-${randomBytes(6).toString('hex')}.tmp`);
}

/** Where a write to a path lands, so that a link stays a link, even one to a file that is not there yet. */
function landing(path: string): string {
  if (fs.statSync(path, { throwIfNoEntry: false })) return fs.realpathSync.native(path);
  if (!fs.lstatSync(path, { throwIfNoEntry: false })) return path;
  return landing(resolve(fs.realpathSync.native(dirname(path)), fs.readlinkSync(path)));
}

function writeDraft(draft: string, bytes: FileToWrite['bytes'], old?: fs.Stats): void {
  const file = fs.openSync(draft, 'wx', old?.mode);
  try {
    if (old) inherit(file, old);
    fs.writeFileSync(file, bytes);
    // Some file systems report a full disk only now.
    fs.fsyncSync(file);
  } finally {
    fs.closeSync(file);
  }
}

function inherit(file: number, { mode, uid, gid }: fs.Stats): void {
  try {
    fs.fchmodSync(file, mode);
    fs.fchownSync(file, uid, gid);
  } catch {
    // Not every user may give a file away, and not every file system has owners.
  }
}

/** Each old file but the last is set aside until the last is replaced, so that a failure can put them all back. */
function moveAll(moves: readonly FileMove[]): void {
  const undo: (() => void)[] = [];
  const setAside: string[] = [];
  try {
    for (const [at, { draft, place }] of moves.entries()) {
      if (at < moves.length - 1 && fs.existsSync(place)) {
        const old = hiddenBeside(place);
        fs.renameSync(place, old);
        setAside.push(old);
        undo.push(() => fs.renameSync(old, place));
      }
      fs.renameSync(draft, place);
      undo.push(() => fs.rmSync(place));
    }
  } catch (error) {
    for (const step of undo.toReversed()) step();
    throw error;
  }
  for (const old of setAside) fs.rmSync(old);
}

function replaceFiles(files: readonly FileToWrite[]): void {
  const moves: FileMove[] = [];
  try {
    for (const { path, bytes } of files) {
      const place = landing(path);
      const old = fs.statSync(place, { throwIfNoEntry: false });
      // A rename asks nothing of the file that it replaces, and would pass over a folder or a read-only file.
      if (old) fs.closeSync(fs.openSync(place, 'r+'));
      const draft = hiddenBeside(place);
      moves.push({ draft, place });
      writeDraft(draft, bytes, old);
    }
    moveAll(moves);
  } catch (error) {
    for (const { draft } of moves) if (fs.existsSync(draft)) fs.rmSync(draft);
    throw error;
  }
}

/** A new folder appears in one step, with all its files. */
function createFolder(folder: string, files: readonly FileToWrite[]): void {
  const draft = hiddenBeside(folder);
  fs.mkdirSync(draft);
  try {
    for (const { path, bytes } of files) {
      const inDraft = join(draft, relative(folder, path));
      fs.mkdirSync(dirname(inDraft), { recursive: true });
      writeDraft(inDraft, bytes);
    }
    fs.renameSync(draft, folder);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

/** The outermost folder on the way to a file that does not exist. */
function missingFolder(path: string): string | undefined {
  const folder = dirname(path);
  if (folder === path || basename(folder) === '..' || fs.existsSync(folder)) return undefined;
  return missingFolder(folder) ?? folder;
}

/** A signal that comes during the work takes effect after it, so that no draft is left behind. */
async function undisturbed(work: () => void): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => void (received = signal);
  for (const signal of ENDING_SIGNALS) process.on(signal, hold);
  try {
    work();
  } finally {
    await new Promise((resume) => setTimeout(() => setImmediate(resume)));
    for (const signal of ENDING_SIGNALS) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}

/** A device or a pipe cannot be replaced, only written to. So it is with the file that stdout already goes to. */
function isStream(path: string): boolean {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  return stats !== undefined && (!(stats.isFile() || stats.isDirectory()) || /^\/dev\/(std|fd\/)/.test(path));
}

/** Writes files of one folder. If it throws, the disk is as it was. */
export async function writeWhole(files: readonly FileToWrite[], makeFolders: boolean): Promise<void> {
  const streams = files.filter(({ path }) => isStream(path));
  for (const { path, bytes } of streams) fs.writeFileSync(path, bytes);
  const rest = files.filter((file) => !streams.includes(file));
  const folder = makeFolders ? missingFolder(files[0].path) : undefined;
  await undisturbed(() => (folder === undefined ? replaceFiles(rest) : createFolder(folder, rest)));
}
