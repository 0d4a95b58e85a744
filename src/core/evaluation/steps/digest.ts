/** What is said of a state over many steps. */
import type { Loading } from '../../model/loading';
import type { ScenarioSummary } from '../limits/report';
import { excessOf } from '../limits/violations';

/** How many steps a run or a flow is over, and how long they last in all. */
export interface StepSpan {
  readonly steps: number;
  readonly hours: number;
}

/** While it searches, a run over more steps than this reports only the notable ones. */
export const MOST_REPORTED_STEPS = 200;

export function spanOf(loadings: readonly Loading[]): StepSpan {
  return { steps: loadings.length, hours: loadings.reduce((sum, { hours = 1 }) => sum + hours, 0) };
}

/** The energy lost over some steps; null if any has no solution. Nothing where the loadings are not steps. */
export function energyOf(
  loadings: readonly Loading[],
  summaries: readonly ScenarioSummary[],
): { readonly energyKwh?: number | null } {
  if (loadings[0].step === undefined) return {};
  const energyKwh = summaries.reduce(
    (sum, { lossKw }, s) => sum + (loadings[s].hours ?? 1) * (lossKw ?? NaN),
    0,
  );
  return { energyKwh: Number.isNaN(energyKwh) ? null : energyKwh };
}

const MEASURES: readonly ((summary: ScenarioSummary) => number)[] = [
  ({ lossKw }) => lossKw ?? Infinity,
  ({ vMinPu }) => -(vMinPu ?? 0),
  ({ vMaxPu }) => vMaxPu ?? 0,
  ({ violations: [worst], lossKw }) =>
    worst ? excessOf(worst.value, worst.limit) : -1 / (1 + (lossKw ?? 0)),
];

/** Of many steps: those of the highest loss, the lowest and highest voltage, and the worst breach. Else all. */
export function notableOf(
  loadings: readonly Loading[],
  summaries: readonly ScenarioSummary[],
): readonly ScenarioSummary[] {
  if (loadings[0].step === undefined || summaries.length <= MOST_REPORTED_STEPS) return summaries;
  return mostNotable(summaries);
}

export function mostNotable(summaries: readonly ScenarioSummary[]): ScenarioSummary[] {
  return [
    ...new Set(MEASURES.map((measure) => summaries.reduce((a, b) => (measure(b) > measure(a) ? b : a)))),
  ];
}
