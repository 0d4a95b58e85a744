/** N-1: every fault in turn. */
import type { Solver } from '../../lp/solver';
import type { Case } from '../../model/case';
import { branchIds, stateOf } from '../../model/ids';
import { Clock } from '../../run/clock';
import { restorationOf } from './restore';
import { OutageSetting } from './setting';
import type { Restoration, RestoreAllOptions, RestoreResult, Stopped } from './types';

/** Most faults end early, so each may take up to this many even shares of the time that is left. */
const SHARES = 4;
/** Where more than this share of the searches run out of time, none will be left for a second try. */
const HELD_SHARE = 0.2;
/** What a fault is given even when no time is left. */
const LEAST_SECONDS = 0.002;

/** The seconds for the next of so many searches. */
export function shareOfTime(secondsLeft: number, searchesLeft: number): number {
  return Math.max(LEAST_SECONDS, (secondsLeft * SHARES) / (Math.max(1, searchesLeft) + SHARES - 1));
}

/** Some closed branches, in groups whose faults do the same and so share a search. */
export function groupsOf({ outages }: OutageSetting, branches: readonly number[]): number[][] {
  const dead = branches.filter((e) => !outages.isLive(e));
  return [...outages.alike(branches), ...(dead.length > 0 ? [dead] : [])];
}

/** The faults dealt into at most `count` lists, each to be given as `faults`. Those that share a search stay together. */
export function splitFaults(source: Case, options: RestoreAllOptions, count: number): string[][] {
  const setting = new OutageSetting(source, options);
  const groups = groupsOf(setting, setting.branchesOf(options.faults));
  return Array.from({ length: Math.min(count, groups.length) }, (_, part) =>
    branchIds(setting.network, groups.filter((_group, k) => k % count === part).flat()),
  );
}

/** Restorations that came in any order, as the job's result. */
export function resultOf(
  setting: OutageSetting,
  faults: readonly Restoration[],
  asked: number,
): RestoreResult {
  const { network, outages } = setting;
  const placeOf = ({ branch }: Restoration): number => network.branchIndex.get(branch) ?? 0;
  return {
    schemaVersion: 1,
    start: stateOf(network, outages.start),
    faults: faults.toSorted((a, b) => placeOf(a) - placeOf(b)),
    asked,
  };
}

/** One search, as the restoration of each fault in its group. */
function* restoreGroup(
  setting: OutageSetting,
  group: readonly number[],
  clock: Clock,
  brief?: boolean,
): Generator<void, Restoration[]> {
  const shared = yield* restorationOf(setting, group[0], clock, brief);
  return branchIds(setting.network, group).map((branch) => Object.assign({}, shared, { branch }));
}

/** The restorations of the faults that share one search. */
export interface RestoredGroup {
  readonly group: number;
  readonly faults: readonly Restoration[];
}

/** How one thread gets its searches and its time. */
export interface GroupTurns {
  /** The place of the next group that no thread has taken. */
  readonly take: () => number;
  readonly threads: number;
  readonly secondsLeft: () => number;
  readonly stopped?: Stopped;
  readonly brief?: boolean;
}

function isBetter(one: Restoration, other: Restoration): boolean {
  const hasState = ({ status }: Restoration): number => Number(status !== 'unknown');
  const gain =
    hasState(one) - hasState(other) ||
    other.unservedWeighted - one.unservedWeighted ||
    other.switchings - one.switchings;
  return gain >= 0;
}

/** A balanced search that runs out of its share is held back, and made again if the others leave it twice the time. */
export function* restoreGroups(
  setting: OutageSetting,
  groups: readonly number[][],
  { take, threads, secondsLeft, stopped, brief }: GroupTurns,
): Generator<RestoredGroup | void, void> {
  const search = (group: number, seconds: number): Generator<void, Restoration[]> =>
    restoreGroup(setting, groups[group], new Clock(seconds, undefined, stopped), brief);
  const held: (RestoredGroup & { readonly seconds: number })[] = [];
  for (let group = take(); group < groups.length; group = stopped?.() ? Infinity : take()) {
    const seconds = shareOfTime(secondsLeft(), (groups.length - group) / threads);
    const faults = yield* search(group, seconds);
    const isFew = held.length <= 1 + (HELD_SHARE * group) / threads;
    if (faults[0].reason === 'time-limit' && isFew && !setting.network.case.circuit)
      held.push({ group, faults, seconds });
    else yield { group, faults };
  }
  for (const [k, { group, faults, seconds }] of held.entries()) {
    const share = secondsLeft() / (held.length - k);
    const again = share > 2 * seconds && !stopped?.() ? yield* search(group, share) : faults;
    yield { group, faults: isBetter(again[0], faults[0]) ? again : faults };
  }
}

/** Yields each fault's restoration as it is found, and nothing at the pauses between. */
export function* restoreAll(
  source: Case,
  options: RestoreAllOptions = {},
  stopped?: Stopped,
  solver?: Solver,
): Generator<Restoration | void, RestoreResult> {
  const whole = new Clock(options.timeLimitSeconds ?? Infinity);
  const setting = new OutageSetting(source, options, solver);
  const branches = setting.branchesOf(options.faults);
  const faults: Restoration[] = [];
  let next = 0;
  const turns: GroupTurns = {
    take: () => next++,
    threads: 1,
    secondsLeft: () => whole.secondsLeft,
    stopped,
    brief: options.brief,
  };
  for (const found of restoreGroups(setting, groupsOf(setting, branches), turns)) {
    if (!found) yield;
    for (const fault of found ? found.faults : []) {
      faults.push(fault);
      yield fault;
    }
  }
  return resultOf(setting, faults, branches.length);
}

/** Those that leave most dark first, and then those that need most switchings. */
export function ranked(faults: readonly Restoration[]): Restoration[] {
  return faults.toSorted(
    (a, b) =>
      b.unservedWeighted - a.unservedWeighted || b.unservedKw - a.unservedKw || b.switchings - a.switchings,
  );
}
