import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf, run } from '../cli/program';
import { breaks, fixture, frozen } from './match';
import type { Leeway } from './match';

const { flags, commands } = frozen('commands.json');
const argumentsOf = (line: string) =>
  line.split(' ').map((word) => (word.startsWith('files/') ? fixture(word) : word));

function leewayOf(line: string): Leeway {
  if (!line.includes('files/')) return {};
  // This case has a dispatch, found to a tolerance, and branches whose two terminals carry different currents.
  return { tolerance: line.startsWith('flow') ? 1e-6 : 1e-3, free: ['currentA'] };
}

test('each command keeps its flags', () => {
  const names = Object.keys(flags);
  // One process runs the program anew for each, and so loads the rest of the package once.
  const script = `for (const name of ${JSON.stringify(names)}) {
    process.argv = [process.execPath, name, '--help'];
    await import('./dist/lib/cli.js?' + name);
  }`;
  const stdout = execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' });
  const helps = stdout.split(/^Usage: openpoint /m).slice(1);
  expect(helps.map((help) => help.split(' ')[0])).toEqual(names);
  for (const [k, name] of names.entries())
    expect(helps[k].match(/(?<=^ {2}(-\w, )?)--[\w-]+( <)?/gm), name).toEqual(
      expect.arrayContaining(flags[name]),
    );
});

test.each(Object.keys(commands))('openpoint %s', async (line) => {
  const released = commands[line];
  const { code, stdout, stderr } = await run(...argumentsOf(line));
  expect(code, stderr).toBe(released.code);
  const json = stdout === '' ? null : JSON.parse(stdout);
  expect(breaks(released.json, json, leewayOf(line))).toEqual([]);
  if (json?.status === 'optimal' && 'gap' in json) {
    expect(json.gap).toBeLessThanOrEqual(1e-4);
    expect(json.lowerBoundKw).toBeLessThanOrEqual(json.objectiveKw + 1e-9);
    expect(json.lowerBoundKw).toBeGreaterThan(0.99 * json.objectiveKw);
  }
});

test('convert and export write their files', async () => {
  const folder = folderOf({});
  expect((await run('convert', fixture('files/every-field.xlsx'), join(folder, 'tables'))).code).toBe(0);
  expect(readdirSync(join(folder, 'tables'))).toEqual(
    expect.arrayContaining(readdirSync(fixture('files/every-field'))),
  );
  const { code, stdout } = await run('export', 'ring5', '--model');
  expect(code).toBe(0);
  expect(stdout).toMatch(/^Minimize$[^]*^Subject To$[^]*^End$/im);
});
