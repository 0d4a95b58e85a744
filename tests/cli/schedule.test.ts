import { expect, it } from 'vitest';
import { run, runJson, start } from './program';

const DAY = ['schedule', 'feeder33-day', '--scenarios', 'h*'];
const FEW_SWITCHES = ['--lock', '1,2,3,4,5,6,12,13,18,19,20,21,22,23,24,25,26,27,29,30,34,37'];

it('gives periods that cover the steps, and add up to the cost', async () => {
  const { code, json } = await runJson(...DAY, ...FEW_SWITCHES, '--switching-kwh', '0.1');
  const periods: { first: number; last: number; energyKwh: number }[] = json.periods;
  expect([code, json.status]).toEqual([0, 'optimal']);
  expect(periods.length).toBeGreaterThan(1);
  expect([...periods.map(({ first }) => first), 25]).toEqual([1, ...periods.map(({ last }) => last + 1)]);
  expect(periods.reduce((sum, { energyKwh }) => sum + energyKwh, 0.1 * json.switchings)).toBeCloseTo(
    json.costKwh,
    6,
  );
  expect(json.free.costKwh).toBeLessThan(json.costKwh);
  expect(json.single.costKwh).toBeGreaterThan(json.costKwh);
});

it('says which steps no state can serve', async () => {
  const { code, stdout } = await run(...DAY, ...FEW_SWITCHES, '--switching-kwh', '1', '--vmin', '0.97');
  expect(code).toBe(3);
  expect(stdout).toMatch(/infeasible\. No state .* keeps the limits throughout step \d+\./);
});

it('refuses remote-controlled switches where there is none', async () => {
  const { code, stderr } = await run(...DAY, '--switching-kwh', '1', '--remote-only');
  expect(code).toBe(2);
  expect(stderr).toContain('--remote-only: No branch is marked as remote-controlled');
});

it('answers Ctrl-C with the best schedule so far', async () => {
  const { child, output, ended } = start(...DAY, '--switching-kwh', '2', '--json');
  await expect.poll(() => output.stderr, { timeout: 60_000 }).toMatch(/cost \d/);
  child.kill('SIGINT');
  const { code, stdout } = await ended;
  expect(code).toBe(130);
  expect(JSON.parse(stdout)).toMatchObject({ status: 'feasible', reason: { code: 'stopped' } });
});
