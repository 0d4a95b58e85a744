import { describe, expect, it } from 'vitest';
import { scenarioPowers, todayOpen } from '../../src/core/model/case';
import { editCase } from '../../src/core/edit/case';
import { flow } from '../../src/core/studies/flow';
import { compareTopologies, distinctTopologies } from '../../src/core/studies/compare/compare';
import { planComparison } from '../../src/core/studies/compare/plan';
import { freshDraws, sampleTopology, spreadOf } from '../../src/core/studies/compare/sample';
import { doublingBudgets, sweepPoints } from '../../src/core/studies/compare/sweep';
import { differingBranches, isBest } from '../../src/core/studies/compare/table';
import { linesOf } from '../../src/ui/compare/named';
import { describeConclusion } from '../../src/words/study';
import { bundled } from '../support/cases';

const feeder33 = bundled('feeder33');
const all = ['base', 's1', 's2'];
const opening = (last: string) => `7 9 14 ${last}`.split(' ');
const optima = ['28 32', '31 37', '28 31', '32 37', '31 37', '28 31'];
const outcomes = planComparison(all).runs.map(({ goal }, index) => ({
  goal,
  result: { status: 'optimal' as const, reason: null, open: opening(optima[index]) },
}));

describe('the comparison', () => {
  it('plans each objective over all scenarios, and each scenario alone', () => {
    const runs = (...scenarios: string[]) =>
      planComparison(scenarios).runs.map(
        ({ options }) => `${options.objective} ${options.scenarios.join('+')}`,
      );
    expect(runs('s1', 's2')).toEqual(['sum s1+s2', 'worst s1+s2', 'regret s1+s2', 'sum s1', 'sum s2']);
    expect(runs('s1')).toEqual(['sum s1']);
  });

  it('gives the losses of the dissertation’s Table 4.7, and concludes from them', () => {
    const comparison = compareTopologies(feeder33, all, outcomes);
    [139.5513, 178.701, 118.6418].forEach((loss, s) => expect(comparison.leastKw[s]).toBeCloseTo(loss, 3));
    expect(comparison.best.sumKw).toBeCloseTo(446.8378, 3);
    expect(comparison.best.worstKw).toBeCloseTo(178.701, 3);
    expect(comparison.best.regretKw).toBeCloseTo(7.275, 3);
    expect(distinctTopologies(comparison).map(({ origins }) => origins.length)).toEqual([1, 2, 2, 1, 1]);
    expect(comparison.conclusion).toMatchObject({
      code: 'trade-off',
      proven: true,
      open: opening('28 31'),
      price: { scenario: 's1', kw: expect.closeTo(185.976 - 178.701, 3) },
      risk: {
        origin: { scenario: 'base' },
        exposure: { scenario: 's2', kw: expect.closeTo(133.0634 - 118.6418, 3) },
      },
    });
  });

  it('never prefers a topology that is meshed or breaks a limit, and owns up to a missing proof', () => {
    const strict = editCase(feeder33, { type: 'set-limits', limits: { vMinPu: 0.94 } });
    const pins = [[], opening('32 37'), opening('28 32')].map((open) => ({ name: 'pin', open }));
    const reason = { code: 'local-search', buses: [], branches: [] } as const;
    const result = { status: 'unknown', reason, open: null } as const;
    const fruitless = [{ goal: { kind: 'single', scenario: 'base' } as const, result }];
    const { rows, leastKw, conclusion } = compareTopologies(strict, ['base'], fruitless, { pins });
    const cells = rows.slice(1).map(({ losses }) => losses!.cells[0]);
    expect(cells.map((cell) => isBest(cell.lossKw, cell.admissible, leastKw[0]))).toEqual([
      false,
      false,
      false,
      true,
    ]);
    expect(describeConclusion(conclusion, {})).toMatch(
      /28, 32 keeps.*Today’s topology breaks a limit.*not proven/,
    );
    expect(compareTopologies(strict, ['base'], fruitless).conclusion).toMatchObject({
      code: 'none-safe',
      proven: false,
    });
  });

  it('gives equal optima of many scenarios one line', () => {
    const hours = Array.from({ length: 9 }, (_, hour) => `h0${hour}`);
    const alone = hours.map((scenario, hour) => ({
      goal: { kind: 'single' as const, scenario },
      result: outcomes[hour === 4 ? 1 : 0].result,
    }));
    expect(linesOf(compareTopologies(bundled('feeder33-day'), hours, alone))).toEqual([
      { index: 0, name: 'Best for h00 · h01 and 6 more' },
      { index: 4, name: 'Best for h04' },
      { index: 9, name: 'Today' },
    ]);
  });

  it('finds the switches that differ', () => {
    expect(differingBranches([opening('28 32'), opening('32 37')])).toEqual(['28', '37']);
  });
});

describe('out of sample', () => {
  const sampling = { scenario: 'base', draws: 40, deviation: 0.4, seed: 7 };

  it('does not call a topology that leaves load unfed safe', () => {
    expect(sampleTopology(feeder33, ['1', ...todayOpen(feeder33)], sampling).broken).toBe(sampling.draws);
  });

  it('agrees, draw by draw, with the power flow of a case that has those loads', () => {
    const strict = editCase(feeder33, { type: 'set-limits', limits: { vMinPu: 0.913 } });
    const sampled = sampleTopology(strict, todayOpen(strict), sampling);
    const factors: number[] = [];
    const flows = Array.from(freshDraws(scenarioPowers(strict, 'base'), sampling), ({ p, q }) => {
      factors.push(...strict.buses.flatMap(({ pKw }, i) => (pKw ? [(1000 * p[i]) / pKw] : [])));
      const buses = strict.buses.map((bus, i) => ({ ...bus, pKw: 1000 * p[i], qKvar: 1000 * q[i] }));
      return flow({ ...strict, buses }).scenarios[0];
    });
    flows.forEach(({ lossKw }, draw) => expect(sampled.lossesKw[draw]).toBeCloseTo(lossKw!, 6));
    expect(sampled.broken).toBe(flows.filter(({ violations }) => violations.length > 0).length);
    expect(sampled.broken % 40).toBeGreaterThan(0);
    expect(Math.min(...factors)).toBeCloseTo(0.6, 1);
    expect(Math.max(...factors)).toBeCloseTo(1.4, 1);
  });

  it('takes quantiles over the draws that have a solution', () => {
    expect(spreadOf(Float64Array.of(30, NaN, 0, 100, 10, 20))).toMatchObject({
      meanKw: 32,
      medianKw: 20,
      p25Kw: 10,
      p95Kw: expect.closeTo(86),
    });
    expect(spreadOf(Float64Array.of(NaN))).toBeNull();
  });
});

describe('the price of robustness', () => {
  it('doubles the budget until every load may move', () => {
    expect(doublingBudgets(feeder33, 'base')).toEqual([0, 1, 2, 4, 8, 16, 32]);
  });

  it('marks each change of topology, across a budget without an answer', () => {
    const results = ['32 37', '28 32', null, '28 32'].map((last) =>
      last ? { ...flow(feeder33, { open: opening(last) }), objectiveKw: 200 } : null,
    );
    const points = sweepPoints({ scenario: 'base', deviation: 0.4, budgets: [0, 1, 2, 3] }, results);
    expect(points.map((point) => point?.changed)).toEqual([false, true, undefined, false]);
    expect(points[1]?.priceKw).toBeCloseTo(139.9782 - 139.5513, 3);
  });
});
