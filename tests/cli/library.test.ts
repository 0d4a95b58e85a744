// The library gives what the command line prints.
import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { exportModel, plan } from '../../src/index';
import type { PlanOptions } from '../../src/index';
import { serveApp } from '../../src/node';
import { bundled } from '../support/cases';
import { run, runJson } from './program';

const untimed = (value: unknown) =>
  JSON.parse(JSON.stringify(value, (key, each) => (key === 'seconds' ? undefined : each)));

it.each<[string, PlanOptions]>([
  ['--price 50 --currency EUR --year-hours 2000', { price: 50, currency: 'EUR', yearHours: 2000 }],
  ['--open 2', { open: ['2'] }],
  ['--open 1,2,3', { open: ['1', '2', '3'] }],
  ['--vmin 0.9999', { vMinPu: 0.9999 }],
  ['--capacitors 1 --capacitor-kvar 300', { capacitors: 1, capacitorKvar: 300 }],
])('plan ring5 %s', async (flags, options) => {
  const { json } = await runJson('plan', 'ring5', ...flags.split(' '));
  expect(untimed(await plan(bundled('ring5'), options))).toEqual(untimed(json));
});

it("counts a plan's saving from today's loss without the devices", async () => {
  const options = { generators: 1, generatorKw: 1000, sites: ['31'] };
  const { saving } = await plan(bundled('feeder33'), options);
  // Today's published loss, less the optimum by enumeration.
  expect(saving?.kw).toBeCloseTo(202.6771 - 90.2773, 2);
});

it.each<[PlanOptions, string]>([
  [{ open: ['2'], gap: 0.1 }, 'gap'],
  [{ yearHours: 9000 }, 'yearHours'],
  [{ price: -1 }, 'price'],
])('plan refuses %j by name', async (options, name) => {
  await expect(plan(bundled('ring5'), options)).rejects.toThrow(name);
});

it('exports the cone model, and refuses what that cannot hold', async () => {
  const { stdout } = await run('export', 'ring5', '--model', '--max-switchings', '2');
  expect(exportModel(bundled('ring5'), { maxSwitchings: 2 })).toBe(stdout);
  const placing = { scenarios: ['base'], capacitors: 1, capacitorKvar: 300 };
  expect(() => exportModel(bundled('ring5'), placing)).toThrow('cannot be exported');
});

it('serves the app', async () => {
  const { url, close } = await serveApp(0);
  const page = await (await fetch(url)).text();
  await close();
  expect(page).toContain('Openpoint');
});

it('has built types that rule out options that cannot go together', () => {
  const flags = '--ignoreConfig --noEmit --strict --target es2023 --module nodenext'.split(' ');
  const args = ['node_modules/typescript/bin/tsc', ...flags, 'tests/cli/types/options.mts'];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect([status, stdout]).toEqual([0, '']);
});
