import { describe, expect, it } from 'vitest';
import { solve } from '../../src/index';
import { hasOutside, outside } from '../support/cases';

describe.skipIf(!hasOutside)('a year of hours', () => {
  // Every tree was screened, and the best 60 were priced hour by hour.
  it('proves feeder33-year, and its runner-up', async () => {
    const result = await solve(outside('feeder33-year'), { steps: 'all', best: 2, threads: 1 });
    expect(result.status).toBe('optimal');
    expect(result.open).toEqual(['7', '9', '14', '31', '37']);
    expect(result.energyKwh).toBeCloseTo(133_979.9, 1);
    expect(result.best[1].objectiveKw).toBeCloseTo(134_715.17, 1);
    expect(result.lowerBoundKwh).toBeLessThanOrEqual(result.energyKwh);
  }, 60_000);
});
