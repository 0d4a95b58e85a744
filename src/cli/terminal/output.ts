import { fstatSync, writeFileSync } from 'node:fs';
import { isatty } from 'node:tty';
import { parentPort } from 'node:worker_threads';
import { EXIT, UsageError } from './exit';

const STDOUT = 1;

const CAUSES: Partial<Record<string, string>> = {
  ENOSPC: 'The disk is full.',
  EDQUOT: 'Your disk quota is used up.',
  EFBIG: 'The file would be larger than the system allows.',
  EROFS: 'The disk is read-only.',
  EACCES: 'You lack the right to write there.',
  EPERM: 'You lack the right to write there.',
  ENOENT: 'Its folder does not exist.',
  ENOTDIR: 'A file stands where its folder should be.',
  EEXIST: 'A file stands where its folder should be.',
  EISDIR: 'A folder has that name.',
  ELOOP: 'Its links lead round in a circle.',
  ENAMETOOLONG: 'Its name is too long.',
  EBADF: 'It is not open for writing.',
};

/** Why a write failed, as a sentence. */
export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? `${message}.`;
}

function describeLostOutput(error: unknown): string {
  return `The output cannot be written to stdout. ${causeOf(error)}`;
}

/** Ids come from users' files, and a control character in one must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, '\uFFFD');
}

export function writeOut(text: string): void {
  const stats = fstatSync(STDOUT);
  if (stats.isFIFO() || stats.isSocket() || isatty(STDOUT)) {
    process.stdout.write(text);
    return;
  }
  // Node's own stream to a file takes a short write for a whole one, and so misses a disk that fills up.
  try {
    writeFileSync(STDOUT, text);
  } catch (error) {
    throw new UsageError(describeLostOutput(error));
  }
}

export function print(text: string): void {
  writeOut(`${printable(text)}\n`);
}

export function printJson(value: object): void {
  writeOut(`${JSON.stringify(value, null, 2)}\n`);
}

export function warn(text: string): void {
  // A thread's own stderr is buffered, and what it holds is lost when the thread is ended.
  if (parentPort) parentPort.postMessage({ type: 'warning', text });
  else process.stderr.write(`${printable(text)}\n`);
}

/** Makes a failed stdout fail the command, and a failed stderr cost nothing but its messages. */
export function guardStreams(): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may close the pipe as soon as it has what it wants.
    if (error.code === 'EPIPE') return;
    warn(`error: ${describeLostOutput(error)}`);
    process.once('exit', () => (process.exitCode = EXIT.badInput));
  });
}
