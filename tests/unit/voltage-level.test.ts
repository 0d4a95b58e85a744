import { expect, test } from 'vitest';
import { blankCase } from '../../src/core/edit/blank';
import { editNetwork } from '../../src/core/edit/network';
import type { Case } from '../../src/core/model/case';
import { lineTest } from '../../src/core/model/switchable';

const { buses, branches } = blankCase();

/** A source, a line, a transformer, a line and an open tie. */
const chain: Case = {
  name: 'chain',
  buses: [69, 69, 13.8, 13.8, 13.8].map((kv, at) => ({
    ...buses[Math.min(at, 1)],
    id: `b${at}`,
    kv,
    x: 100 * at,
  })),
  branches: [0, 1, 2, 3].map((at) => ({
    ...branches[0],
    id: `e${at}`,
    from: `b${at}`,
    to: `b${at + 1}`,
    closed: at < 3,
  })),
  scenarios: [],
};

const withKv = (source: Case, id: string, kv: number) =>
  editNetwork(source, { type: 'set-buses', ids: [id], values: { kv } }).case;

test.each([
  ['b0', 34.5, [34.5, 34.5, 13.8, 13.8, 13.8]],
  ['b3', 11, [69, 69, 11, 11, 11]],
  ['b0', 13.8, [13.8, 13.8, 13.8, 13.8, 13.8]],
])('giving %s %d kV changes its voltage level, and no branch changes its kind', (id, kv, all) => {
  const next = withKv(chain, id, kv);
  expect(next.buses.map((bus) => bus.kv)).toEqual(all);
  expect(next.branches.map(lineTest(next))).toEqual([true, false, true, true]);
});

test('a branch that is marked as no line bounds a voltage level', () => {
  const marked = editNetwork(chain, { type: 'set-branches', ids: ['e0'], values: { line: false } }).case;
  expect(withKv(marked, 'b0', 138).buses.map((bus) => bus.kv)).toEqual([138, 69, 13.8, 13.8, 13.8]);
});
