/** Dynamic programming over a pool's states, slot by slot. */
import { TODAY } from './pool';
import type { StatePool } from './pool';
import { sumOver } from './task';
import type { TimeSlot } from './task';

/** Stands for any state outside the pool. */
export const OUTSIDE = -1;

export interface RouteProblem {
  readonly pool: StatePool;
  readonly slots: readonly TimeSlot[];
  /** By state and step. */
  readonly kwh: readonly Float64Array[];
  readonly switchingKwh: number;
  /** By slot: the least that a state outside the pool can lose. Without it, a path keeps to the pool. */
  readonly outsideKwh?: readonly number[];
  /** Paths that cost more are of no interest. */
  readonly ceilingKwh: number;
}

export interface Route {
  readonly costKwh: number;
  /** By slot. */
  readonly states: Int32Array;
}

/** A path's changes of state, the last one first. */
interface Trail {
  readonly state: number;
  readonly slot: number;
  readonly before: Trail | null;
}

/** The cheapest way to have come so far and be in a state. */
interface RouteEnd {
  readonly costKwh: number;
  readonly trail: Trail;
}

/** Comparisons between two yields. */
const WORK_BETWEEN_YIELDS = 1_000_000;

/**
 * The cheapest path from today's state; null if none is under the ceiling.
 *
 * Switchings obey the triangle inequality, which keeps the front small. An arrival is dropped if another could switch
 * to its state and be no dearer. And a switching is made only to a state that loses less at once, since any other
 * could as well wait. A move to or from `OUTSIDE` costs the fewest switchings that any could.
 */
export function* cheapestRoute(programme: RouteProblem): Generator<void, Route | null> {
  const { pool, slots, kwh, switchingKwh, outsideKwh, ceilingKwh } = programme;
  const restKwh = yield* leastRemaining(programme);
  if (restKwh[0] === Infinity) return null;
  const hopKwh = switchingKwh * pool.leastDistance;
  const prices = new Float64Array(kwh.length);
  const staying: (RouteEnd | undefined)[] = Array.from(kwh, () => undefined);
  let front: RouteEnd[] = [{ costKwh: 0, trail: { state: TODAY, slot: 0, before: null } }];
  let outside: RouteEnd | undefined;
  let work = 0;

  /** The cheapest arrival that a state can follow for less than `mostKwh`, and what it has then cost. */
  function reach(state: number, slot: number, mostKwh: number): RouteEnd | undefined {
    let [from, costKwh] = [staying[state], staying[state]?.costKwh ?? Infinity];
    if (costKwh > mostKwh) [from, costKwh] = [undefined, mostKwh];
    if (outside && outside.costKwh + hopKwh < costKwh) [from, costKwh] = [outside, outside.costKwh + hopKwh];
    for (const rival of front) {
      if (rival.costKwh + hopKwh >= costKwh) break;
      work++;
      if (prices[rival.trail.state] <= prices[state]) continue;
      const movedKwh = rival.costKwh + switchingKwh * pool.distance(rival.trail.state, state);
      if (movedKwh < costKwh) [from, costKwh] = [rival, movedKwh];
    }
    return from && { costKwh: costKwh + prices[state], trail: extended(from.trail, state, slot) };
  }

  function isDominated({ costKwh, trail }: RouteEnd): boolean {
    for (const rival of front) {
      if (rival.costKwh + hopKwh > costKwh) return false;
      work++;
      if (rival.costKwh + switchingKwh * pool.distance(rival.trail.state, trail.state) <= costKwh)
        return true;
    }
    return false;
  }

  function* breathe(): Generator<void, void> {
    work = 0;
    yield;
  }

  for (const [k, slot] of slots.entries()) {
    for (let state = 0; state < kwh.length; state++) prices[state] = sumOver(kwh[state], slot);
    staying.fill(undefined);
    for (const arrival of front) staying[arrival.trail.state] = arrival;
    const arrivals: RouteEnd[] = [];
    for (let state = 0; state < kwh.length; state++) {
      const arrival =
        prices[state] < Infinity && reach(state, k, ceilingKwh - restKwh[k + 1] - prices[state]);
      if (arrival) arrivals.push(arrival);
      if (++work > WORK_BETWEEN_YIELDS) yield* breathe();
    }
    const left = cheaper(outside, front.at(0) && { ...front[0], costKwh: front[0].costKwh + hopKwh });
    const costKwh = (left?.costKwh ?? Infinity) + (outsideKwh?.[k] ?? Infinity);
    outside = left && costKwh < Infinity ? { costKwh, trail: extended(left.trail, OUTSIDE, k) } : undefined;
    front = [];
    for (const arrival of arrivals.toSorted((a, b) => a.costKwh - b.costKwh)) {
      if (!isDominated(arrival)) front.push(arrival);
      if (work > WORK_BETWEEN_YIELDS) yield* breathe();
    }
  }
  const best = cheaper(front.at(0), outside);
  return best && best.costKwh <= ceilingKwh ? routeOf(best, slots.length) : null;
}

function cheaper(a: RouteEnd | undefined, b: RouteEnd | undefined): RouteEnd | undefined {
  return !a || (b && b.costKwh < a.costKwh) ? b : a;
}

function extended(trail: Trail, state: number, slot: number): Trail {
  return trail.state === state ? trail : { state, slot, before: trail };
}

function routeOf({ costKwh, trail }: RouteEnd, count: number): Route {
  const states = new Int32Array(count);
  let end = count;
  for (let at: Trail | null = trail; at; at = at.before) {
    states.fill(at.state, at.slot, end);
    end = at.slot;
  }
  return { costKwh, states };
}

/** By slot: the least that any of some states loses in it. */
export function* leastBySlot(
  kwh: readonly Float64Array[],
  slots: readonly TimeSlot[],
): Generator<void, number[]> {
  const least = slots.map(() => Infinity);
  let work = 0;
  for (const row of kwh) {
    for (let k = 0; k < slots.length; k++) least[k] = Math.min(least[k], sumOver(row, slots[k]));
    work += row.length;
    if (work < WORK_BETWEEN_YIELDS) continue;
    work = 0;
    yield;
  }
  return least;
}

/** By slot: the least that can be lost from its start to the end. */
function* leastRemaining({ slots, kwh, outsideKwh }: RouteProblem): Generator<void, Float64Array> {
  const least = yield* leastBySlot(kwh, slots);
  const rest = new Float64Array(slots.length + 1);
  for (let k = slots.length - 1; k >= 0; k--)
    rest[k] = rest[k + 1] + Math.min(least[k], outsideKwh?.[k] ?? Infinity);
  return rest;
}
