/** The year's topology beside those that are best for one loading, each priced at every step. */
import type { Case, Topology } from '../../model/case';
import { selectScenarios } from '../../model/loading';
import { withEnds } from '../../model/state';
import { selectSteps } from '../../model/timeline';
import type { Reason, Status } from '../../run/events';
import type { SolveOptions } from '../../run/options';
import type { SolveResult } from '../../run/result';
import type { SeriesOptions, StepSeries } from './series';
import { extremeSteps, meanCase } from './snapshots';
import { totalsOf } from './totals';
import type { StepTotals } from './totals';

export type YearGoal =
  { readonly kind: 'year' | 'mean' } | { readonly kind: 'peak' | 'sunniest'; readonly step: number };

export type YearOrigin =
  YearGoal | { readonly kind: 'today' } | { readonly kind: 'pin'; readonly name: string };

export interface YearRun {
  readonly goal: YearGoal;
  /** The mean has a case of its own. */
  readonly case: Case;
  readonly options: SolveOptions;
}

export interface YearRow {
  readonly origin: YearOrigin;
  /** Of the search for the row's own goal. Null where there was none, or it has not ended. */
  readonly status: Status | null;
  readonly reason: Reason | null;
  /** Both are null where there is no topology, or it has not been priced. */
  readonly state: StepSeries['state'] | null;
  readonly totals: StepTotals | null;
}

/** The quick runs come first, so that a study that is stopped has the most to show. The default is every step. */
export function planYearRuns(source: Case, { steps = 'all', ...options }: SolveOptions): YearRun[] {
  const chosen = selectSteps(source, steps);
  const { peak, sunniest } = extremeSteps(source, selectScenarios(source, options.scenarios)[0], chosen);
  const at = (kind: 'peak' | 'sunniest', step: number): YearRun => ({
    goal: { kind, step },
    case: source,
    options: { ...options, step },
  });
  return [
    at('peak', peak),
    ...(sunniest === null ? [] : [at('sunniest', sunniest)]),
    { goal: { kind: 'mean' }, case: meanCase(source, chosen), options: { ...options, step: 1 } },
    { goal: { kind: 'year' }, case: source, options: { ...options, steps } },
  ];
}

/** Of a study's options, those under which its states are priced. */
export function pricingOf(options: SolveOptions, open?: Topology): SeriesOptions {
  const { steps, scenarios, vMinPu, vMaxPu, limits, switchable, lock, controls } = options;
  return { steps, scenarios, vMinPu, vMaxPu, limits, switchable, lock, controls, open };
}

/** A run's answer as a list for `open`; null if it has none. */
export function answerOf(result: Pick<SolveResult, 'open' | 'openEnds'> | null): Topology | null {
  return result?.open ? withEnds({ open: result.open, openEnds: result.openEnds }) : null;
}

export function yearRow(origin: YearOrigin, result: SolveResult | null, series: StepSeries | null): YearRow {
  return {
    origin,
    status: result?.status ?? null,
    reason: result?.reason ?? null,
    state: series?.state ?? null,
    totals: series && totalsOf(series),
  };
}

const ROW_ORDER: readonly YearOrigin['kind'][] = ['year', 'peak', 'sunniest', 'mean', 'today', 'pin'];

export function inRowOrder<Row extends Pick<YearRow, 'origin'>>(rows: readonly Row[]): Row[] {
  return rows.toSorted((a, b) => ROW_ORDER.indexOf(a.origin.kind) - ROW_ORDER.indexOf(b.origin.kind));
}

/** How much more a row loses than the year's topology. Null unless both have an energy, and the row is radial. */
export function extraKwhOf(rows: readonly YearRow[], { totals, state }: YearRow): number | null {
  const least = rows.find(({ origin }) => origin.kind === 'year')?.totals?.energyKwh ?? null;
  const own = totals?.energyKwh ?? null;
  return least === null || own === null || !state?.radial ? null : own - least;
}
