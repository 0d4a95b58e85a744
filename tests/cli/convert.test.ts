import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { BRANCHES, folderOf, run, runJson } from './program';

it.each(['a.xlsx', 'a.m', 'tables'])('keeps the power flow through %s', async (name) => {
  const out = join(folderOf({}), name);
  expect((await run('convert', 'feeder33', out)).code).toBe(0);
  expect((await runJson('flow', out)).json.scenarios[0].lossKw).toBeCloseTo(202.6771, 3);
});

it('replaces a file only when told to', async () => {
  const out = join(folderOf({ 'a.json': 'mine' }), 'a.json');
  expect(await run('convert', 'ring5', out)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--force'),
  });
  expect(readFileSync(out, 'utf8')).toBe('mine');
  expect((await run('convert', 'ring5', out, '--force')).code).toBe(0);
});

it('names the options that settle a table, and reports how it was read', async () => {
  const folder = folderOf({ 'a.csv': 'Barra;P;Fonte\n1;0;sim\n2;0,5;não', 'b.csv': BRANCHES });
  expect((await run('flow', folder)).stderr).toMatch(/hint: --kv[^]*hint: --column/);
  const { code, stderr } = await runJson('flow', folder, '--kv', '10', '--column', 'P=p_kw:MW');
  expect(code).toBe(0);
  expect(stderr).toContain('500.00 kW of load');
});
