import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { gridTables } from '../support/grid';

const PROGRAM = resolve(JSON.parse(readFileSync('package.json', 'utf8')).bin.openpoint);
if (!existsSync(PROGRAM)) throw new Error('These tests run the built program. Run npm run build first.');

/** Starts the built program away from the repository, as an installed one would be. */
export function start(...args: string[]) {
  return launch([PROGRAM, ...args], process.env);
}

/** Starts it with a time limit that comes only when the test says so, however slow the machine is. */
export function startHeld(...args: string[]) {
  const file = join(folderOf({}), 'expired');
  const env = { ...process.env, CLOCK_FILE: file, CLOCK_RESUMES_MS: '500' };
  const clock = resolve('tests/cli/held-clock.cjs');
  const program = launch(['--require', clock, PROGRAM, ...args, '--time-limit', '0.5'], env);
  /** Lets the limit come once stderr matches, and waits for the end. */
  const expireAt = async (progress: RegExp) => {
    const { child, output, ended } = program;
    const isDue = () => child.exitCode !== null || progress.test(output.stderr);
    await expect.poll(isDue, { timeout: 200_000 }).toBe(true);
    writeFileSync(file, '');
    return ended;
  };
  return { ...program, expireAt };
}

function launch(args: string[], env: NodeJS.ProcessEnv) {
  const child = spawn(process.execPath, args, { cwd: tmpdir(), env });
  onTestFinished(() => void child.kill());
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text: string) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (output.stderr += text));
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  return { child, output, ended };
}

export function run(...args: string[]) {
  return start(...args).ended;
}

export async function runJson(...args: string[]) {
  const result = await run(...args, '--json');
  return { ...result, json: JSON.parse(result.stdout) };
}

export function folderOf(files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), 'openpoint-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

export const BUSES = 'id,kv,p_kw,source\n1,10,0,1\n2,10,1000,0\n';
export const BRANCHES = 'id,from,to,r_ohm,x_ohm\na,1,2,1,1\n';

/** One line of 1 + j1 Ω that feeds 1 MW at 10 kV, unless a table is given. */
export function tables({ buses = BUSES, branches = BRANCHES }) {
  return folderOf({ 'buses.csv': buses, 'branches.csv': branches });
}

/** Runs a shell line in a folder, where `openpoint` is the built program. */
export function shell(folder: string, line: string) {
  const script = `openpoint() { "$NODE" "$PROGRAM" "$@"; }; ${line}`;
  const env = { ...process.env, NODE: process.execPath, PROGRAM };
  const { status, stdout, stderr } = spawnSync('sh', ['-c', script], { cwd: folder, env, encoding: 'utf8' });
  return { code: status, stdout, stderr };
}

/** Everything under a folder, hidden files too, with each file's text. */
export function contentsOf(folder: string) {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const textOf = (path: string) => (statSync(path).isFile() ? readFileSync(path, 'latin1') : null);
  return Object.fromEntries(paths.map((path) => [path, textOf(join(folder, path))]));
}

export function grid(side: number) {
  return folderOf(gridTables(side));
}
