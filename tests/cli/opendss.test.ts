import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { EVERY_ELEMENT, TOWN, TWO_TOWNS } from '../support/dss-town';
import { folderOf, run, runJson, shell } from './program';

function modelOf(files: Record<string, string>) {
  const folder = folderOf({});
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** The loss of uncoupled wires of so many ohms, near their nominal 7.2 kV, with these kW and kvar on one phase. */
const roughKw = (ohm: number, kw: number, kvar: number) => (ohm * (kw ** 2 + kvar ** 2)) / 7.2 ** 2 / 1000;
const BEST_KW = 3 * roughKw(1, 300, 100) + roughKw(0.5, 400, 100);

it('asks for the master, reports the import, and gives every node', async () => {
  const folder = modelOf(TWO_TOWNS);
  expect(await run('flow', folder)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/Sunday\.dss[^]*hint: --master/),
  });
  const { json, stderr } = await runJson('flow', folder, '--master', 'master.dss', '--open', 'line.sw');
  expect(stderr).toMatch(/Master\.dss: The master[^]*Left out: .*Sunday/);
  const [{ nodes, lossKw }] = json.scenarios;
  expect(lossKw / BEST_KW).toBeCloseTo(1, 1);
  expect(nodes).toContainEqual({
    id: 'farm.2',
    vPu: expect.closeTo(0.995, 2),
    angleDeg: expect.closeTo(-120, 0),
  });
  expect((await run('flow', 'ring5', '--master', 'a.dss')).stderr).toContain('only to an OpenDSS model');
});

it('reports a flow and an answer by phase', async () => {
  const folder = folderOf({ 'all.dss': EVERY_ELEMENT });
  const { stdout } = await run('flow', folder);
  const [{ phases, nodes }] = (await runJson('flow', folder)).json.scenarios;
  const parts = ['mediumVoltageKw', 'transformerKw', 'lowVoltageKw'].map((part) =>
    phases.lossParts[part].toFixed(4),
  );
  expect(stdout).toMatch(new RegExp(`Medium voltage +Transformers +Low voltage\nbase +${parts.join(' +')}`));
  expect(stdout).toMatch(
    new RegExp(`\nhome +${nodes.find(({ id }: { id: string }) => id === 'home.1').vPu.toFixed(5)} .*° +–`),
  );
  expect(stdout).toMatch(new RegExp(`reg +\\+${phases.taps[0].step} [^]*capacitor\\.c +on`));
  expect(shell(folder, 'openpoint flow - --controls off < all.dss').stdout).toMatch(/reg +0 \(1\.00000\)/);
  expect((await run('solve', folder, '--controls', 'off')).stdout).toMatch(/settled anew:[^]*reg +\+\d/);

  const solved = await run('solve', modelOf(TOWN));
  expect(solved.stdout).toMatch(
    /Searched +2 of 2 radial states[^]*close line\.tie; open line\.sw[^]*\nfarm +1\.0+ +-?0\.00° +0\.99/,
  );
});

it('takes --step to the plan and the comparison', async () => {
  const folder = modelOf(TOWN);
  const lossKw = async (...state: string[]) =>
    (await runJson('flow', folder, '--step', '1', ...state)).json.scenarios[0].lossKw;
  const [todayKw, bestKw] = [await lossKw(), await lossKw('--open', 'line.sw')];
  expect(bestKw / (BEST_KW / 4)).toBeCloseTo(1, 1);
  const planned = await runJson('plan', folder, '--step', '1', '--controls', 'off', '--open', 'line.sw');
  expect(planned.json.plan.start.scenarios[0].lossKw).toBeCloseTo(todayKw, 5);
  expect((await runJson('compare', folder, '--step', '1', '--controls', 'off')).json.best.sumKw).toBeCloseTo(
    bestKw,
    5,
  );
});

it('never writes over a file that the master redirects to', async () => {
  const folder = modelOf({
    ...TOWN,
    'town/Feeder/Master.dss': `${TOWN['town/Feeder/Master.dss']}Redirect ../more.json`,
    'town/more.json': '! mine',
  });
  const out = join(folder, 'town/more.json');
  const { code, stderr } = await run('convert', join(folder, 'town/Feeder/Master.dss'), out, '--force');
  expect([code, readFileSync(out, 'utf8')]).toEqual([2, '! mine']);
  expect(stderr).toContain('an input is never replaced');
});

it('takes a line as the files spell it, and says when a step is past the end of the shapes', async () => {
  const folder = modelOf(TOWN);
  const { stdout } = await run('flow', folder, '--open', 'Line.SW', '--step', '3');
  expect(stdout).toMatch(/step 3 of their shapes, which start again after step 2\nOpen +line\.sw\n/);
  expect((await runJson('plan', folder, '--open', 'SW')).json.plan.steps).toHaveLength(2);
});

it('says what a case with phases can be converted to', async () => {
  const folder = modelOf(TOWN);
  expect(await run('convert', folder, join(folder, 'copy.dss'))).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/only a \.json file.*use apply/),
  });
});
