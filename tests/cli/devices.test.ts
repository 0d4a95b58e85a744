import { expect, it } from 'vitest';
import { run, runJson, tables } from './program';

const ranged = (least: number, most: number) =>
  tables({
    buses: `id,kv,p_kw,q_kvar,source,q_min_kvar,q_max_kvar\n1,10,0,0,1,,\n2,10,1000,500,0,${least},${most}\n`,
  });
const CAPACITORS = ['--capacitors', '2', '--capacitor-kvar', '600', '--sites', '7,13,23,24,29,31'];

it('flow dispatches, and prices the limit that binds', async () => {
  const { json } = await runJson('flow', ranged(-300, 300));
  expect(json.scenarios[0]).toMatchObject({
    dispatch: [{ bus: '2', qKvar: 300 }],
    binding: [{ kind: 'qmax' }],
  });
  expect((await run('flow', ranged(-300, 300))).stdout).toMatch(
    /most Q at bus 2, 300 kvar +0\.4\d+ kW for 100 kvar/,
  );
});

it('plan places capacitors, checks its steps with them in, and counts the saving from today without', async () => {
  const { code, json } = await runJson('plan', 'feeder33', ...CAPACITORS);
  expect([code, json.solution.status, json.solution.placements.map(({ bus }) => bus)]).toEqual([
    0,
    'optimal',
    ['24', '29'],
  ]);
  expect(json.plan.steps.at(-1).scenarios[0].lossKw).toBeCloseTo(101.9287, 3);
  expect(Object.values(json.saving)).toContainEqual(expect.closeTo(202.6771 - 101.9287, 3));
});

it('solve reports a generator that gives a share of its size in each scenario', async () => {
  const generator = ['--generators', '1', '--generator-kw', '500', '--generator-output', '1,0'];
  const { stdout } = await run('solve', 'ring5', '--scenarios', 'day,night', ...generator);
  expect(stdout).toMatch(/Place +generator of 500 kW at bus \d/);
  expect(stdout).toMatch(/night +(58\.3361|50\.0338)/);
});

it.each([
  ['--capacitors 1 --capacitor-kvar 600 --sites 99', '--sites: Unknown bus "99"'],
  ['--capacitors 1 --capacitor-kvar 0', '--capacitor-kvar: "0" must be above zero'],
  ['--generators 1 --generator-kw=-5', '--generator-kw: "-5" must be above zero'],
  ['--generators 1', '--generators: It needs the size of a generator'],
  ['--sites 2', '--sites: It needs the number of capacitors or generators'],
  ['--generators 1 --generator-kw 5 --generator-output 1,0', 'Give one share for each scenario'],
  ['--generators 1 --generator-kw 5 --method ferreira', 'ferreira cannot place'],
])('solve refuses %s', async (options, cause) => {
  expect(await run('solve', 'ring5', ...options.split(' '))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(cause),
  });
});

it('refuses a lower limit above the upper, and a dispatch in the exported model', async () => {
  expect(await run('flow', ranged(300, 100))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('is above the upper limit'),
  });
  expect(await run('export', ranged(0, 100), '--model')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('bus "2"'),
  });
});
