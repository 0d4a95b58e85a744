/** The best states are from trying them in DSS C-API 0.14.5: all of them, or for cemig and ieee9500 by branch exchange. */
import { describe, expect, test } from 'vitest';
import { flow, solve } from '../../src/index';
import type { SolveOptions } from '../../src/index';
import { hasOutside } from '../support/cases';
import { dssFeeder } from '../support/opendss';

describe.skipIf(!hasOutside)('best states in three phases', () => {
  test.each<[string, SolveOptions, number, number, string[]]>([
    ['ieee123-switches', { controls: 'off' }, 5, 95.1447, ['line.sw5']],
    ['ieee123-switches', {}, 5, 94.1606, ['line.sw5']],
    ['ieee123-switches', { controls: 'on' }, 5, 93.9909, ['line.sw5']],
    ['iowa240', { controls: 'off' }, 43, 23.2969, ['line.cb_203', 'line.cb_204', 'line.cb_302']],
    ['iowa240', {}, 43, 22.2324, ['line.cb_203', 'line.cb_204', 'line.cb_302']],
  ])('%s with %j is proven', async (name, options, states, lossKw, open) => {
    const result = await solve(dssFeeder(name), options);
    expect(result).toMatchObject({ status: 'optimal', phaseSearch: { way: 'every-state' } });
    // Any other radial state leaves some load's phase dark.
    const all = await solve(dssFeeder(name), { ...options, best: 100, vMinPu: 0.6, vMaxPu: 1.5 });
    expect(all.best).toHaveLength(states);
    expect(result.objectiveKw! / lossKw).toBeCloseTo(1, 3);
    expect(result.open).toEqual(expect.arrayContaining(open));
    expect(result.settled !== undefined).toBe(options.controls !== 'on');
  });

  test.each<[string, SolveOptions, number]>([
    ['cemig', { step: 19 }, 240.1349],
    ['ieee9500', {}, 498.8856],
  ])('%s with %j reaches the best known, and claims no proof', async (name, options, lossKw) => {
    const source = dssFeeder(name);
    const result = await solve(source, options);
    expect(result).toMatchObject({
      status: 'feasible',
      reason: { code: 'guided-search' },
      lowerBoundKw: null,
    });
    expect(result.objectiveKw).toBeLessThan(lossKw * 1.0001);
    const [again] = flow(source, { ...options, open: result.open! }).scenarios;
    expect(again.lossKw).toBeCloseTo(result.objectiveKw!, 4);
    expect(again.violations).toEqual([]);
  });
});
