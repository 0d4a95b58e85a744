import { expect, it } from 'vitest';
import { run, runJson } from './program';

it('reports the steps to a given target, the limits broken on the way and the saving', async () => {
  const line = 'plan feeder33 --open 7,9,14,32,37 --vmin 0.935 --year-hours 2000 --price 50';
  const { code, stdout } = await run(...line.split(' '));
  expect(code).toBe(0);
  expect(stdout).toMatch(/^ +8 +Open .* 139\.5513 .* Kept$/m);
  expect(stdout).toContain('not within the limits after steps 1, 2');
  expect(stdout).toContain('126.3 MWh, worth 6,313');
});

it('gives no plan for a target that drops buses', async () => {
  const { code, json } = await runJson('plan', 'feeder33', '--open', '1');
  expect(code).toBe(3);
  expect(json).toMatchObject({ plan: null, reason: { code: 'drops-buses' } });
});

it('refuses an option of the search beside a given target', async () => {
  const { code, stderr } = await run('plan', 'feeder33', '--open', 'none', '--gap', '0.1');
  expect(code).toBe(2);
  expect(stderr).toContain('--gap steers a search');
});

it('refuses a price too large for the saving to be a number', async () => {
  const { code, stdout, stderr } = await run('plan', 'ring5', '--price', '1e308');
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toContain('--price: 1e308 is beyond any price');
});
