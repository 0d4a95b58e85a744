import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderOf, run, runJson } from './program';

it('prints the indices, and writes them by bus', async () => {
  const csv = join(folderOf({}), 'indices.csv');
  const { code, stdout } = await run('reliability', 'rbts2', '--transfer', 'unlimited', '--csv', csv);
  expect(code).toBe(0);
  expect(stdout).toMatch(/SAIFI +0\.24821 .*\nSAIDI +3\.61259 /);
  expect(readFileSync(csv, 'utf8')).toMatch(/LP1,S1,210,535,0\.239/);
});

it('gives the front as JSON, with the defaults that it rests on', async () => {
  const { json } = await runJson(
    'reliability',
    'feeder16',
    '--within',
    '0.05',
    '--price',
    '80',
    '--ens-price',
    '0',
  );
  expect(json).toMatchObject({ complete: true, cheapest: json.front[0], today: { ensKwh: json.ensKwh } });
  expect(Object.keys(json.front[0])).toEqual(
    expect.arrayContaining(['open', 'objectiveKw', 'ensKwh', 'saifi', 'saidiH']),
  );
  expect(json.notes.join()).toContain('0.05 failures a year on 16 branches');
});

it('refuses one price alone', async () => {
  const { code, stderr } = await run('reliability', 'ring5', '--within', '0.1', '--ens-price', '9');
  expect([code, stderr]).toEqual([
    2,
    expect.stringContaining('--ens-price: The cheapest state needs both prices'),
  ]);
});

it("ends a plan with the change's effect on faults", async () => {
  const { stdout } = await run('plan', 'rbts2', '--open', 'S10,N2', '--fault-seconds', '60');
  expect(stdout).toMatch(/\(N-1\): \d+ of 56 → \d+ of 56.*\nSAIFI 0\.248 → /);
});
