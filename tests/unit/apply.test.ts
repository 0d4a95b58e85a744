import { describe, expect, test } from 'vitest';
import { applyState } from '../../src/core/io/apply';
import type { ApplyOptions } from '../../src/core/io/apply';
import type { SwitchState } from '../../src/core/model/state';
import { importTextCase, textFile } from '../../src/core/io/import';
import { serializeCase } from '../../src/core/io/json';
import { todayOpen } from '../../src/core/model/case';
import { originalOf, writeBack } from '../../src/state/storage/write-back';
import { faultsOf, inputFile, network } from '../support/foreign';

const applied = (name: string, text: string, state: SwitchState, options?: ApplyOptions) =>
  new TextDecoder().decode(applyState(textFile(name, text), state, options).files[0].bytes);

describe('MATPOWER', () => {
  const row = (ends: string, status: string) => `${ends} .02 .03 0 0 0 0 0 0 ${status}`;
  const script = (statuses: string[], tail = '') =>
    [
      'function mpc = ring % São João',
      '%{',
      'mpc.branch = [1 2 3];',
      '%}',
      'mpc.baseMVA = 10; on = 1;',
      'mpc.bus = [1 3 0 0 0 0 1 1 0 11 1 1.1 .9; 2 1 1 0 0 0 1 1 0 11 1 1.1 .9; 3 1 1 0 0 0 1 1 0 11 1 1.1 .9];',
      'mpc.gen = [1 0 0 9 -9 1 10 1 9 0];',
      'mpc.branch = [',
      ...['1 2', '2 3', '3 1'].map((ends, k) => `${row(ends, statuses[k])} % ação ${k}`),
      '];',
      tail,
    ].join('\r\n');
  const ONES = ['1', '1', '1'];

  test.each<[string, (text: string) => Buffer]>([
    ['UTF-8', (text) => Buffer.from(text)],
    ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
    ['Windows text', (text) => Buffer.from(`${text}\u001A`, 'latin1')],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16', (text) => Buffer.from(text, 'utf16le').swap16()],
    ['old Macintosh line ends', (text) => Buffer.from(text.replaceAll('\n', ''))],
  ])('%s keeps every other byte', (_, encode) => {
    const { files } = applyState(
      { name: 'a/ring.m', bytes: encode(script(['1.0', '1', '0'])) },
      { open: ['2'] },
    );
    expect(files[0].name).toBe('ring.m');
    expect(Buffer.from(files[0].bytes)).toEqual(encode(script(['1.0', '0', '1'])));
  });

  test('a status that is an expression becomes a number', () => {
    expect(applied('a.m', script(['on', 'on', '(1 - on)']), { open: ['2'] })).toBe(script(['on', '0', '1']));
  });

  test.each([
    ['mpc.branch(3, 11) = 0 ; % tie', ['1'], ['0', '1', '1'], 'mpc.branch(3, 11) = 1 ; % tie'],
    ['mpc.branch(2:3, 11) = 0;', ['3'], ONES, 'mpc.branch(2:3, 11) = [1; 0];'],
    ["mpc.branch(:, 11) = [1 1 0]';", ['2'], ONES, "mpc.branch(:, 11) = [1 0 1]';"],
    [
      `mpc.branch(end+1, :) = [${row('1 3', '0')}];`,
      ['3'],
      ['1', '1', '0'],
      `mpc.branch(end+1, :) = [${row('1 3', '1')}];`,
    ],
    ['mpc.branch(1, :) = [];', ['1'], ['1', '0', '1'], 'mpc.branch(1, :) = [];'],
  ])('a status is changed where it is last set: %s', (tail, open, statuses, after) => {
    expect(applied('a.m', script(ONES, tail), { open })).toBe(script(statuses, after));
  });

  test.each([
    'mpc.branch(:, 11) = 2 * mpc.branch(:, 11);',
    'mpc.branch = [mpc.branch; mpc.branch(2, :)];',
    'mpc.bus(2, 3) = mpc.branch(2, 11);',
  ])('a status that cannot change alone is refused by name: %s', (tail) => {
    expect(faultsOf(() => applied('a.m', script(ONES, tail), { open: ['2'] }))).toMatchObject([
      { code: 'status-not-writable', branch: '2', place: { row: 10 } },
    ]);
  });
});

