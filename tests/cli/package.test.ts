import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { folderOf } from './program';

const USER_PROGRAM = `
import { flow, solve } from 'openpoint';
import { loadCase } from 'openpoint/node';

const feeder = loadCase('feeder16');
const best = await solve(feeder, { method: 'ferreira' });
console.log(flow(feeder, { open: best.open ?? [] }).scenarios[0].lossKw?.toFixed(4));

// @ts-expect-error: this compiles only if the types have failed to resolve.
export const wrong: number = feeder.buses[0].id;
`;

/** A user's project that has only the published files and the declared dependencies. */
function userProject() {
  const project = folderOf({ 'main.mts': USER_PROGRAM });
  const { files, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const path of ['package.json', ...files]) {
    cpSync(path, join(project, 'node_modules', 'openpoint', path), { recursive: true });
  }
  for (const name of Object.keys(dependencies)) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve('node_modules', name), link, 'junction');
  }
  return project;
}

it.each([
  ['nodenext', 'nodenext'],
  ['bundler', 'esnext'],
])('the library type-checks and runs under %s resolution', (resolution, module) => {
  const cwd = userProject();
  const node = (...args: string[]) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  const flags = ['--strict', '--target', 'es2023', '--module', module, '--moduleResolution', resolution];
  expect(node(resolve('node_modules/typescript/bin/tsc'), ...flags, 'main.mts')).toMatchObject({
    stdout: '',
    status: 0,
  });
  expect(node('main.mjs')).toMatchObject({ stdout: '466.1267\n', stderr: '' });
});
