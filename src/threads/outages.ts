/** N-1 on several cores. Each thread takes the next search from a counter that they all share. */
import type { Solver } from '../core/lp/solver';
import type { Case } from '../core/model/case';
import { groupsOf, restoreGroups, resultOf } from '../core/studies/outages/all';
import type { GroupTurns, RestoredGroup } from '../core/studies/outages/all';
import { OutageSetting } from '../core/studies/outages/setting';
import type { Restoration, RestoreAllOptions, RestoreResult, Stopped } from '../core/studies/outages/types';
import { drive } from './drive';

/** A job that is over sooner would only be slowed by starting helpers. */
const LEAST_SECONDS = 0.7;
/** How often a leader that only waits looks at whether it is stopped. */
const POLL_MS = 10;

export interface OutageErrand {
  readonly source: Case;
  readonly options: RestoreAllOptions;
  readonly threads: number;
  /** As `Date.now` counts, which is the same on every thread. */
  readonly dueMs: number;
  /** Its one entry is the next search that no thread has taken. */
  readonly counter: Int32Array;
}

/** Starts a helper's thread, and gives what ends it. `onEnd` is called when it is done or lost. */
export type StartOutageHelper = (
  errand: OutageErrand,
  onLetter: (letter: RestoredGroup) => void,
  onEnd: () => void,
) => () => void;

export interface OutageCrew {
  readonly threads: number;
  readonly start?: StartOutageHelper;
  readonly solver?: Solver;
  readonly leastSeconds?: number;
  readonly stopped?: Stopped;
  readonly onFaults?: (faults: readonly Restoration[], asked: number) => void;
}

class OutageShift {
  readonly setting: OutageSetting;
  readonly groups: readonly number[][];
  private readonly errand: OutageErrand;

  constructor(errand: OutageErrand, solver?: Solver) {
    this.errand = errand;
    this.setting = new OutageSetting(errand.source, errand.options, solver);
    this.groups = groupsOf(this.setting, this.setting.branchesOf(errand.options.faults));
  }

  /** Searches the groups that `take` names, by default those that no other thread has taken. */
  *work(
    post: (letter: RestoredGroup) => void,
    stopped?: Stopped,
    take?: () => number,
  ): Generator<void, void> {
    const { dueMs, threads, options, counter } = this.errand;
    const turns: GroupTurns = {
      take: take ?? ((): number => Atomics.add(counter, 0, 1)),
      threads,
      secondsLeft: () => (dueMs - Date.now()) / 1000,
      stopped,
      brief: options.brief,
    };
    for (const found of restoreGroups(this.setting, this.groups, turns)) {
      if (found) post(found);
      yield;
    }
  }
}

/** A helper's whole job. */
export function helpRestore(
  errand: OutageErrand,
  post: (letter: RestoredGroup) => void,
  solver?: Solver,
): Generator<void, void> {
  return new OutageShift(errand, solver).work(post);
}

/** What a lost helper had taken is done again here, so the answer does not depend on the threads. */
export async function restoreOnThreads(
  source: Case,
  options: RestoreAllOptions,
  { threads: wanted, start, solver, leastSeconds = LEAST_SECONDS, stopped, onFaults }: OutageCrew,
): Promise<RestoreResult> {
  const [startMs, threads] = [Date.now(), start ? wanted : 1];
  const counter = new Int32Array(threads > 1 ? new SharedArrayBuffer(4) : new ArrayBuffer(4));
  const errand = {
    source,
    options,
    threads,
    counter,
    dueMs: startMs + 1000 * (options.timeLimitSeconds ?? Infinity),
  };
  const shift = new OutageShift(errand, solver);
  const asked = shift.groups.flat().length;
  const [found, inbox] = [new Map<number, readonly Restoration[]>(), [] as RestoredGroup[]];
  const post = (letter: RestoredGroup): void => void inbox.push(letter);
  const read = (): void => {
    for (const { group, faults } of inbox.splice(0)) {
      found.set(group, faults);
      onFaults?.(faults, asked);
    }
  };
  const lead = (work: Generator<void, void>, before?: () => void): Promise<void> =>
    drive(() => {
      before?.();
      const step = work.next();
      read();
      return step;
    });
  const ends: (() => void)[] = [];
  let [isHired, working] = [false, 0];
  const hire = (): void => {
    isHired = true;
    const count = Math.min(threads - 1, shift.groups.length - Atomics.load(counter, 0));
    for (let k = 0; start && k < count; k++) {
      try {
        ends.push(start(errand, post, () => working--));
        working++;
      } catch {
        // Where a thread may not be started, the job has fewer cores and the same answer.
      }
    }
  };
  const isUnfinished = (): boolean => found.size < shift.groups.length && !stopped?.();
  const isHelped = (): boolean => working > 0;
  try {
    await lead(shift.work(post, stopped), () => {
      if (!isHired && Date.now() - startMs >= 1000 * leastSeconds) hire();
    });
    while (isHelped() && isUnfinished()) {
      await new Promise((resume) => void setTimeout(resume, POLL_MS));
      read();
    }
  } finally {
    for (const end of ends) end();
  }
  const lost = isUnfinished() ? [...shift.groups.keys()].filter((group) => !found.has(group)) : [];
  await lead(shift.work(post, stopped, () => lost.shift() ?? Infinity));
  return resultOf(shift.setting, [...found.values()].flat(), asked);
}
