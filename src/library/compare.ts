/** The standard study as the library and the command line offer it: what to solve, and the answer in words. */
import { scenarioNames } from '../core/model/case';
import type { Case } from '../core/model/case';
import { refuse } from '../core/model/faults';
import { closedOf } from '../core/model/ids';
import { selectScenarios } from '../core/model/loading';
import { NO_LIST } from '../core/run/options';
import type { SolveOptions } from '../core/run/options';
import { problemOf } from '../core/run/problem';
import type { SolveResult } from '../core/run/result';
import { compareTopologies } from '../core/studies/compare/compare';
import type { Comparison, Pin } from '../core/studies/compare/compare';
import type { Conclusion } from '../core/studies/compare/conclusion';
import { planComparison } from '../core/studies/compare/plan';
import type { Goal } from '../core/studies/compare/plan';
import { scorePins } from '../core/studies/compare/scores';
import type { PinScore } from '../core/studies/compare/scores';
import { describeConclusion } from '../words/study';

/** `scenarios` is all of them by default, and `timeLimitSeconds` holds for each run. */
export interface CompareOptions extends Pick<
  SolveOptions,
  | 'limits'
  | 'switchable'
  | 'controls'
  | 'step'
  | 'scenarios'
  | 'vMinPu'
  | 'vMaxPu'
  | 'method'
  | 'lock'
  | 'maxSwitchings'
  | 'gap'
  | 'timeLimitSeconds'
  | 'threads'
> {
  /** Further topologies to list beside the study's own, and to score. `readPins` reads them from text. */
  readonly pins?: readonly Pin[];
}

export interface Study extends Comparison {
  readonly conclusion: Conclusion & { readonly message: string };
  /** Each pin against each optimum. Absent without pins. */
  readonly scores?: readonly PinScore[];
}

export interface PreparedStudy {
  readonly runs: readonly { readonly goal: Goal; readonly options: SolveOptions }[];
  /** The study from the results of the first runs, or of all. */
  readonly finish: (results: readonly SolveResult[]) => Study;
}

/** Throws InputError, so that a slip is not found only after the long runs. */
export function prepareStudy(source: Case, { pins = [], ...given }: CompareOptions): PreparedStudy {
  const options: SolveOptions = { ...given, ...NO_LIST };
  if (options.steps !== undefined) refuse({ code: 'not-with-steps', place: { field: 'compare' } });
  const scenarios = options.scenarios ? selectScenarios(source, options.scenarios) : scenarioNames(source);
  const { network } = problemOf(source, { ...options, scenarios });
  for (const { open } of pins) closedOf(network, open, 'pins');
  const { runs } = planComparison(scenarios, options.method);
  return {
    runs: runs.map(({ goal, options: own }) => ({ goal, options: { ...options, ...own } })),
    finish: (results) => {
      const outcomes = runs.map(({ goal }, k) => ({ goal, result: results.at(k) ?? null }));
      const { conclusion, ...table } = compareTopologies(source, scenarios, outcomes, { ...options, pins });
      return {
        ...table,
        conclusion: { ...conclusion, message: describeConclusion(conclusion, options) },
        ...(pins.length > 0 && { scores: scorePins(table) }),
      };
    },
  };
}
