/** The stages of the search for a schedule. */
import type { Clock } from '../../run/clock';
import type { Context } from '../../run/run';
import { countTopologies } from '../../topology/count';
import { allStates } from '../../topology/trees';
import { OutsideBounds } from './outside';
import { StatePool, TODAY } from './pool';
import { Regime } from './regime';
import { Scout, spread } from './scout';
import { placesOf, sumOver } from './task';
import type { ScheduleTask, TimeSlot } from './task';
import type { ScheduleProgress } from './types';

/** How far the search goes by itself. Work is in power flows, counted in buses. */
export interface ScheduleEffort {
  /** Every state is priced if that takes no more. */
  readonly exhaustiveWork: number;
  /** For pricing the states that branch exchange finds. */
  readonly poolWork: number;
  /** For the slots' own searches, where there is no time limit. */
  readonly boundingSeconds: number;
}

export const USUAL_EFFORT: ScheduleEffort = { exhaustiveWork: 1e8, poolWork: 5e7, boundingSeconds: 100 };

/** Limits on memory: states, and states times steps. */
const MOST_HELD = { states: 150_000, prices: 8e6 };

/** Under a time limit, where pricing every state takes more work than this, the slots are first searched for so long. */
const QUICK_WORK = 5e6;
const FIRST_BOUND_SECONDS = 8;

/** However dear a state is to price. */
const LEAST_POOL = 16;

/** With more loops, counting the states is slow, and they are far too many anyway. */
const MOST_LOOPS_COUNTED = 200;

/** In one pass of branch exchange over slots, stays or steps, at most so many are searched, or as many as this work allows. */
const MOST_SCOUTED = { count: 96, work: 100_000 };
const POLISHING_ROUNDS = 4;

/** A search that gets less time than this for each bus is not begun. */
const LEAST_SECONDS_A_BUS = 1e-3;

export interface PlannerListener {
  readonly onProgress: (progress: ScheduleProgress) => void;
  /** The regimes have been brought up to date. */
  readonly onReview: () => void;
}

export class SchedulePlanner {
  readonly pool: StatePool;
  readonly schedule: Regime;
  readonly single: Regime;
  readonly free: Regime;
  private readonly task: ScheduleTask;
  private readonly clock: Clock;
  private readonly effort: ScheduleEffort;
  private readonly listener: PlannerListener;
  private readonly scout: Scout;
  /** Null with phases, where only pricing every state proves anything. */
  private readonly outside: OutsideBounds | null;
  private readonly mostStates: number;
  private reviewDueSeconds = 0;

  constructor(
    task: ScheduleTask,
    context: Context,
    clock: Clock,
    effort: ScheduleEffort,
    listener: PlannerListener,
  ) {
    const { loadings, network } = task.problem;
    const whole = { start: 0, end: loadings.length };
    const steps = placesOf(whole).map((start) => ({ start, end: start + 1 }));
    this.task = task;
    this.clock = clock;
    this.effort = effort;
    this.listener = listener;
    this.pool = new StatePool(task);
    this.schedule = new Regime(task, this.pool, task.slots, task.switchingKwh);
    this.single = new Regime(task, this.pool, [whole], task.switchingKwh);
    this.free = new Regime(task, this.pool, steps, 0);
    this.scout = new Scout(task, this.pool, context);
    this.outside = network.case.circuit ? null : new OutsideBounds(task, this.pool, context);
    this.mostStates = Math.max(LEAST_POOL, this.statesWithin(effort.poolWork));
  }

  /** A slot in which it is proven that no state keeps the limits. */
  get hopeless(): TimeSlot | undefined {
    const { pool, outside } = this;
    return this.schedule.uncovered.find(
      (slot) =>
        (pool.isComplete || outside?.kwhIn(slot) === Infinity) &&
        pool.floorsKwh.every((row) => sumOver(row, slot) === Infinity),
    );
  }

  *search(): Generator<void, void> {
    const { pool, schedule, single, outside } = this;
    yield* pool.start();
    yield* this.review();
    yield* this.scout.seek(single.slots[0], true);
    yield* outside?.start() ?? [];
    yield* this.review();
    yield* this.explore();
    const total = this.countStates();
    if (total <= this.statesWithin(this.effort.exhaustiveWork)) {
      // Pricing every state gives no bound until it ends, and a time limit may come first.
      if (this.clock.secondsLeft < Infinity && total > this.statesWithin(QUICK_WORK))
        yield* this.tightenAll(Math.min(FIRST_BOUND_SECONDS, this.clock.secondsLeft / 2));
      if (yield* this.priceAll(total)) return;
    }
    const { secondsLeft } = this.clock;
    yield* this.tightenAll(secondsLeft < Infinity ? 0.9 * secondsLeft : this.effort.boundingSeconds);
    yield* this.polish(schedule, 2);
  }

  /** Branch exchange: on the slots, on the stays of the best paths, and on single steps. */
  private *explore(): Generator<void, void> {
    const { schedule, single, free, scout } = this;
    const seek = (slot: TimeSlot): Generator<void, void> => scout.seek(slot);
    yield* this.polish(single, 1);
    yield* this.pass(this.byLoss(schedule.slots), 0.5, seek);
    for (let left = Infinity; schedule.uncovered.length > 0 && schedule.uncovered.length < left;) {
      left = schedule.uncovered.length;
      yield* this.pass(schedule.uncovered, 2, (slot) => scout.seek(slot, true));
    }
    yield* this.polish(schedule, 0.75);
    yield* this.pass(this.byLoss(free.slots), 1, seek);
  }

