import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BRANCHES, contentsOf, folderOf, run, runJson, shell, tables } from './program';

const BEST = '7,9,14,32,37';

const matpower = (one: number, other: number, kv = 10) => `function mpc = mine
% Two lines to one load.
mpc.version = '2';
mpc.baseMVA = 10;
mpc.bus = [
  1 3 0 0 0 0 1 1 0 ${kv} 1 1.1 0.9;
  2 1 1 0 0 0 1 1 0 ${kv} 1 1.1 0.9;
];
mpc.gen = [1 0 0 10 -10 1 10 1 10 0];
mpc.branch = [
  1 2 0.20 0.1 0 0 0 0 0 0 ${one} -360 360; % old
  1 2 0.10 0.1 0 0 0 0 0 0 ${other} -360 360; % new
];
`;

it.each(['a.json', 'a.xlsx', 'a.m', 'tables'])("makes the state today's in %s", async (name) => {
  const out = join(folderOf({}), name);
  const { code, stdout, stderr } = await run('apply', 'feeder33', '--open', BEST, '--out', out);
  expect(code).toBe(0);
  expect(stdout).toMatch(/Switching +close 33,34,35,36; open 7,9,14,32\n/);
  expect(stderr).not.toContain('warning');
  const { json } = await runJson('flow', out);
  expect(json.open.join()).toBe(BEST);
  expect(json.scenarios[0].lossKw).toBeCloseTo(139.5513, 3);
});

it.each([
  [['--open', 'none'], 'The state is not radial: 5 loops.'],
  [['--open', '17,33,34,35,36,37'], 'The state is not radial: 1 bus is cut off'],
  [['--open', BEST, '--vmin', '0.94'], 'The state breaks a limit in scenario base: bus'],
])('writes the state of %j with a warning', async (options, warning) => {
  const out = join(folderOf({}), 'a.json');
  const { code, json, stderr } = await runJson('apply', 'feeder33', ...options, '--out', out);
  expect([code, json.files, existsSync(out)]).toEqual([0, [out], true]);
  expect(json.warnings[0]).toContain(warning);
  expect(stderr).toContain(`warning: ${warning}`);
});

it('warns of a branch that has no switch', async () => {
  const folder = tables({
    branches: `${BRANCHES.replace('x_ohm', 'x_ohm,switchable').trim()},0\nb,1,2,1,1,1`,
  });
  const { stderr } = await run('apply', folder, '--open', 'a', '--out', join(folder, 'a.json'));
  expect(stderr).toContain('warning: The state moves branches that have no switch: a.');
});

describe.skipIf(process.platform === 'win32')('on a MATPOWER file', () => {
  it.each([
    ['openpoint apply mine.m', 10],
    ['cat mine.m | openpoint apply -', 10],
    ['openpoint apply mine.m --kv 10', 0],
  ])('%s changes only statuses', (line, kv) => {
    const folder = folderOf({ 'mine.m': matpower(1, 0, kv) });
    expect(shell(folder, `${line} --open 1 --out copy.m`)).toMatchObject({ code: 0 });
    expect(readFileSync(join(folder, 'copy.m'), 'utf8')).toBe(matpower(0, 1, kv));
  });

  it.each([
    ['--open 1 --out mine.m --force', 'an input is never replaced'],
    ['--open 1 --out old.m', 'Add --force'],
    ['--open 1 --out copy.json', 'end its name in .m'],
    ['--open 9 --out copy.m', '--open: Unknown branch "9"'],
    ['--out copy.m', '--open is required'],
    ['--open 1', '--out is required'],
  ])('refuses %s', (options, message) => {
    const files = { 'mine.m': matpower(1, 0), 'old.m': 'old' };
    const folder = folderOf(files);
    const { code, stdout, stderr } = shell(folder, `openpoint apply mine.m ${options}`);
    expect([code, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
    expect(contentsOf(folder)).toEqual(files);
  });

  it('replaces another file with --force', () => {
    const folder = folderOf({ 'mine.m': matpower(1, 0), 'old.m': 'old' });
    shell(folder, 'openpoint apply mine.m --open 1 --out old.m --force');
    expect(contentsOf(folder)).toEqual({ 'mine.m': matpower(1, 0), 'old.m': matpower(0, 1) });
  });
});
