/** A state's summaries at every step, for `flow` and for the end of `solve`. */
import type { FlowResult, ScenarioSummary } from '../../evaluation/limits/report';
import type { StepSpan } from '../../evaluation/steps/digest';
import type { Case } from '../../model/case';
import type { SolveOptions } from '../../run/options';
import type { SolveResult } from '../../run/result';
import { answerOf, pricingOf } from './compare';
import { stepReader } from './reader';
import { columnsOf } from './series';
import type { SeriesOptions } from './series';
import { totalsOf } from './totals';
import type { StepTotals } from './totals';

/** What `steps` adds to a power flow. */
export interface OverSteps {
  readonly span: StepSpan;
  /** Null if any step has no solution. */
  readonly energyKwh: number | null;
  readonly totals: StepTotals;
}

/** Its scenarios have no buses or branches, so that its size does not grow with the network's times the steps. */
export function flowOverSteps(source: Case, options: SeriesOptions): FlowResult & OverSteps {
  const reader = stepReader(source, options);
  const readings = reader.loadings.map(reader.read);
  const totals = totalsOf(columnsOf(readings));
  const movedLimits = reader.movedLimits();
  return {
    ...reader.state,
    span: { steps: totals.steps, hours: totals.hours },
    energyKwh: totals.energyKwh,
    totals,
    ...(movedLimits && { movedLimits }),
    scenarios: readings.map(({ summary }) => Object.assign(summary, { buses: [], branches: [] })),
  };
}

/** How to price a run's answer, with its devices. Null where it has none. */
export function answerPricing(options: SolveOptions, result: SolveResult): SeriesOptions | null {
  const open = answerOf(result);
  const { generatorOutput } = options;
  return open && { ...pricingOf(options, open), placements: result.placements, generatorOutput };
}

/** A run over many steps reports only its notable ones. This is its result with them all. */
export function* withEveryStep<Result extends SolveResult>(
  source: Case,
  options: SolveOptions,
  result: Result,
): Generator<void, Result> {
  const pricing = answerPricing(options, result);
  if (!pricing || !result.span || result.scenarios.length === result.span.steps) return result;
  yield;
  const { loadings, read } = stepReader(source, pricing);
  const scenarios: ScenarioSummary[] = [];
  for (const loading of loadings) {
    yield;
    scenarios.push(read(loading).summary);
  }
  return { ...result, scenarios };
}
