import { describe, expect, it } from 'vitest';
import { todayOpen } from '../../src/core/model/case';
import { editCase } from '../../src/core/model/editCase';
import { planComparison } from '../../src/core/study/plan';
import { isBest, lossTable, priceRow } from '../../src/core/study/table';
import { bundled } from '../support/cases';

const feeder33 = bundled('feeder33');

describe('the comparison', () => {
  it('plans all scenarios together and each alone', () => {
    const runs = (...scenarios: string[]) =>
      planComparison(scenarios).runs.map((run) => run.options.scenarios);
    expect(runs('s1', 's2')).toEqual([['s1', 's2'], ['s1'], ['s2']]);
    expect(runs('s1')).toEqual([['s1']]);
  });

  it('uses the method that proves its answer at any size', () => {
    expect(planComparison(['s1', 's2']).runs.map((run) => run.options.method)).toEqual(
      Array(3).fill('benders'),
    );
  });

  it('gives the losses of the dissertation’s Table 4.7', () => {
    const rows = ['28 32', '32 37', '31 37', '28 31'].map((open) =>
      priceRow(feeder33, `7 9 14 ${open}`.split(' '), ['base', 's1', 's2']),
    );
    [446.8378, 452.3627, 451.1754, 448.7998].forEach((sum, row) =>
      expect(rows[row].sum.lossKw).toBeCloseTo(sum, 3),
    );
    const table = lossTable([null, ...rows]);
    [139.5513, 178.701, 118.6418].forEach((loss, column) =>
      expect(table.leastKw[column]).toBeCloseTo(loss, 3),
    );
    expect(rows.map((row) => isBest(row.sum, table.leastSumKw))).toEqual([true, false, false, false]);
  });

  it('never marks as best a topology that is meshed or breaks a limit', () => {
    const strict = editCase(feeder33, { type: 'set-limits', limits: { vMinPu: 0.94 } });
    const rows = [[], ['7', '9', '14', '32', '37'], ['7', '9', '14', '28', '32'], todayOpen(strict)].map(
      (open) => priceRow(strict, open, ['base']),
    );
    const { leastKw } = lossTable(rows);
    expect(rows.map((row) => isBest(row.cells[0], leastKw[0]))).toEqual([false, false, true, false]);
  });
});
