import { expect, test } from 'vitest';
import * as lib from '../../src/index';
import * as node from '../../src/node/index';
import { callsOf, eventsOf } from './calls';
import { breaks, frozen, shapeBreaks } from './match';

const released = frozen('library.json');
const calls = callsOf(lib, node);
const asJson = (value: unknown) => JSON.parse(JSON.stringify(value));
const kindsOf = (module: object) =>
  Object.fromEntries(Object.entries(module).map(([name, value]) => [name, typeof value]));

test('every released name is exported', () => {
  expect(kindsOf(lib)).toMatchObject(released.exports.openpoint);
  expect(kindsOf(node)).toMatchObject(released.exports['openpoint/node']);
});

test('the lists keep their members', () => {
  const lists = { ...lib, bundledCases: node.bundledCases() };
  for (const [name, members] of Object.entries<string[]>(released.lists))
    expect(lists[name], name).toEqual(expect.arrayContaining(members));
  for (const [role, fields] of Object.entries<string[]>(released.tableFields))
    expect(
      lib.TABLE_FIELDS[role].map(({ field }) => field),
      role,
    ).toEqual(expect.arrayContaining(fields));
  expect(shapeBreaks([released.limits], lib.LIMITS)).toEqual([]);
});

test.each(Object.keys(released.calls))('%s gives what it gave', async (name) => {
  // A reader may note more than it did.
  const free = name.startsWith('exportCase') ? [] : ['notes'];
  expect(breaks(released.calls[name], asJson(await calls[name]()), { free })).toEqual([]);
});

test('every released type of event is emitted, in its shape', async () => {
  const events = asJson(await eventsOf(lib, node));
  for (const type of new Set<string>(released.events.map((event) => event.type))) {
    const [before, now] = [released.events, events].map((all) => all.filter((event) => event.type === type));
    expect(now.length, type).toBeGreaterThan(0);
    expect(now.flatMap((event) => shapeBreaks(before, event, type))).toEqual([]);
  }
});
