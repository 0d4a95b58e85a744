import { expect, it } from 'vitest';
import {
  compare,
  flow,
  importCase,
  plan,
  solve,
  switchingScript,
  textFile,
  withState,
} from '../../src/index';
import { TOWN } from '../support/dss-town';

const { case: town } = await importCase(Object.entries(TOWN).map(([name, text]) => textFile(name, text)));

it.each(['Line.SW', 'sw', 'SW'])('takes %s for line.sw in every job', async (id) => {
  const open = ['line.sw'];
  expect(flow(town, { open: [id] })).toEqual(flow(town, { open }));
  expect(switchingScript(town, { open: [id] })).toEqual(switchingScript(town, { open }));
  expect(withState(town, { open: [id] })).toEqual(withState(town, { open }));
  expect((await plan(town, { open: [id] })).plan).toEqual((await plan(town, { open })).plan);
  expect((await solve(town, { start: [id] })).open).toEqual(open);
  expect((await solve(town, { lock: [id] })).open).toEqual(['line.tie']);
  const { rows } = await compare(town, { lock: [id] });
  expect(rows.map((row) => row.open)).not.toContainEqual(open);
});

it('refuses an unknown branch as it was typed', () => {
  expect(() => flow(town, { open: ['Line.SW9'] })).toThrow('Unknown branch "Line.SW9"');
});
