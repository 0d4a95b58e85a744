import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderOf, run, runJson } from './program';

const tableWith = (header: string) =>
  join(folderOf({ 'one.csv': `from,to,r_ohm,x_ohm,kv,${header}\nsub,mill,1,0,10,1\n` }), 'one.csv');

it('asks about an unknown column of power, not for a table of buses', async () => {
  const file = tableWith('Peak MW');
  const { code, stderr } = await run('flow', file);
  expect(code).toBe(2);
  expect(stderr).toContain('Unknown column "Peak MW"');
  expect(stderr).not.toContain('table of buses is missing');
  const { json } = await runJson('flow', file, '--column', 'Peak MW=p_kw');
  // 1 MW through 1 Ω from 10 kV leaves 5 + √24 kV at the load.
  expect(json.scenarios[0].lossKw).toBeCloseTo(1000 / (5 + Math.sqrt(24)) ** 2, 4);
});

it('asks for the table of buses where no column can be the loads', async () => {
  expect((await run('flow', tableWith('Owner'))).stderr).toContain('table of buses is missing');
  const skipped = await run('flow', tableWith('Peak MW'), '--column', 'Peak MW=skip');
  expect(skipped.stderr).toContain('table of buses is missing');
});
