/** What a switching plan does to N-1 and to the indices. */
import type { Solver } from '../../lp/solver';
import type { Case, Topology } from '../../model/case';
import { InputError } from '../../model/faults';
import { stateOf } from '../../model/ids';
import { Clock } from '../../run/clock';
import type { CheckOptions } from '../../run/options';
import { reliabilityDataOf } from './data';
import { sharingRestorer } from './front-shared';
import { indicesFrom } from './indices';
import { cutOffBy, effectsOf, isOpenQuestion } from './indices-effects';
import type { Restorer } from './indices-effects';
import { DEFAULT_SWITCHING_HOURS } from './indices-types';
import type { IndexOptions, OutageChange, OutageFigures } from './indices-types';
import { OutageSetting } from './setting';
import type { Stopped } from './types';

export interface ChangeOptions extends Omit<CheckOptions, 'steps'>, IndexOptions {
  /** For both states together. */
  readonly seconds: number;
}

/** The target shares most of today's restorations, and so needs less of the time. */
const TODAY_SHARE = 0.7;

/** A job that has used this much of its time, and is this many times too slow, gives up. */
const TRIAL_SHARE = 0.2;
const TOO_SLOW = 8;
/** On a smaller network a few hard faults take most of the time, so its pace says little. */
const LARGE_BUSES = 500;

function* figuresOf(
  setting: OutageSetting,
  search: Restorer,
  options: IndexOptions,
  job: { readonly seconds: number; readonly stopped: Stopped; readonly onProgress: (share: number) => void },
): Generator<void, OutageFigures | null> {
  const { network, outages } = setting;
  /** By the first branch of each outage: whether the limits keep load dark that has a path. */
  const isLimited = new Map<string, boolean>();
  const restorer: Restorer = function* (_, outage, clock) {
    const { id } = network.case.branches[outage.branch];
    const found = yield* search(setting, outage, clock);
    const isShort = setting.worthOf(found.dark) > setting.worthOf(cutOffBy(outages, outage));
    isLimited.set(id, isShort && isLimited.get(id) !== false);
    return found;
  };
  const [branches, own] = [setting.branchesOf(), new Clock(job.seconds)];
  let isWhole = branches.length === 0;
  const onProgress = (share: number): void => {
    isWhole = share === 1;
    job.onProgress(share);
  };
  // A fault that got no search at all would count as not restored.
  const stopped = (): boolean => job.stopped() || own.interruption !== null;
  const effects = yield* effectsOf(setting, branches, { ...job, restorer, onProgress, stopped });
  if (!isWhole) return null;
  const limited = new Set(effects.filter(({ branch }) => isLimited.get(branch)).map(({ unfed }) => unfed));
  const { saifi, saidiH, caidiH, ensKwh } = indicesFrom(
    network.case,
    stateOf(network, outages.start),
    effects,
    options,
  );
  return {
    faults: effects.length,
    leaveDark: effects.filter(({ unservedKw }) => unservedKw > 0).length,
    limited: effects.filter(({ unfed }) => limited.has(unfed)).length,
    worstKw: effects.reduce((most, { unservedKw }) => Math.max(most, unservedKw), 0),
    unproven: effects.filter(({ status }) => isOpenQuestion(status)).length,
    infeasible: effects.filter(({ status }) => status === 'infeasible').length,
    saifi,
    saidiH,
    caidiH,
    ensKwh,
  };
}

function settingsOf(
  source: Case,
  open: Topology,
  options: CheckOptions,
  solver?: Solver,
): OutageSetting[] | null {
  const { withoutDevices, ...rules } = options;
  try {
    const today = new OutageSetting(withoutDevices ?? source, rules, solver);
    return [
      today,
      new OutageSetting(source, { ...options, open }, solver, withoutDevices ? undefined : today),
    ];
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** From today's state to `open`. It never throws for a plan that could be made. */
export function* outageChangeSteps(
  source: Case,
  open: Topology,
  { seconds, withoutDevices, ...options }: ChangeOptions,
  { stopped: isStopped, solver }: { readonly stopped?: Stopped; readonly solver?: Solver } = {},
): Generator<void, OutageChange> {
  const clock = new Clock(seconds, undefined, isStopped);
  if (clock.interruption) return { status: 'unfinished' };
  const bare = withoutDevices === source ? undefined : withoutDevices;
  const settings = settingsOf(source, open, { ...options, withoutDevices: bare }, solver);
  if (!settings) return { status: 'not-radial' };
  const data = reliabilityDataOf(settings[0].network.case, options);
  const figures: OutageFigures[] = [];
  let [restorer, isHopeless] = [sharingRestorer(settings[0], data), false];
  for (const [k, setting] of settings.entries()) {
    if (k > 0 && bare) restorer = sharingRestorer(setting, data);
    const onProgress = (share: number): void => {
      const used = clock.seconds / seconds;
      isHopeless =
        source.buses.length > LARGE_BUSES &&
        used > TRIAL_SHARE &&
        used > (TOO_SLOW * (k + share)) / settings.length;
    };
    const stopped = (): boolean => isHopeless || clock.interruption !== null;
    const found = yield* figuresOf(setting, restorer, options, {
      seconds: clock.secondsLeft * (k === 0 ? TODAY_SHARE : 1),
      stopped,
      onProgress,
    });
    if (!found) return { status: 'unfinished' };
    figures.push(found);
  }
  const switchingHours = options.switchingHours ?? DEFAULT_SWITCHING_HOURS;
  return { status: 'done', today: figures[0], after: figures[1], switchingHours, defaults: data.defaults };
}