describe('pandapower', () => {
  const line = { from_bus: 0, to_bus: 1, length_km: 1, r_ohm_per_km: 1, x_ohm_per_km: 1 };
  const places = [
    { name: 'ç "true" \\', et: 'l', element: 0, bus: 0 },
    { et: 'l', element: 0, bus: 1 },
    { et: 'l', element: 2, bus: 1 },
    { et: 'b', element: 0, bus: 1 },
  ];
  /** Line 0 has a switch at each end, line 1 has none, and line 2 has one. */
  const net = (closed: unknown[], inService = [true, true, false]) =>
    network({
      bus: [{ vn_kv: 10 }, { vn_kv: 10 }],
      ext_grid: [{ bus: 0, vm_pu: 1 }],
      line: inService.map((flag) => ({ ...line, in_service: flag })),
      switch: places.map((place, k) => ({ ...place, closed: closed[k] })),
    });
  const text = (...given: Parameters<typeof net>) => JSON.stringify(net(...given), null, 2);
  const TODAY = [true, false, false, true];

  test.each<[SwitchState, boolean[]]>([
    [{ open: ['0'] }, TODAY],
    [{ open: ['switch 3'] }, [true, true, false, false]],
    [{ open: ['0'], openEnds: { 0: 'from' } }, [false, true, false, true]],
    [{ open: ['0', '2'], openEnds: { 0: 'both' } }, [false, false, false, true]],
  ])('%j moves only its switches', (state, closed) => {
    expect(applied('a.json', text(TODAY), state)).toBe(text(closed));
  });

  test('numbers stay numbers, and a network in a string is found', () => {
    const nested = (closed: number[]) =>
      JSON.stringify({ ...net(closed), _object: JSON.stringify(net(closed)['_object']) }).replace(
        'ç',
        '\\u00e7',
      );
    expect(applied('a.json', nested([1, 1, 0, 1]), { open: ['0'] })).toBe(nested([0, 0, 0, 1]));
  });

  test('a line without a switch moves only if all may', () => {
    expect(faultsOf(() => applied('a.json', text(TODAY), { open: ['0', '1'] }))).toMatchObject([
      { code: 'no-switch', branch: '1', line: true },
    ]);
    expect(applied('a.json', text(TODAY), { open: ['0', '1'] }, { switchable: 'all' })).toBe(
      text([true, false, true, true], [true, false, true]),
    );
  });

  test('unknown branches, ends without a switch, and tables are refused', () => {
    const state = { open: ['9', 'switch 3'], openEnds: { 'switch 3': 'to' } } as const;
    expect(faultsOf(() => applied('a.json', text(TODAY), state))).toMatchObject([
      { code: 'unknown-id', id: '9' },
      { code: 'no-switch-at-end', branch: 'switch 3' },
    ]);
    expect(faultsOf(() => applied('a.csv', 'id\n1', { open: [] }))).toMatchObject([
      { code: 'state-not-writable' },
    ]);
  });

  test('an Openpoint file gets the state as today’s', () => {
    const own = serializeCase(importTextCase([textFile('a.json', text(TODAY))]).case);
    const copy = applied('a.json', own, { open: ['0'], openEnds: { 0: 'from' } }, { switchable: 'all' });
    const read = importTextCase([textFile('a.json', copy)]).case;
    expect(todayOpen(read)).toEqual(['0']);
    expect(read.branches).toMatchObject([
      { openAt: 'from' },
      { switchable: false },
      {},
      { id: '2', closed: true },
    ]);
  });
});

test('a kept file takes the state of an edited case, unless its branches differ', async () => {
  const file = inputFile('added-row.m');
  const source = importTextCase([file]).case;
  const original = (await originalOf(file, source))!;
  const state = { open: ['3', '5'] };
  const codes = (edited: typeof source) => writeBack(original, edited, state).notes.map(({ code }) => code);
  expect(writeBack(original, source, state).files).toEqual(applyState(file, state).files);
  expect(codes(source)).toEqual(['state-applied']);
  const loaded = { ...source, buses: source.buses.map((bus) => ({ ...bus, pKw: 1 })) };
  expect(codes(loaded)).toEqual(['state-applied', 'edits-left-out']);
  expect(await originalOf(file, loaded)).toBeUndefined();
  const [, second, ...rest] = source.branches;
  expect(faultsOf(() => codes({ ...source, branches: [{ ...second, to: '1' }, ...rest] }))).toMatchObject([
    { code: 'branches-differ', ids: ['2', '1'] },
  ]);
});
