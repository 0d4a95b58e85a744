import type { FlowResult } from '../core/evaluation/limits/report';
import type { Case } from '../core/model/case';
import { withAllSwitchable } from '../core/model/switchable';
import { feederBalances } from '../core/studies/feeders';
import type { FeederBalance } from '../core/studies/feeders';
import { feedersOf as find } from '../core/topology/feeders';
import type { Feeder } from '../core/topology/feeders';
import { worded } from '../words/faults';
import { requireSound } from './sound';

/** The lines that leave the sources and the substations' busbars. Throws InputError. */
export function feedersOf(source: Case): readonly Feeder[] {
  worded(() => requireSound(source));
  return find(source);
}

function sameIds(
  one: readonly { readonly id: string }[],
  other: readonly { readonly id: string }[],
): boolean {
  return one.length === other.length && one.every(({ id }, k) => id === other[k].id);
}

/** What `flow` gave for this case, by feeder, for each of its scenarios. Throws InputError, or RangeError for another case's flow. */
export function feederFlows(source: Case, result: FlowResult): FeederBalance[] {
  worded(() => requireSound(source));
  const solved = result.scenarios.find(({ converged }) => converged);
  // With `switchable: 'all'` a flow also has the lines that are out of service.
  const priced =
    solved && solved.branches.length > source.branches.length ? withAllSwitchable(source) : source;
  if (solved && !(sameIds(solved.buses, priced.buses) && sameIds(solved.branches, priced.branches)))
    throw new RangeError('The power flow is not of this case: their buses or branches differ.');
  return feederBalances(priced, result);
}
