import type { Case } from '../model/case';
import { DEVICE_KINDS, placedSites } from '../model/devices';
import type { DeviceKind } from '../model/devices';
import { isSwitched, switchingsOf } from '../model/decision';
import type { Decision } from '../model/decision';
import { refuse, refuseAll } from '../model/faults';
import { readState } from '../model/ids';
import type { Network } from '../model/network';
import { needsBalanced } from '../model/phases';
import { objectiveOf } from './objective-options';
import type { Objective } from '../evaluation/objective';
import type { MovedLimit } from '../evaluation/limits/report';
import { SwitchSpace } from '../topology/space';
import type { Reference } from './events';
import { checkMagnitudes } from './magnitudes';
import { DEFAULT_GAP, MOST_THREADS } from './options';
import type { BudgetCuts, SolveOptions } from './options';
import { withSites } from './placement';
import type { MostPlaced } from './placement';
import { prepare } from './prepare';
import { shortlistOf } from './shortlist';
import type { Shortlist } from './shortlist';
import { checkCount, checkNumber } from '../model/option-checks';

/** What a method is asked: options checked, and compiled to indices. */
export interface Problem extends Objective {
  readonly network: Network;
  readonly space: SwitchSpace;
  readonly movedLimits?: readonly MovedLimit[];
  /** For `regret`: the losses that the objective's offsets are. */
  readonly references?: readonly Reference[];
  /** Where its loadings are only some of the job's: their places there. */
  readonly places?: readonly number[];
  readonly maxSwitchings: number;
  readonly mostPlaced: MostPlaced;
  /** The state that the user asked to start from, if any. */
  readonly start: Decision | null;
  readonly multiCut: boolean;
  readonly budgetCuts: BudgetCuts;
  readonly shortlist?: Shortlist;
  readonly gap: number;
  /** Where it is set, the gap in kW, in place of a share of LS. */
  readonly gapKw?: number;
  readonly timeLimitSeconds: number;
}

export function problemOf(source: Case, options: SolveOptions): Problem {
  if (options.budget !== undefined) needsBalanced(source, 'budget', 'budget');
  for (const field of ['capacitors', 'generators'] as const)
    if (options[field]) needsBalanced(source, 'devices', field);
  const prepared = prepare(source, options, 'merged');
  const { network, loadings, mostPlaced } = withSites(prepared.network, prepared.loadings, options);
  checkNumber('max-switchings', options.maxSwitchings, 'whole');
  checkNumber('gap', options.gap, 'not-negative');
  checkNumber('time-limit', options.timeLimitSeconds, 'positive');
  checkCount('threads', options.threads, MOST_THREADS);
  const start = options.start ? readState(network, options.start, 'start').decision : null;
  refuseAll(
    network.case.branches
      .filter(
        (_, e) => start && !network.movable[e] && isSwitched(network, e, start.closed[e], start.parted[e]),
      )
      .map(({ id }) => ({ code: 'start-moves-fixed', branch: id, place: { field: 'start' } })),
  );
  const { maxSwitchings = Infinity, gap = DEFAULT_GAP, timeLimitSeconds = Infinity } = options;
  const objective = objectiveOf(network, loadings, options);
  checkMagnitudes(network.case, options);
  if (objective.budget && prepared.movedLimits)
    refuse({ code: 'budget-no-worse', place: { field: 'limits' } });
  return {
    network,
    ...objective,
    space: new SwitchSpace(network),
    movedLimits: prepared.movedLimits,
    maxSwitchings,
    mostPlaced,
    start,
    multiCut: options.multiCut === true,
    budgetCuts: options.budgetCuts ?? 'ccg',
    shortlist: shortlistOf(options),
    gap,
    timeLimitSeconds,
  };
}

/** Whether a decision places no more devices, and needs no more switchings from today's state, than are allowed. */
export function withinReach({ network, maxSwitchings, mostPlaced }: Problem, decision: Decision): boolean {
  const tooMany = (kind: DeviceKind): boolean =>
    placedSites(network, decision).filter((site) => site.kind === kind).length > mostPlaced[kind];
  if (network.sites.length > 0 && DEVICE_KINDS.some(tooMany)) return false;
  return maxSwitchings === Infinity || switchingsOf(network, decision) <= maxSwitchings;
}
