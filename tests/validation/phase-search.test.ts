/** The best states are from trying them in DSS C-API 0.14.5: all of them, or for cemig and ieee9500 by branch exchange. */
import { describe, expect, test } from 'vitest';
import { openOf } from '../../src/core/model/ids';
import { problemOf } from '../../src/core/run/problem';
import { allStates } from '../../src/core/topology/trees';
import { flow, solve } from '../../src/index';
import type { SolveOptions } from '../../src/index';
import { hasOutside } from '../support/cases';
import { dssFeeder } from '../support/opendss';

describe.skipIf(!hasOutside)('best states in three phases', () => {
  test.each<[string, SolveOptions, number, string[]]>([
    ['ieee123-switches', { controls: 'off' }, 95.1447, ['line.sw5']],
    ['ieee123-switches', {}, 94.1606, ['line.sw5']],
    ['ieee123-switches', { controls: 'on' }, 93.9909, ['line.sw5']],
    ['iowa240', { controls: 'off' }, 23.2969, ['line.cb_203', 'line.cb_204', 'line.cb_302']],
    ['iowa240', {}, 22.2324, ['line.cb_203', 'line.cb_204', 'line.cb_302']],
  ])('%s with %j is proven', async (name, options, lossKw, open) => {
    const result = await solve(dssFeeder(name), options);
    expect(result).toMatchObject({ status: 'optimal', phaseSearch: { way: 'every-state' } });
    expect(result.objectiveKw! / lossKw).toBeCloseTo(1, 3);
    expect(result.open).toEqual(expect.arrayContaining(open));
    expect(result.settled !== undefined).toBe(options.controls !== 'on');
  });

  test.each([
    ['ieee123-switches', 5],
    ['iowa240', 43],
  ])('%s has %i radial states that leave no phase dark', (name, count) => {
    const source = dssFeeder(name);
    const { network, space } = problemOf(source, {});
    const kinds = Array.from(allStates(space), ({ closed }) =>
      flow(source, { open: openOf(network, closed) }).scenarios[0].violations.map(({ kind }) => kind),
    );
    expect(kinds.filter((broken) => !broken.includes('dark-phase'))).toHaveLength(count);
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
    expect(result.objectiveKw).toBeGreaterThan(lossKw * 0.99);
    const [again] = flow(source, { ...options, open: result.open! }).scenarios;
    expect(again.lossKw).toBeCloseTo(result.objectiveKw!, 4);
    expect(again.violations).toEqual([]);
  });
});
