import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { sunnyRing } from '../support/sunny-ring';
import { folderOf, run, runJson } from './program';

it('reports a flow over steps with the dates of its breaches', async () => {
  const { code, stdout } = await run('flow', folderOf(sunnyRing(2)), '--steps', 'all');
  expect(code).toBe(0);
  expect(stdout).toMatch(/Steps +48 steps, 48 h/);
  expect(stdout).toMatch(/ 44 +2024-03-31 19:00 .*bus 4/);
});

it('solves over steps, and writes each of them today and after', async () => {
  const out = join(folderOf({}), 'series.csv');
  const { json } = await runJson('solve', folderOf(sunnyRing(10)), '--steps', 'all', '--series', out);
  expect(json).toMatchObject({ status: 'optimal', open: ['c'] });
  expect(json.scenarios).toHaveLength(240);
  expect(json.lowerBoundKwh).toBeLessThanOrEqual(json.energyKwh);
  const [head, ...rows] = readFileSync(out, 'utf8')
    .trim()
    .split('\r\n')
    .map((line) => line.split(','));
  const after = head.indexOf('after_loss_kw');
  expect(rows.reduce((sum, row) => sum + Number(row[after]), 0)).toBeCloseTo(json.energyKwh, 6);
  expect([rows[43][1], rows[43][head.indexOf('today_breach')]]).toEqual(['2024-03-31 19:00', 'vmin']);
});

it('compares over steps', async () => {
  const { code, stdout } = await run('compare', folderOf(sunnyRing(2)), '--steps', 'all');
  expect(code).toBe(0);
  expect(stdout).toMatch(/Best for the peak \(2024-03-31 19:00\) +optimal .* b\n/);
  expect(stdout).toMatch(/Best for the mean +optimal .* c\n/);
});

it.each([
  [['flow', '--series', 'x.csv'], '--series needs --steps'],
  [['solve', '--steps', 'all', '--feeders'], '--feeders does not go with --steps'],
  [['export', '--model', '--steps', 'all'], '240 steps are too many'],
])('refuses %j', async ([command, ...flags], message) => {
  const { code, stderr } = await run(command, folderOf(sunnyRing(10)), ...flags);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});
