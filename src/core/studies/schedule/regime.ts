import { stateOf } from '../../model/ids';
import type { SwitchState } from '../../model/state';
import { LEAST_GAP_KW } from '../../proof/tolerances';
import { TODAY } from './pool';
import type { StatePool } from './pool';
import { cheapestRoute, leastBySlot, OUTSIDE } from './programme';
import { sumOver } from './task';
import type { ScheduleTask, TimeSlot } from './task';
import type { Operation, SchedulePeriod } from './types';

/** Among paths that lose the same, this cost picks one with few switchings where they are free. */
const LEAST_SWITCHING_KWH = 1e-10;

/** A sum may differ by this share when it is added up in another order. */
const ROUNDING = 1e-9;

/** Slots that a path spends in one state. */
export interface Stay extends TimeSlot {
  readonly state: number;
}

/** One way of running the network: when the switches may move, and at what cost. It keeps its best path and its bound. */
export class Regime {
  readonly slots: readonly TimeSlot[];
  readonly switchingKwh: number;
  /** Empty until a path is known. */
  stays: readonly Stay[] = [];
  /** The slots in which no state of the pool keeps the limits. */
  uncovered: readonly TimeSlot[] = [];
  lowerKwh: number | null = null;
  /** The slots in which the bound's own path leaves the pool. */
  leaning: readonly TimeSlot[] = [];
  private readonly task: ScheduleTask;
  private readonly pool: StatePool;
  private routedAt = 0;

  constructor(task: ScheduleTask, pool: StatePool, slots: readonly TimeSlot[], switchingKwh: number) {
    this.task = task;
    this.pool = pool;
    this.slots = slots;
    this.switchingKwh = switchingKwh;
  }

  get costKwh(): number {
    return this.stays.length > 0 ? this.energyKwh + this.switchingKwh * this.switchings : Infinity;
  }

  /** Whether the path is proven best, or it is proven that there is none. */
  get isSettled(): boolean {
    const { costKwh, lowerKwh } = this;
    if (lowerKwh === null || costKwh === Infinity) return lowerKwh === Infinity;
    return costKwh - lowerKwh <= Math.max(this.task.problem.gap * costKwh, LEAST_GAP_KW);
  }

  private get energyKwh(): number {
    return this.stays.reduce((sum, stay) => sum + sumOver(this.pool.kwh[stay.state], stay), 0);
  }

  private get switchings(): number {
    return this.stays.reduce((sum, _, k) => sum + this.switchingsInto(k), 0);
  }

  /** Finds the cheapest path through the pool as it now is. */
  *route(): Generator<void, void> {
    const { pool, slots } = this;
    if (this.routedAt === pool.size) return;
    const switchingKwh = Math.max(this.switchingKwh, LEAST_SWITCHING_KWH);
    const ceilingKwh = (this.costKwh + LEAST_SWITCHING_KWH * (1 + this.switchings)) * (1 + ROUNDING);
    const route = yield* cheapestRoute({ pool, slots, kwh: pool.kwh, switchingKwh, ceilingKwh });
    if (route) this.stays = staysOf(slots, route.states);
    const least = this.stays.length > 0 ? [] : yield* leastBySlot(pool.kwh, slots);
    this.uncovered = slots.filter((_, k) => least[k] === Infinity);
    this.routedAt = pool.size;
  }

  /** The same programme on true lower bounds. `outsideKwh` holds for every state that the pool lacks. */
  *bound(outsideKwh: (slot: TimeSlot) => number): Generator<void, void> {
    const { pool, slots, switchingKwh, costKwh } = this;
    const route = yield* cheapestRoute({
      pool,
      slots,
      switchingKwh,
      kwh: pool.floorsKwh,
      outsideKwh: pool.isComplete ? undefined : slots.map(outsideKwh),
      ceilingKwh: costKwh,
    });
    this.raise(route?.costKwh ?? costKwh);
    this.leaning = slots.filter((_, k) => route?.states[k] === OUTSIDE);
  }

  raise(lowerKwh: number | null): void {
    if (lowerKwh !== null) this.lowerKwh = Math.max(this.lowerKwh ?? 0, lowerKwh);
  }

  operation(): Operation {
    const { costKwh, isSettled, energyKwh, switchings } = this;
    const lowerKwh = Math.min(this.lowerKwh ?? NaN, costKwh);
    const lowerBoundKwh = Number.isFinite(lowerKwh) ? lowerKwh : null;
    if (costKwh === Infinity)
      return { ...NOTHING, status: isSettled ? 'infeasible' : 'unknown', lowerBoundKwh };
    const { price } = this.task;
    return {
      status: isSettled ? 'optimal' : 'feasible',
      costKwh,
      lowerBoundKwh,
      gap: lowerBoundKwh === null ? null : costKwh > 0 ? 1 - lowerBoundKwh / costKwh : 0,
      energyKwh,
      switchings,
      ...(price !== undefined && { costMoney: (costKwh * price) / 1000 }),
    };
  }

  periods(): SchedulePeriod[] {
    const { pool, task } = this;
    const named = new Map<number, SwitchState>();
    return this.stays.map((stay, k) => {
      const state = named.get(stay.state) ?? stateOf(task.problem.network, pool.decisions[stay.state]);
      named.set(stay.state, state);
      const energyKwh = sumOver(pool.kwh[stay.state], stay);
      return { ...stepsOf(task, stay), ...state, switchings: this.switchingsInto(k), energyKwh };
    });
  }

  private switchingsInto(k: number): number {
    return this.pool.distance(this.stays[k - 1]?.state ?? TODAY, this.stays[k].state);
  }
}

export const NOTHING: Operation = {
  status: 'unknown',
  costKwh: null,
  lowerBoundKwh: null,
  gap: null,
  energyKwh: null,
  switchings: null,
};

export function stepsOf(
  { problem: { loadings } }: ScheduleTask,
  { start, end }: TimeSlot,
): Record<'first' | 'last', number> {
  return { first: loadings[start].step ?? start + 1, last: loadings[end - 1].step ?? end };
}

function staysOf(slots: readonly TimeSlot[], states: Int32Array): Stay[] {
  const firsts = [...states.keys()].filter((k) => k === 0 || states[k] !== states[k - 1]);
  return firsts.map((k, n) => ({
    state: states[k],
    start: slots[k].start,
    end: slots[(firsts[n + 1] ?? slots.length) - 1].end,
  }));
}
