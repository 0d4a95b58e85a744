/** The comparison over a case's steps, as the library and the command line offer it. */
import type { StepSpan } from '../core/evaluation/steps/digest';
import { spanOf } from '../core/evaluation/steps/digest';
import type { Case, Topology } from '../core/model/case';
import { closedOf } from '../core/model/ids';
import { NO_LIST } from '../core/run/options';
import { problemOf } from '../core/run/problem';
import type { SolveResult } from '../core/run/result';
import {
  answerOf,
  extraKwhOf,
  inRowOrder,
  planYearRuns,
  pricingOf,
  yearRow,
} from '../core/studies/year/compare';
import type { YearRow, YearRun } from '../core/studies/year/compare';
import { seriesOf } from '../core/studies/year/series';
import type { StepSeries } from '../core/studies/year/series';
import type { StepChoice } from '../core/model/timeline';
import { describeYearVerdict } from '../words/year';
import type { CompareOptions } from './compare';

export interface YearCompareOptions extends Omit<CompareOptions, 'step'> {
  /** The default is all of them. */
  readonly steps?: StepChoice;
}

export interface YearStudy {
  readonly schemaVersion: 1;
  readonly span: StepSpan;
  /** The year's topology, those for the peak, the sunniest step and the mean, today's state, and the pins. */
  readonly rows: readonly (YearRow & { readonly extraKwh: number | null })[];
  readonly conclusion: { readonly message: string };
}

export interface PreparedYearStudy {
  readonly runs: readonly YearRun[];
  /** The study from the results of the first runs, or of all. */
  readonly finish: (results: readonly SolveResult[]) => YearStudy;
}

/** Throws InputError, so that a slip is not found only after the long runs. */
export function prepareYearStudy(
  source: Case,
  { pins = [], ...given }: YearCompareOptions,
): PreparedYearStudy {
  const options = { ...given, ...NO_LIST, steps: given.steps ?? 'all' };
  const { network, loadings } = problemOf(source, options);
  const span = spanOf(loadings);
  for (const { open } of pins) closedOf(network, open, 'pins');
  const runs = planYearRuns(source, options);
  const priced = new Map<string | undefined, StepSeries>();
  function price(open?: Topology): StepSeries {
    const key = open && JSON.stringify(open);
    const series = priced.get(key) ?? seriesOf(source, pricingOf(options, open));
    priced.set(key, series);
    return series;
  }
  function finish(results: readonly SolveResult[]): YearStudy {
    const rows = inRowOrder([
      ...runs.map(({ goal }, k) => {
        const result = results.at(k) ?? null;
        const open = answerOf(result);
        return yearRow(goal, result, open && price(open));
      }),
      yearRow({ kind: 'today' }, null, price()),
      ...pins.map(({ name, open }) => yearRow({ kind: 'pin', name }, null, price(open))),
    ]);
    return {
      schemaVersion: 1,
      span,
      rows: rows.map((row) => Object.assign({}, row, { extraKwh: extraKwhOf(rows, row) })),
      conclusion: { message: describeYearVerdict(rows) },
    };
  }
  return { runs, finish };
}
