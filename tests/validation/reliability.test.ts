import { expect, it } from 'vitest';
import { toEnd } from '../../src/core/run/steps';
import { reliabilitySteps } from '../../src/core/studies/outages/indices-run';
import { bundled } from '../support/cases';

// They round to the figures of Allan, Billinton, Sjarief, Goel and So (1991) for overhead lines.
it.each([
  [200, 3.61259, 37745.68],
  [10, 0.76557, 8843.83],
])('gives the indices of rbts2 with %d h for a transformer', (hours, saidiH, ensKwh) => {
  const source = bundled('rbts2');
  const branches = source.branches.map((one) => (one.repairH === 200 ? { ...one, repairH: hours } : one));
  const result = toEnd(reliabilitySteps({ ...source, branches }, { transfer: 'unlimited' }));
  expect(result.saifi).toBeCloseTo(0.24821, 5);
  expect(result.saidiH).toBeCloseTo(saidiH, 5);
  expect(result.ensKwh).toBeCloseTo(ensKwh, 1);
  expect(result.defaults).toEqual([]);
  expect(result.feeders.map(({ customers }) => customers)).toEqual([652, 2, 632, 622]);
  expect(result.feeders.reduce((sum, feeder) => sum + feeder.ensKwh, 0)).toBeCloseTo(ensKwh, 1);
});
