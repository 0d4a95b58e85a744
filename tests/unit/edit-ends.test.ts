import { expect, test } from 'vitest';
import { applyEdit, applyNetworkEdit, draftOf } from '../../src/core/edit/edit';
import { newBranch } from '../../src/core/edit/new';
import { decodeLink, encodeLink } from '../../src/core/io/link';
import { BRANCH_DEFAULTS, BUS_DEFAULTS } from '../../src/core/model/case';
import type { Case } from '../../src/core/model/case';
import { flow } from '../../src/core/studies/flow';

const line = (id: string, from: string, to: string, more = {}) => ({
  ...BRANCH_DEFAULTS,
  id,
  from,
  to,
  rOhm: 1,
  xOhm: 1,
  ...more,
});
const cable = { openEnd: 'any', bUs: 900 } as const;

const RING: Case = {
  name: 'ring',
  buses: ['a', 'b', 'c'].map((id, i) => ({ ...BUS_DEFAULTS, id, kv: 10, source: i === 0, pKw: 300 * i })),
  branches: [
    line('1', 'a', 'b'),
    line('2', 'b', 'c', cable),
    line('3', 'a', 'c', { ...cable, closed: false, openAt: 'to' }),
  ],
  outOfService: [line('4', 'b', 'c', { closed: false })],
  scenarios: [],
};

const shown = applyEdit(draftOf(RING), { type: 'set-open', open: ['2@to'] });

test('ends outlive other switchings and a rename, and go with the second switch', () => {
  expect(applyEdit(shown, { type: 'toggle', branch: '1' }).open).toEqual(['1', '2@to']);
  expect(applyEdit(shown, { type: 'toggle', branch: '2' }).open).toEqual([]);
  expect(applyEdit(shown, { type: 'rename-branch', id: '2', name: 'x' }).open).toEqual(['x@to']);
  expect(applyEdit(shown, { type: 'set-branches', ids: ['2'], values: { openEnd: 'from' } }).open).toEqual([
    '2',
  ]);
  expect(applyEdit(shown, { type: 'set-open', open: ['3@to'] }).open).toEqual(['3']);
});

test.each(['2@from', '2@to', '2@both', '3@from', '3@both'])(
  '%s loses the same once it is today’s',
  (item) => {
    const today = applyEdit(draftOf(RING), { type: 'make-today', open: [item] });
    const [id, end] = item.split('@');
    expect(today.open).toEqual([id]);
    expect(today.case.branches.flatMap(({ openAt }) => openAt ?? [])).toEqual([end]);
    expect(flow(today.case).scenarios[0].lossKw).toBeCloseTo(
      flow(RING, { open: [item] }).scenarios[0].lossKw!,
      9,
    );
  },
);

test('a line that is out of service follows its buses, keeps its id, and becomes a tie', () => {
  expect(applyEdit(shown, { type: 'rename-bus', id: 'c', name: 'z' }).case.outOfService).toMatchObject([
    { to: 'z' },
  ]);
  expect(applyEdit(shown, { type: 'delete-items', buses: ['c'], branches: [] }).case.outOfService).toEqual(
    [],
  );
  expect(applyNetworkEdit(shown, { type: 'rename-branch', id: '1', name: '4' }).refusal?.code).toBe(
    'repeated-id',
  );
  expect(newBranch(RING, 'a', 'b').id).toBe('5');
  expect(applyEdit(shown, { type: 'all-switchable' }).open).toEqual(['2@to', '4']);
});

test('a link keeps the ends and the lines that are out of service', () => {
  const linked = { ...shown, locked: [], scenario: 'base', settings: {} };
  expect(decodeLink(encodeLink(linked))).toEqual(linked);
});
