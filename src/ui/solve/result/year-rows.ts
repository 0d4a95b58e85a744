import { stepNamed } from '../../../core/model/timeline';
import { isFloor } from '../../../core/run/standing';
import type { StepSeries } from '../../../core/studies/year/series';
import type { StepTotals } from '../../../core/studies/year/totals';
import type { CaseRun } from '../../../state/runs';
import { atLeast } from '../../../words/claim';
import { fixed, kw, percent, pu } from '../../../words/common/numbers';
import { hoursText } from '../../../words/year';
import { measureOf } from '../measure';
import { text } from '../full-text';
import { yearText } from '../year-text';
import { objectiveText } from './before-after';
import type { BeforeAfterRow } from './before-after';

export const EXTREME_NAMES = ['peakLossKw', 'vMinPu', 'vMaxPu', 'loading'] as const;

export const EXTREME_TEXT: Record<(typeof EXTREME_NAMES)[number], (value?: number) => string> = {
  peakLossKw: kw,
  vMinPu: pu,
  vMaxPu: pu,
  loading: percent,
};

export interface PricedYear {
  readonly series: StepSeries;
  readonly totals: StepTotals;
}

interface YearObjective {
  /** NaN where a step has no solution. */
  readonly value: number;
  /** It is only a lower bound. */
  readonly floor: boolean;
}

/** A run's objective for any state. A regret is over the steps whose least loss the run has found. */
export function objectiveOver({ options, result }: CaseRun, { series, totals }: PricedYear): YearObjective {
  if (totals.energyKwh === null) return { value: NaN, floor: false };
  if (options.objective === 'worst') return { value: totals.peakLossKw?.value ?? NaN, floor: false };
  if (options.objective !== 'regret') return { value: totals.energyKwh, floor: false };
  const least = new Map(result.references?.map(({ scenario, lossKw }) => [stepNamed(scenario), lossKw]));
  const value = series.steps.reduce(
    (most, step, at) => Math.max(most, series.lossKw[at] - (least.get(step) ?? Infinity)),
    -Infinity,
  );
  return { value, floor: least.size < totals.steps || isFloor(options, result) };
}

/** Today's figures beside the answer's. Those that are not priced yet are dashes. */
export function yearRows(run: CaseRun, today?: PricedYear, after?: PricedYear): BeforeAfterRow[] {
  const { goal, name, amount } = measureOf(run.options);
  const before = today && objectiveOver(run, today);
  const objective: BeforeAfterRow = [
    name,
    atLeast(amount(before?.value), before?.floor ?? false),
    objectiveText(run),
  ];
  if (run.running) return [objective];
  const row = (label: string, read: (totals: StepTotals) => string): BeforeAfterRow => {
    const [was, is] = [today, after].map((year) => (year ? read(year.totals) : fixed(null, 0)));
    return [label, was, is];
  };
  const energy = measureOf({ steps: 'all' });
  return [
    objective,
    ...(goal === 'energy' ? [] : [row(energy.name, ({ energyKwh }) => energy.amount(energyKwh))]),
    ...(goal === 'worst'
      ? []
      : [row(yearText.extremes.peakLossKw, ({ peakLossKw }) => kw(peakLossKw?.value))]),
    row(text.lowestVoltage, ({ vMinPu }) => pu(vMinPu?.value)),
    row(yearText.breachHours, ({ breachHours }) => hoursText(breachHours)),
  ];
}
