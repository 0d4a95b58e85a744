/**
 * mv_oberrhein's figures are pandapower's, from the results that its file stores. The other losses are computed by
 * AC power flow from the files' data; case33bw's is also the published loss of the 33-bus feeder.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { applyState } from '../../src/core/io/apply';
import { importTextCase, textFile } from '../../src/core/io/import';
import { readMatpower } from '../../src/core/io/matpower/read';
import { readPandapower } from '../../src/core/io/pandapower/read';
import { flow, solve } from '../../src/index';
import { hasOutside } from '../support/cases';
import { faultsOf } from '../support/foreign';

const text = (path: string) => readFileSync(join(process.env.OPENPOINT_DATA ?? '', 'files', path), 'utf8');
const read = (name: string) =>
  name.endsWith('.m')
    ? readMatpower(text(`matpower/${name}`)).case
    : readPandapower(text(`pandapower/${name}`)).case;
const today = (name: string) => flow(read(name)).scenarios[0];

describe.skipIf(!hasOutside)("other programs' files (needs OPENPOINT_DATA)", () => {
  test.each([
    ['case33bw.m', 202.6771, 3],
    ['case69.m', 224.9917, 3],
    ['case118zh.m', 1298.0916, 3],
    ['case136ma.m', 320.3642, 3],
    ['case141.m', 632.6956, 3],
    ['case533mt_hi.m', 175.1235, 3],
    ['case18.m', 260.188, 3],
    ['case16ci.m', 312.78, 2],
    ['case33bw.json', 202.6771, 3],
    ['case33bw_v2.4.json', 202.6771, 3],
  ])('%s loses %f kW', (name, lossKw, digits) => {
    expect(today(name).lossKw).toBeCloseTo(lossKw, digits);
  });

  test.each(['case118zh.m', 'case136ma.m'])('%s breaks its own voltage limits', (name) => {
    expect(today(name).violations.map(({ kind }) => kind)).toContain('vmin');
  });

  test('case16ci is infeasible at bus 4', async () => {
    const { status, reason } = await solve(read('case16ci.m'));
    expect(status).toBe('infeasible');
    expect(reason?.buses).toContain('4');
  });

  test('what is unsupported is refused by name, all at once', () => {
    expect(faultsOf(() => read('case4_dist.m'))).toMatchObject([
      { feature: 'voltage-control', ids: ['bus 400'] },
    ]);
    const names = faultsOf(() => read('example_3.1.2.json')).map((fault) =>
      'table' in fault ? fault.table : 'feature' in fault ? fault.feature : fault.code,
    );
    expect(names.toSorted()).toEqual(['characteristic', 'negative-winding', 'voltage-control', 'xward']);
  });

  test('mv_oberrhein, solved, applied and read again, has the loss of the answer', async () => {
    const file = textFile('mv_oberrhein.json', text('pandapower/mv_oberrhein.json'));
    const answer = await solve(importTextCase([file]).case, { method: 'exchange' });
    const { files } = applyState(file, { ...answer, open: answer.open ?? [] });
    const { lossKw } = flow(importTextCase(files).case).scenarios[0];
    expect(lossKw).toBeCloseTo(answer.scenarios[0].lossKw ?? NaN, 6);
    expect(lossKw).toBeLessThan(876.0179 + 141.6791 - 1);
  });

  test('mv_oberrhein gives its own stored results', () => {
    const { buses, branches, vMinPu } = today('mv_oberrhein.json');
    const loss = (transformers: boolean) =>
      branches
        .filter(({ id }) => id.startsWith('trafo') === transformers)
        .reduce((sum, { lossKw }) => sum + lossKw, 0);
    expect(loss(false)).toBeCloseTo(876.0179, 3);
    expect(loss(true)).toBeCloseTo(141.6791, 3);
    expect(vMinPu).toBeCloseTo(0.975617, 6);
    const stored = JSON.parse(JSON.parse(text('pandapower/mv_oberrhein.json'))['_object'].res_bus['_object']);
    expect(buses).toHaveLength(stored.index.length);
    for (const { id, vPu } of buses)
      expect(vPu).toBeCloseTo(stored.data[stored.index.indexOf(Number(id))][0], 7);
    expect(read('mv_oberrhein.json').buses.every(({ x, y }) => x !== undefined && y !== undefined)).toBe(
      true,
    );
  });
});
