import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderOf, run, runJson, shell } from './program';

const TABLE = 'name,open\nMine,"7, 8, 16"\nTheirs,s7 s14 s16\nTypo,7 8 61\nLoop,7 8\n';
const fileOf = (text: string) => join(folderOf({ 'pins.csv': text }), 'pins.csv');
const BASE = ['compare', 'feeder16', '--scenarios', 'base', '--pins'];

it('scores each row, and names the lines that it cannot', async () => {
  const { code, stdout, stderr } = await run(...BASE, fileOf(TABLE));
  expect(code).toBe(0);
  expect(stdout).toContain('Pins in base: the proven optimum, 466.1267 kW');
  expect(stdout).toMatch(/Mine +466\.1267 +0\.0000 +0\.00% +optimal/);
  expect(stdout).toMatch(/Theirs +483\.8\d+ +17\.74\d+ +3\.81% +above the optimum/);
  expect(stdout).toMatch(/Loop .* not radial/);
  expect(stdout).toMatch(/^ +base +Regret/m);
  expect(stderr).toMatch(/Line 4, "Typo": The case has no branch "61"[^]*Line 5, "Loop": Not radial/);
});

it('gives the scores and the notes in JSON, from UTF-16 text', async () => {
  const file = fileOf('');
  writeFileSync(file, `\uFEFF${TABLE}`, 'utf16le');
  const { json } = await runJson(...BASE, file);
  expect(json.scores.map(({ goals }) => goals[0].placing)).toEqual(['equal', 'above', 'inadmissible']);
  expect(json.pinNotes).toMatchObject([
    { line: 4, kept: false },
    { line: 5, kept: true },
  ]);
});

it('refuses a file that is missing, or that holds no topology', async () => {
  const [missing, empty] = await Promise.all([
    run(...BASE, 'no-such.csv'),
    run(...BASE, fileOf('name,open\n')),
  ]);
  expect(missing).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('no-such.csv') });
  expect(empty).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('holds no topology') });
});

it.skipIf(process.platform === 'win32')('reads pins from stdin, unless the case comes from there', () => {
  const piped = (source: string) =>
    shell(folderOf({}), `echo 'Mine: 3' | openpoint compare ${source} --scenarios base --pins -`);
  expect(piped('ring5').stdout).toMatch(/Mine .* optimal/);
  expect(piped('-')).toMatchObject({ code: 2, stderr: expect.stringContaining('both come from stdin') });
});
