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

test.each(Object.keys(flags))('%s keeps its flags', async (command) => {
  const { stdout } = await run(command, '--help');
  expect(stdout.match(/(?<=^ {2}(-\w, )?)--[\w-]+( <)?/gm)).toEqual(expect.arrayContaining(flags[command]));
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
