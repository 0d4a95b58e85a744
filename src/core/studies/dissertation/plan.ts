/** The runs that reproduce the dissertation. */
import { BASE_SCENARIO } from '../../model/case';
import type { SolveOptions } from '../../run/options';
import { DISSERTATION_CASES, PUBLISHED } from './published';
import type { DissertationCase } from './published';

export interface DissertationRun {
  readonly key: string;
  readonly case: DissertationCase;
  readonly options: SolveOptions;
  /** It takes minutes, and so is made only on request. */
  readonly slow: boolean;
}

/** The scenarios of a case for which the dissertation gives none. */
export const OWN_SCENARIOS: readonly string[] = [BASE_SCENARIO, 's1', 's2'];

const SLOW_ITERATIONS = 100;

export function runKey(
  name: DissertationCase,
  method: 'benders' | 'ferreira',
  scenarios: readonly string[] = [BASE_SCENARIO],
): string {
  return `${name} ${method} ${scenarios.join('+')}`;
}

function runsOf(name: DissertationCase): DissertationRun[] {
  const { robust, steps, run } = PUBLISHED[name];
  const planned = (
    method: 'benders' | 'ferreira',
    scenarios: readonly string[],
    more: SolveOptions = {},
    slow = false,
  ): DissertationRun => ({
    key: runKey(name, method, scenarios),
    case: name,
    options: { method, scenarios, ...more },
    slow,
  });
  const alone = new Set([BASE_SCENARIO, ...(robust?.scenarios ?? [])]);
  return [
    ...[...alone].map((scenario) => planned('benders', [scenario])),
    planned('benders', robust?.scenarios ?? OWN_SCENARIOS),
    planned('ferreira', [BASE_SCENARIO], { start: steps?.[0].open }, run.iterations > SLOW_ITERATIONS),
    ...(robust ? [planned('ferreira', robust.scenarios)] : []),
  ];
}

/** The proofs are quick and go first. No run depends on another. */
export function planDissertation(names: readonly DissertationCase[] = DISSERTATION_CASES): DissertationRun[] {
  const rank = ({ options, slow }: DissertationRun): number =>
    Number(options.method === 'ferreira') + Number(slow);
  return names.flatMap(runsOf).toSorted((a, b) => rank(a) - rank(b));
}