  private *polish(regime: Regime, share: number): Generator<void, void> {
    for (let [round, before] = [0, Infinity]; round < POLISHING_ROUNDS && regime.costKwh < before; round++) {
      before = regime.costKwh;
      const { stays } = regime;
      yield* this.pass([...stays.keys()], share, (k) => this.scout.polish(stays, k));
    }
  }

  /** Searches some of the items, far apart ones first, until the pool has reached a share of its size. */
  private *pass<Item>(
    items: readonly Item[],
    share: number,
    search: (item: Item) => Generator<void, void>,
  ): Generator<void, void> {
    const { count, work } = MOST_SCOUTED;
    const most = Math.ceil(Math.min(count, work / this.pool.gauge.work));
    const chosen = [...new Set([3, 12, most].flatMap((each) => spread(items, Math.min(each, most))))];
    for (const [done, item] of chosen.entries()) {
      if (this.pool.size >= share * this.mostStates) break;
      this.listener.onProgress({ stage: 'searching', done, total: chosen.length });
      yield* search(item);
      if (this.clock.seconds > this.reviewDueSeconds) yield* this.review();
    }
    yield* this.review();
  }

  /** Heaviest first, so that an even spread of them covers every level of load. */
  private byLoss(slots: readonly TimeSlot[]): TimeSlot[] {
    const kwh = this.pool.kwh[this.scout.bestIn(this.single.slots[0])];
    const lossOf = (slot: TimeSlot): number => Math.min(sumOver(kwh, slot), Number.MAX_VALUE);
    return slots.toSorted((a, b) => lossOf(b) - lossOf(a));
  }

  private countStates(): number {
    const { space, network } = this.task.problem;
    if (network.branchCount - network.busCount > MOST_LOOPS_COUNTED) return Infinity;
    return Math.round(countTopologies(space).count);
  }

  /** Prices every state in every step. False if they turn out to be too many. */
  private *priceAll(total: number): Generator<void, boolean> {
    const { space } = this.task.problem;
    const most = this.statesWithin(this.effort.exhaustiveWork);
    let done = 0;
    for (const state of allStates(space)) {
      // Dead ends that may be switched off make more states than there are trees.
      if (done > 2 * most) return false;
      this.listener.onProgress({ stage: 'pricing', done: Math.min(done++, total), total });
      yield* this.pool.add(state);
    }
    this.pool.isComplete = true;
    yield* this.review();
    return true;
  }

  private *tightenAll(seconds: number): Generator<void, void> {
    const began = this.clock.seconds;
    yield* this.tighten(this.schedule, began + 0.85 * seconds);
    yield* this.tighten(this.single, began + 0.95 * seconds);
    yield* this.tighten(this.free, began + seconds);
  }

  /** Searches the slots in which the bound leans on states outside the pool, for as long as that can raise it. */
  private *tighten(regime: Regime, dueSeconds: number): Generator<void, void> {
    const { outside, pool, clock, scout } = this;
    const leastSeconds = LEAST_SECONDS_A_BUS * this.task.problem.network.busCount;
    const share = (count: number): number => (dueSeconds - clock.seconds) / count;
    while (outside && !regime.isSettled) {
      const room = (): number => 2 * this.mostStates - pool.size;
      const wanted = regime.uncovered.length > 0 ? regime.uncovered : regime.leaning;
      const slots = wanted.filter((slot) => outside.canRaise(slot, share(wanted.length), room()));
      if (slots.length === 0 || share(slots.length) < leastSeconds) return;
      for (const [done, slot] of slots.entries()) {
        const seconds = share(slots.length - done);
        if (regime.isSettled || !outside.canRaise(slot, seconds, room())) continue;
        this.listener.onProgress({ stage: 'bounding', done, total: slots.length });
        const best = scout.bestIn(slot);
        yield* outside.raise(slot, seconds, best !== TODAY || pool.today ? pool.decisions[best] : null);
        if (clock.seconds > this.reviewDueSeconds) yield* this.review();
      }
      yield* this.review();
    }
  }

  /** Brings each regime's path and bound up to date. Reviews in the middle of a stage take a tenth of the time at most. */
  private *review(): Generator<void, void> {
    const { schedule, single, free, outside, pool, clock } = this;
    const began = clock.seconds;
    for (const regime of [free, schedule, single]) {
      yield* regime.route();
      if (outside || pool.isComplete) yield* regime.bound((slot) => outside?.kwhIn(slot) ?? 0);
    }
    single.raise(schedule.lowerKwh);
    this.listener.onReview();
    this.reviewDueSeconds = clock.seconds + Math.max(0.5, 10 * (clock.seconds - began));
  }

  private statesWithin(work: number): number {
    const steps = this.task.problem.loadings.length;
    return Math.min(MOST_HELD.states, Math.min(MOST_HELD.prices, work / this.pool.gauge.work) / steps);
  }
}
