import { describe, expect, it } from 'vitest';
import { emptyResult } from '../../src/core/run/result';
import { lossAxis } from '../../src/ui/charts/range';
import { findingsOf } from '../../src/ui/solve/findings';

const source = { buses: [] };
const point = (lowerKw, upperKw, lowerKind = 'proven') => ({ lowerKw, upperKw, lowerKind });
const run = (result, options = {}) => ({
  case: source,
  options: { scenarios: ['base'], ...options },
  result: { ...emptyResult('benders'), ...result },
});
const proof = run({ status: 'optimal', objectiveKw: 100 });
const guess = (lowerKw, options) =>
  run({ status: 'feasible', objectiveKw: 102, trace: [point(lowerKw, 102, 'estimate')] }, options);

describe('findings', () => {
  it('call an LI false only where it is above the proven answer', () => {
    expect(findingsOf([proof, guess(103), guess(99)])).toMatchObject([
      { excessKw: 2, falseBoundKw: 103 },
      { excessKw: 2, falseBoundKw: null },
    ]);
  });

  it('never hold a run against the proof of another problem', () => {
    const others = [
      { lock: ['7'] },
      { maxSwitchings: 2 },
      { scenarios: ['s1'] },
      { objective: 'regret' },
      { weights: [2] },
      { capacitors: 2, capacitorKvar: 600 },
      { deviation: 0.4, budget: 2 },
    ].map((options) => guess(103, options));
    expect(findingsOf([proof, ...others, { ...guess(103), case: { buses: [{ id: '1' }] } }])).toEqual([]);
  });
});

describe('a run stopped early', () => {
  it('keeps its last bound in the close-up, and leaves the first out', () => {
    const {
      domain: [low, high],
    } = lossAxis([{ trace: [point(0, 900), point(70, 100)], objectiveKw: 100 }], 0.1);
    expect([low > 50, low <= 70, high >= 100, high < 130]).toEqual([true, true, true, true]);
  });
});
