/** What a search's user should know, though nothing is refused. It goes to stderr. */
import { BASE_SCENARIO, scenarioNames } from '../../core/model/case';
import type { Case, Topology } from '../../core/model/case';
import type { SolveOptions } from '../../core/run/options';
import { percent } from '../../words/common/numbers';
import { warningsOfCrossedTies } from '../../words/crossed-ties';
import { warn } from '../terminal/output';

export function warnOfCrossedTies(source: Case, states: readonly { readonly open: Topology | null }[]): void {
  for (const line of warningsOfCrossedTies(source, states)) warn(`warning: ${line}`);
}

/** Options that are sound, but seldom what was meant. */
export function warnOfSlips(source: Case, options: SolveOptions): void {
  const { objective = 'sum', scenarios, step, steps, deviation = 0, budget } = options;
  const isBaseAlone = (scenarios ?? step ?? steps ?? budget) === undefined;
  if (objective !== 'sum' && isBaseAlone && scenarioNames(source).length > 1)
    warn(
      `warning: --objective ${objective} covers only ${BASE_SCENARIO}. For every scenario, add --scenarios all.`,
    );
  if (deviation > 1)
    warn(`warning: --deviation is a share, so this is ±${percent(deviation, 0)}. For ±40%, give 0.4.`);
}
