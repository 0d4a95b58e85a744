import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { folderOf, run, runJson } from './program';

it.each([[[]], [['--multi-cut']]])('classic %j proves what enumeration finds', async (flags) => {
  const truth = await runJson('solve', 'ring5', '--scenarios', 'all', '--method', 'enumerate');
  const { code, json } = await runJson(
    'solve',
    'ring5',
    '--scenarios',
    'all',
    '--method',
    'classic',
    ...flags,
  );
  expect([code, json.status, json.open]).toEqual([0, 'optimal', truth.json.open]);
});

it('plans within a limit on switchings, closing before it opens', async () => {
  const { code, json } = await runJson('plan', 'feeder33', '--max-switchings', '4');
  expect([code, json.solution.status]).toEqual([0, 'optimal']);
  expect(json.plan.steps).toMatchObject(['close', 'open', 'close', 'open'].map((action) => ({ action })));
  const open = new Set(['33', '34', '35', '36', '37']);
  for (const { action, branch } of json.plan.steps) open[action === 'open' ? 'add' : 'delete'](branch);
  expect(open).toEqual(new Set(json.open));
}, 60_000);

it('refuses an unfinished feeder', async () => {
  const feeder = {
    format: 'openpoint-case',
    version: 1,
    name: 'new',
    buses: [
      { id: '1', kv: 10, source: true },
      { id: '2', kv: 10, pKw: 1 },
    ],
    branches: [],
  };
  const { code, stderr } = await run(
    'flow',
    join(folderOf({ 'new.json': JSON.stringify(feeder) }), 'new.json'),
  );
  expect(code).not.toBe(0);
  expect(stderr).toContain('No branch links bus "2"');
});

const oberrhein = resolve(process.env.OPENPOINT_DATA ?? '', 'files', 'pandapower', 'mv_oberrhein.json');

it.skipIf(!existsSync(oberrhein))(
  'proves a pandapower network (needs OPENPOINT_DATA)',
  async () => {
    const { code, json } = await runJson('solve', oberrhein);
    const exchange = await runJson('solve', oberrhein, '--method', 'exchange');
    expect([code, json.status]).toEqual([0, 'optimal']);
    expect(json.objectiveKw).toBeLessThanOrEqual(exchange.json.objectiveKw + 1e-6);
  },
  180_000,
);
