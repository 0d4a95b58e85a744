import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderOf, grid, run, runJson, start } from './program';

it('prints the steps, and exits 0 although load stays dark', async () => {
  const { code, stdout } = await run('restore', 'feeder33', '--fault', '29');
  expect(code).toBe(0);
  expect(stdout).toMatch(/Isolate +Open 29 /);
  expect(stdout).toContain('420.0 kW are back after 4 switchings, and 200.0 kW stay dark.');
});

it('says which emergency limits the steps keep', async () => {
  const { stdout } = await run('restore', 'feeder33', '--fault', '7', '--emergency-vmin', '0.8');
  expect(stdout).toContain('Emergency limits apply: voltages down to 0.800 pu.');
});

it('gives several faults as JSON, and ranked as CSV', async () => {
  const csv = join(folderOf({}), 'faults.csv');
  const { json } = await runJson('restore', 'feeder33', '--fault', '10,1', '--csv', csv);
  expect(json.faults).toMatchObject([
    { branch: '1', status: 'optimal', unservedKw: 3715, switchings: 0 },
    { branch: '10', unfed: [], switchings: 1, open: expect.arrayContaining(['10']) },
  ]);
  expect(readFileSync(csv, 'utf8')).toMatch(/branch,status,unserved_kw.*\s+1,optimal,3715,.*no-path.*\s+10,/);
});

it.each([
  [2, ['--fault', '33'], '--fault: Branch 33 is open'],
  [2, [], '--fault all'],
  [2, ['--fault', '7', '--emergency-vmin', '85'], '--emergency-vmin: 85 is beyond'],
  [2, ['--fault', '7', '--emergency-vmax', '110'], '--emergency-vmax: 110 is beyond'],
  [3, ['--fault', '18', '--vmin', '0.99', '--max-switchings', '0', '--json'], '--limits no-worse'],
])('exits %i for %j', async (expected, args, message) => {
  const { code, stderr } = await run('restore', 'feeder33', ...args);
  expect([code, stderr]).toEqual([expected, expect.stringContaining(message)]);
});

it('answers Ctrl-C with the faults done so far', async () => {
  const { child, output, ended } = start(
    'restore',
    grid(40),
    '--fault',
    'all',
    '--time-limit',
    '100',
    '--brief',
    '--json',
  );
  await expect.poll(() => output.stderr, { timeout: 60_000 }).toMatch(/\d faults/);
  child.kill('SIGINT');
  const { code, stdout } = await ended;
  const { faults, asked, reason } = JSON.parse(stdout);
  expect([code, reason.code]).toEqual([130, 'stopped']);
  expect(faults.length).toBeGreaterThan(0);
  expect(faults.length).toBeLessThan(asked);
});
