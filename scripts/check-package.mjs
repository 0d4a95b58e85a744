// Installs the last commit in empty folders, from `npm pack` and from a git URL, and uses it as a newcomer would.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { fail } from './run.mjs';

const PUBLISHED_LOSS = /139\.55/;
const TSC = resolve('node_modules/typescript/bin/tsc');
const PROGRAM = join('node_modules', '.bin', 'openpoint');

const USER_PROGRAM = `
import { solve } from 'openpoint';
import { loadCase } from 'openpoint/node';

const best = await solve(loadCase('feeder33'));
console.log(best.objectiveKw?.toFixed(2));

// @ts-expect-error: this compiles only if the types have failed to resolve.
export const wrong: number = best.status;
`;

/**
 * @param {string} cwd
 * @param {string} program
 * @param {string[]} args
 */
function outputOf(cwd, program, ...args) {
  return execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
}

/**
 * Packs a clone, so that nothing uncommitted or built earlier can make the check pass.
 * @param {string} scratch
 */
function pack(scratch) {
  const clone = join(scratch, 'clone');
  outputOf('.', 'git', 'clone', '--quiet', '.', clone);
  symlinkSync(resolve('node_modules'), join(clone, 'node_modules'));
  outputOf(clone, 'npm', 'pack', '--pack-destination', scratch);
  return join(scratch, readdirSync(scratch).find((name) => name.endsWith('.tgz')) ?? 'missing.tgz');
}

/** @param {string} project */
async function checkServe(project) {
  const server = spawn(join(project, PROGRAM), ['serve', '--port', '0'], {
    cwd: project,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const lines = createInterface(server.stdout);
    const [line] = await Promise.race([once(lines, 'line'), once(lines, 'close')]);
    const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(line)?.[0];
    assert(address, 'serve printed no address.');
    const page = await (await fetch(address)).text();
    const script = /<script[^>]* src="([^"]+)"/.exec(page)?.[1];
    assert(script, 'The page that is served loads no script.');
    const solver = readdirSync(join(project, 'node_modules/openpoint/dist/app/assets')).find((name) =>
      name.endsWith('.wasm'),
    );
    for (const path of [script, `assets/${solver}`, 'cases/feeder33.json']) {
      assert((await fetch(new URL(path, address), { method: 'HEAD' })).ok, `${path} is not served.`);
    }
  } finally {
    server.kill();
  }
}

/**
 * @param {string} project
 * @param {string} source
 */
async function checkInstall(project, source) {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  outputOf(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
  assert.match(outputOf(project, join(project, PROGRAM), 'solve', 'feeder33'), PUBLISHED_LOSS);
  await checkServe(project);
  writeFileSync(join(project, 'main.mts'), USER_PROGRAM);
  const flags = ['--strict', '--target', 'es2023', '--module', 'nodenext'];
  outputOf(project, process.execPath, TSC, ...flags, 'main.mts');
  assert.match(outputOf(project, process.execPath, 'main.mjs'), PUBLISHED_LOSS);
}

const scratch = mkdtempSync(join(tmpdir(), 'openpoint-package-'));
const SOURCES = { pack: () => pack(scratch), git: () => `git+${pathToFileURL(resolve('.')).href}` };

for (const [name, source] of Object.entries(SOURCES)) {
  try {
    await checkInstall(join(scratch, name), source());
    console.log(`${name}: solve, serve and a typed import work.`);
  } catch (error) {
    fail(`${error.stdout ?? ''}${error.message}\n${name}: failed. Its files are kept in ${scratch}.`);
  }
}
rmSync(scratch, { recursive: true });
