/** One fault: what it does, the best restoration, and the steps to it. */
import type { Solver } from '../../lp/solver';
import { searchRestoration } from '../../methods/restore/restore';
import type { Case } from '../../model/case';
import { busIds, stateOf } from '../../model/ids';
import { Clock } from '../../run/clock';
import type { RestoreAnswer } from '../../run/restoration';
import type { Outage } from '../../topology/outage';
import { checkState, passes } from './check';
import { hindrancesOf } from './hindrances';
import { searchByPricing } from './phases';
import { OutageSetting } from './setting';
import { stepsTo } from './steps';
import type { Restoration, RestoreOptions, Stopped } from './types';

/** The search alone, in indices, for studies that need only what stays dark. */
export function searchOutage(
  setting: OutageSetting,
  outage: Outage,
  clock: Clock,
): Generator<void, RestoreAnswer> {
  const { network, loadings, worth, options } = setting;
  const task = { network, loadings, outage, worth, maxSwitchings: options.maxSwitchings ?? Infinity, clock };
  if (network.case.circuit) return searchByPricing(task, setting.pricer);
  return searchRestoration({ ...task, solver: setting.solver });
}

/** The restoration after a fault on a closed branch. `brief` leaves out the steps. */
export function* restorationOf(
  setting: OutageSetting,
  e: number,
  clock: Clock,
  brief: boolean = false,
): Generator<void, Restoration> {
  const { network, outages } = setting;
  const outage = setting.outageAt(e);
  const answer: RestoreAnswer = outage
    ? yield* searchOutage(setting, outage, clock)
    : { status: 'optimal', decision: null, bound: 0 };
  const reason = clock.interruption ?? 'not-exhaustive';
  const reset = outage?.state ?? outages.start;
  const decision = answer.decision ?? reset;
  const check = checkState(setting.pricer, decision);
  const dark = outages.darkIn(decision);
  const unservedWeighted = setting.worthOf(dark);
  // A search without time may not have priced the reset, which is the best if its bound says so.
  const ofReset = unservedWeighted <= answer.bound * (1 + 1e-9) ? 'optimal' : 'feasible';
  const status = answer.status === 'unknown' && passes(check) ? ofReset : answer.status;
  const { branch, ...report } = setting.reportOf(e, outage);
  const isHurried = network.case.circuit !== undefined && reason !== 'not-exhaustive';
  const isOpenQuestion = status === 'feasible' || status === 'unknown';
  return {
    branch,
    status,
    ...(isOpenQuestion && { reason }),
    unservedKw: setting.kwOf(dark),
    unservedWeighted,
    boundWeighted: isOpenQuestion ? Math.min(unservedWeighted, answer.bound) : unservedWeighted,
    unfed: busIds(network, dark),
    switchings: decision.closed.filter(
      (closed, k) => closed !== reset.closed[k] || (!closed && decision.parted[k] !== reset.parted[k]),
    ).length,
    ...stateOf(network, decision),
    ...check,
    hindrances: outage && passes(check) ? hindrancesOf(setting, outage, decision, isHurried) : [],
    ...report,
    steps: outage && !brief ? yield* stepsTo(setting, outage, decision, check) : [],
  };
}

/** Restores one fault. It pauses often, and once `stopped` says so it ends with the best so far. */
export function* restoreSteps(
  source: Case,
  fault: string,
  options: RestoreOptions = {},
  stopped?: Stopped,
  solver?: Solver,
): Generator<void, Restoration> {
  const clock = new Clock(options.timeLimitSeconds ?? Infinity, undefined, stopped);
  const setting = new OutageSetting(source, options, solver);
  const [e] = setting.branchesOf([fault]);
  return yield* restorationOf(setting, e, clock);
}
