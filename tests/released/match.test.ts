import { expect, test } from 'vitest';
import { breaks } from './match';

const released = {
  status: 'optimal',
  open: ['3'],
  lossKw: 31.6,
  seconds: 1,
  trace: [{ iteration: 1, open: null }],
};

test('new keys, rounding and another course of the search are no break', () => {
  const trace = [
    { iteration: 1, open: ['2'] },
    { iteration: 2, open: null, more: 1 },
  ];
  expect(breaks(released, { ...released, lossKw: 31.600001, seconds: 9, trace, more: 1 })).toEqual([]);
});

test.each([
  [{ status: 'feasible' }, '$.status: was "optimal", is "feasible"'],
  [{ open: ['3', '4'] }, '$.open: had 1 items, has 2'],
  [{ open: [3] }, '$.open[0]: was string, is number'],
  [{ lossKw: 31.61 }, '$.lossKw: was 31.6, is 31.61'],
  [{ lossKw: NaN }, '$.lossKw: was 31.6, is null'],
  [{ seconds: undefined }, '$.seconds: was number, is undefined'],
  [{ trace: [] }, '$.trace: is empty'],
  [{ trace: [{ open: null }] }, '$.trace[0].iteration: was number, is undefined'],
])('%j is a break', (change, found) => {
  expect(breaks(released, { ...released, ...change })).toEqual([found]);
});
