import type { ScenarioSummary } from '../../../core/evaluation/limits/report';
import { isFloor } from '../../../core/run/standing';
import type { CaseRun } from '../../../state/runs';
import { atLeast } from '../../../words/claim';
import { fixed, kw, pu } from '../../../words/common/numbers';
import { measureOf } from '../measure';
import { text } from '../full-text';

type Summaries = readonly ScenarioSummary[];
export type BeforeAfterRow = readonly [label: string, before: string, after: string];

const largest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), -Infinity);

/** A run's objective for any topology's flows in its scenarios. NaN where one of them has no power flow. */
export function objectiveOf(
  { options, result }: Pick<CaseRun, 'options' | 'result'>,
  scenarios: Summaries,
): number {
  const losses = scenarios.map(({ lossKw }) => lossKw ?? NaN);
  if (options.objective === 'worst') return largest(losses);
  if (options.objective !== 'regret')
    return losses.reduce((sum, lossKw, index) => sum + (options.weights?.[index] ?? 1) * lossKw, 0);
  const least = new Map(result.references?.map(({ scenario, lossKw }) => [scenario, lossKw]));
  return largest(scenarios.map(({ name }, index) => losses[index] - (least.get(name) ?? NaN)));
}

/** A run's objective with its unit, marked where it is only a lower bound. */
export function objectiveText({ options, result }: Pick<CaseRun, 'options' | 'result'>): string {
  const amount = measureOf(options).amount(result.objectiveKw);
  return atLeast(amount, result.open !== null && isFloor(options, result));
}

export function limitsOf(scenarios: Summaries): { vMinPu: number; broken: number } {
  return {
    vMinPu: scenarios.reduce((low, { vMinPu }) => Math.min(low, vMinPu ?? NaN), Infinity),
    broken: scenarios.reduce(
      (sum, { converged, violations }) => sum + (converged ? violations.length : NaN),
      0,
    ),
  };
}

/** `where` names the scenario, when the run is about more than the flows given. */
export function limitRows(before: Summaries, after: Summaries, where?: string): BeforeAfterRow[] {
  const [was, is] = [limitsOf(before), limitsOf(after)];
  const rows: BeforeAfterRow[] = [[text.figureIn(text.lowestVoltage, where), pu(was.vMinPu), pu(is.vMinPu)]];
  if (was.broken > 0)
    rows.push([text.figureIn(text.brokenLimits, where), fixed(was.broken, 0), fixed(is.broken, 0)]);
  return rows;
}

/** Each scenario's loss; where there are more than `most`, those in which the answer loses most. */
export function scenarioRows(before: Summaries, after: Summaries, most: number): BeforeAfterRow[] {
  const was = new Map(before.map(({ name, lossKw }) => [name, lossKw]));
  const listed =
    after.length > most ? after.toSorted((a, b) => (b.lossKw ?? 0) - (a.lossKw ?? 0)).slice(0, most) : after;
  return listed.map(({ name, lossKw }) => [text.lossIn(name), kw(was.get(name)), kw(lossKw)]);
}
