/** Which files a command reads, so that it never writes over one. */
import { fstatSync, statSync } from 'node:fs';
import type { BigIntStats } from 'node:fs';
import { findFiles } from '../../node/load';
import { UsageError } from '../terminal/exit';

const STDIN = 0;

function statOf(path: string): BigIntStats | undefined {
  try {
    return path === '-' ? fstatSync(STDIN, { bigint: true }) : statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Whether two paths lead to one file or folder, by whatever spelling, link or hard link. */
export function isSame(one: string, other: string): boolean {
  const [a, b] = [statOf(one), statOf(other)];
  return a !== undefined && b !== undefined && a.dev === b.dev && a.ino === b.ino;
}

/** A pipe gives its bytes only once. */
export function isPipe(path: string): boolean {
  const stats = statOf(path);
  return stats !== undefined && !stats.isFile() && !stats.isDirectory();
}

/** The files that OpenDSS masters have led to, which no path on the command line names. */
const redirected = new Set<string>();

export function noteInput(path: string): void {
  redirected.add(path);
}

/** The files on disk behind a case's paths; `-` is the file that stdin comes from, if it is one. */
export function inputFiles(paths: readonly string[]): string[] {
  const stored = paths.filter((path) => !isPipe(path));
  const { files } = findFiles(stored.filter((path) => path !== '-'));
  return [...files.map(({ name }) => name), ...redirected, ...stored.filter((path) => path === '-')];
}

export function refuseOverwrite(outputs: readonly string[], inputs: readonly string[]): void {
  for (const output of outputs) {
    const input = inputs.find((path) => isSame(path, output));
    if (input === undefined) continue;
    const which = input === output ? 'an input' : `the input ${input === '-' ? 'on stdin' : input}`;
    throw new UsageError(`${output} is ${which}, and an input is never replaced. Choose another name.`);
  }
}
