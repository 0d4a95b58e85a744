import { expect, test } from 'vitest';
import { isCurrent } from '../../src/state/runs';

const bus = { id: '1', loadKw: 10 };
const solved = { buses: [bus], branches: [], scenarios: [] };
const run = { case: solved, options: { scenarios: ['base'] } };
const currentWith = (...buses) => isCurrent(run, { ...solved, buses });

test('moving a bus leaves a run current', () => {
  expect(currentWith({ ...bus, x: 5, y: 7 })).toBe(true);
});

test('any other change to the buses makes it stale', () => {
  expect(currentWith({ ...bus, loadKw: 11 })).toBe(false);
  expect(currentWith({ ...bus, pMaxKw: 5 })).toBe(false);
  expect(currentWith(bus, { id: '2' })).toBe(false);
});
