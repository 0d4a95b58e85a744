import type { Comparison } from '../../core/studies/compare/compare';
import type { Attempt } from '../../core/run/attempt';
import type { SweepPoint } from '../../core/studies/compare/sweep';
import { withEnds } from '../../core/model/state';
import type { Sample } from '../../state/sample';
import { claimOf } from '../../words/claim';
import { describeOpen, describeOrigin, describeRegrets } from '../../words/study';
import type { CsvRows } from '../export/csv';
import { text } from './text';

export const TOTALS = ['sumKw', 'worstKw', 'regretKw'] as const;
export const SPREAD = ['meanKw', 'p95Kw', 'mostKw'] as const;

/** `runs` are those of the first rows. */
export function comparisonSheet(comparison: Comparison, runs: readonly Attempt[]): CsvRows {
  const { scenarios, rows } = comparison;
  const claims = runs.map(claimOf);
  const stale = runs.some((run) => run.stale) ? text.stale : '';
  return [
    [
      text.topology,
      text.open,
      text.claim,
      text.brokenColumn,
      ...scenarios.map(text.lossIn),
      ...TOTALS.map((total) => text.totals[total]),
      ...scenarios.map(text.regretIn),
      text.wholeClaim,
    ],
    ...rows.map(({ origin, losses }, k) => [
      describeOrigin(origin),
      losses && describeOpen(withEnds(losses)),
      claims.at(k)?.brief,
      losses && scenarios.filter((_, s) => !losses.cells[s].admissible).join(', '),
      ...scenarios.map((_, s) => losses?.cells[s].lossKw),
      ...TOTALS.map((total) => losses?.[total]),
      ...scenarios.map((_, s) => losses?.regretsKw[s]),
      stale || [...(claims.at(k)?.sentences ?? []), describeRegrets(comparison)].join(' ').trim(),
    ]),
  ];
}

export function sampleSheet(
  { results, sampling }: Sample,
  names: readonly string[],
  stale: boolean,
): CsvRows {
  return [
    [
      text.topology,
      text.open,
      ...SPREAD.map((key) => text.spread[key]),
      text.draws,
      text.brokenDraws,
      text.unsolvedDraws,
      text.wholeClaim,
    ],
    ...results.map(({ open, spread, broken, unsolved }, index) => [
      names[index],
      describeOpen(open),
      ...SPREAD.map((key) => spread?.[key]),
      sampling.draws,
      broken,
      unsolved,
      stale ? text.staleResult : text.estimated(sampling),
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

export function sweepSheet(runs: readonly Attempt[], points: readonly (SweepPoint | null)[]): CsvRows {
  return [
    [text.budget, text.open, text.claim, text.nominalKw, text.totals.worstKw, text.price, text.wholeClaim],
    ...runs.map((run, index) => {
      const { brief, sentences } = claimOf(run);
      const point = points[index];
      return [
        run.options.budget,
        point && describeOpen(point.open),
        brief,
        point?.nominalKw,
        point?.worstKw,
        point?.priceKw,
        sentences.join(' '),
      ];
    }),
  ];
}
