import { expect, it } from 'vitest';
import { schedule } from '../../src/index';
import { bundled } from '../support/cases';

// No best schedule opens these. Locking them leaves few states to price, and can only raise the least cost.
const NEVER_OPENED = '1,2,3,4,5,6,13,15,16,18,19,20,21,22,23,24,25,26,27,29'.split(',');

// The costs are from dynamic programming over all 50,751 trees, without locks.
it.each([
  [0.5, 844.1543],
  [2, 868.8826],
  [10, 926.4303],
  [50, 1131.5524],
])('schedules feeder33-day at %d kWh a switching for %d kWh', async (switchingKwh, costKwh) => {
  const options = { scenarios: ['h*'], switchingKwh, lock: NEVER_OPENED };
  const result = await schedule(bundled('feeder33-day'), options);
  expect(result.status).toBe('optimal');
  expect(result.costKwh).toBeCloseTo(costKwh, 3);
});
