/** From judged states to the front, and to the cheapest. It is light enough for a page. */
import { YEAR_HOURS } from '../plan/saving';
import type { FrontEvent, FrontPoint, FrontPrices, FrontResult, PricedPoint } from './front-types';

export const EMPTY_FRONT: FrontResult = {
  defaults: [],
  today: null,
  list: null,
  states: [],
  front: [],
  complete: false,
};

/** Figures this close differ only by rounding. */
const SAME_SHARE = 1e-9;

const isBelow = (one: number, other: number): boolean => one < other - SAME_SHARE * Math.abs(other);

/** No worse in either, and better in one. States that tie in both are all on the front. */
function beats(one: FrontPoint, other: FrontPoint): boolean {
  if (isBelow(other.objectiveKw, one.objectiveKw) || isBelow(other.ensKwh, one.ensKwh)) return false;
  return isBelow(one.objectiveKw, other.objectiveKw) || isBelow(one.ensKwh, other.ensKwh);
}

export function foldFront(before: FrontResult, events: readonly FrontEvent[]): FrontResult {
  let { defaults, today, list, front } = before;
  const states = [...before.states];
  for (const event of events) {
    if (event.type === 'started') defaults = event.defaults;
    else if (event.type === 'today') today = event.point;
    else if (event.type === 'listed') list = event.list;
    else {
      const { point } = event;
      states.push(point);
      if (!front.some((other) => beats(other, point)))
        front = [...front.filter((other) => !beats(point, other)), point];
    }
  }
  const complete = list?.status === 'optimal' && states.length === list.count;
  return { defaults, today, list, states, front, complete };
}

export function yearlyCostOf(
  { lossKw, ensKwh }: Pick<FrontPoint, 'lossKw' | 'ensKwh'>,
  { price = 0, ensPrice = 0, yearHours = YEAR_HOURS }: FrontPrices,
): number {
  return (lossKw * yearHours * price + ensKwh * ensPrice) / 1000;
}

/** The front's cheapest state; of equals, the one nearest to today's. Null without both prices. */
export function cheapestOf(front: readonly FrontPoint[], prices: FrontPrices): PricedPoint | null {
  if (prices.price === undefined || prices.ensPrice === undefined) return null;
  let best: PricedPoint | null = null;
  for (const point of front.toSorted((a, b) => a.switchings - b.switchings)) {
    const yearlyCost = yearlyCostOf(point, prices);
    if (!best || isBelow(yearlyCost, best.yearlyCost)) best = { ...point, yearlyCost };
  }
  return best;
}
