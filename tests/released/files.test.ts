import { expect, test } from 'vitest';
import { exportCase, flow, importCase } from '../../src/index';
import type { ExportFormat } from '../../src/index';
import { readCase } from '../../src/node/index';
import { breaks, fixture, frozen } from './match';

const FILES: [string, ExportFormat][] = [
  ['every-field.json', 'json'],
  ['every-field', 'tables'],
  ['every-field.xlsx', 'xlsx'],
  ['every_field.m', 'matpower'],
];

test.each(FILES)('%s opens whole, and outlasts being saved again', async (name, format) => {
  const released = frozen('cases.json')[name];
  const { case: read } = await readCase([fixture(`files/${name}`)]);
  expect(breaks(released.case, read, { tolerance: 1e-12 })).toEqual([]);
  expect(flow(read).scenarios[0].lossKw).toBeCloseTo(released.lossKw, 6);

  const { case: again } = await importCase((await exportCase(read, format)).files);
  const { buses, branches, scenarios } = released.case;
  expect(breaks({ buses, branches, scenarios }, again, { tolerance: 1e-9 })).toEqual([]);
});
