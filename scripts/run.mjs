import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** @param {string} path */
export function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

/**
 * Runs a program. Its output goes to stderr, which leaves stdout to `npm pack` and the like.
 * @param {string} program
 * @param {string[]} args
 */
export function succeeds(program, ...args) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && program === 'npm';
  return spawnSync(program, args, { stdio: ['inherit', 2, 2], shell }).status === 0;
}

/**
 * Runs the program of an installed package.
 * @param {string} name
 * @param {string[]} args
 */
export function toolSucceeds(name, ...args) {
  const folder = join('node_modules', name);
  const { bin } = readJson(join(folder, 'package.json'));
  return succeeds(
    process.execPath,
    join(folder, typeof bin === 'string' ? bin : Object.values(bin)[0]),
    ...args,
  );
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}
