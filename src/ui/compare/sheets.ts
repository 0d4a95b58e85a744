import type { Comparison } from '../../core/study/compare';
import type { SweepPoint } from '../../core/study/sweep';
import { withEnds } from '../../core/model/state';
import type { Sample } from '../../state/sample';
import type { Sweep } from '../../state/sweep';
import { describeOpen, describeOrigin } from '../../words/study';
import type { CsvRows } from '../export/csv';
import { text } from './text';

export const TOTALS = ['sumKw', 'worstKw', 'regretKw'] as const;
export const SPREAD = ['meanKw', 'p95Kw', 'mostKw'] as const;

export function comparisonSheet({ scenarios, rows }: Comparison): CsvRows {
  return [
    [
      text.topology,
      text.open,
      text.claim,
      text.brokenColumn,
      ...scenarios.map(text.lossIn),
      ...TOTALS.map((total) => text.totals[total]),
      ...scenarios.map(text.regretIn),
    ],
    ...rows.map(({ origin, status, losses }) => [
      describeOrigin(origin),
      losses && describeOpen(withEnds(losses)),
      status && text.statuses[status],
      losses && scenarios.filter((_, s) => !losses.cells[s].admissible).join(', '),
      ...scenarios.map((_, s) => losses?.cells[s].lossKw),
      ...TOTALS.map((total) => losses?.[total]),
      ...scenarios.map((_, s) => losses?.regretsKw[s]),
    ]),
  ];
}

export function sampleSheet({ results, sampling }: Sample, names: readonly string[]): CsvRows {
  return [
    [
      text.topology,
      text.open,
      ...SPREAD.map((key) => text.spread[key]),
      text.draws,
      text.brokenDraws,
      text.unsolvedDraws,
    ],
    ...results.map(({ open, spread, broken, unsolved }, index) => [
      names[index],
      describeOpen(open),
      ...SPREAD.map((key) => spread?.[key]),
      sampling.draws,
      broken,
      unsolved,
    ]),
  ];
}

export function drawsSheet({ results, sampling }: Sample, names: readonly string[]): CsvRows {
  return [
    [text.draw, ...names.map(text.inKw)],
    ...Array.from({ length: sampling.draws }, (_, draw) => [
      draw + 1,
      ...results.map(({ lossesKw }) => lossesKw[draw]),
    ]),
  ];
}

export function sweepSheet({ plan, runs }: Sweep, points: readonly (SweepPoint | null)[]): CsvRows {
  return [
    [text.budget, text.open, text.claim, text.nominalKw, text.totals.worstKw, text.price],
    ...runs.map(({ result }, index) => {
      const point = points[index];
      return [
        plan.budgets[index],
        point && describeOpen(point.open),
        result && text.statuses[result.status],
        point?.nominalKw,
        point?.worstKw,
        point?.priceKw,
      ];
    }),
  ];
}
