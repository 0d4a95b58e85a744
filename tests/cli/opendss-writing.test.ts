import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { EXAMPLE_TEXT } from '../support/unbalanced';
import { folderOf, run, runJson } from './program';

const BEST = 'line.m6,line.t2,line.t3,line.t4';

it('writes one script from a master and from its saved case, and spares the master', async () => {
  const folder = folderOf({ 'master.dss': EXAMPLE_TEXT });
  const [master, saved, first, second] = ['master.dss', 'a.json', 'a.dss', 'b.dss'].map((name) =>
    join(folder, name),
  );
  expect((await run('apply', master, '--open', BEST, '--out', first)).stderr).toContain('closes 1 branch');
  await run('apply', master, '--open', BEST, '--out', saved);
  await run('apply', saved, '--open', BEST, '--out', second);
  expect(readFileSync(first, 'utf8')).toMatch(/\nclose line.t1 1\nopen line.m6 1\n$/);
  expect(readFileSync(second, 'utf8')).toBe(readFileSync(first, 'utf8'));
  expect((await run('apply', master, '--open', BEST, '--out', master, '--force')).code).toBe(2);
  expect(readFileSync(master, 'utf8')).toBe(EXAMPLE_TEXT);
});

it('converts a balanced case to a model, and refuses one with phases', async () => {
  const out = join(folderOf({}), 'model.dss');
  expect((await run('convert', 'unbalanced30', out)).stderr).toContain('This case has phases');
  expect((await run('convert', 'feeder33', out)).code).toBe(0);
  const [own, read] = await Promise.all([runJson('flow', 'feeder33'), runJson('flow', out)]);
  expect(read.json.scenarios[0].lossKw).toBeCloseTo(own.json.scenarios[0].lossKw, 3);
});
