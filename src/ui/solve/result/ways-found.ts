import type { CaseRun } from '../../../state/runs';
import { sameProblem } from '../findings';
import { text } from '../full-text';
import { waysOf } from '../ways';

export const WAYS = ['switching', 'devices', 'both'] as const;

/** Less than this shows as 0.00 kW. */
const SAME_KW = 0.005;

/** The ended runs of `WAYS`, or null unless there is one of each. Regrets have no common origin to compare from. */
export function runsOfWays(both: CaseRun, runs: readonly CaseRun[]): CaseRun[] | null {
  const { capacitors, generators, maxSwitchings, objective } = both.options;
  if (!(capacitors || generators) || maxSwitchings === 0 || objective === 'regret') return null;
  const ended = [...runs, both].filter((run) => !run.running && !run.failure);
  const found = waysOf(both.options).flatMap(
    (options) => ended.findLast((run) => sameProblem(run, { ...both, options })) ?? [],
  );
  return found.length === WAYS.length ? found : null;
}

/** From the savings of `WAYS`. */
export function verdictOf(
  [switching, devices, both]: readonly number[],
  amount: (kw: number) => string,
): string {
  const better = switching >= devices ? 'switching' : 'devices';
  const beyond = both - Math.max(switching, devices);
  if (beyond < SAME_KW) return text.devices.noGain(better);
  const overlap = switching + devices - both;
  const together = text.devices.together(amount(both), amount(beyond), better);
  if (Math.abs(overlap) < SAME_KW) return together;
  return `${together} ${text.devices[overlap > 0 ? 'overlap' : 'synergy'](amount(Math.abs(overlap)))}`;
}
