import type { Probe } from './probe';
import type { FlowOutput } from './output';

/** A guard against a search without end. Boxes shrink so fast that real feeders need a few hundred. */
const MOST_BOXES = 200_000;

/** The points with low ≤ z ≤ high. On each axis the two are equal, or are 0 and 1. */
interface ZBox {
  readonly low: Float64Array;
  readonly high: Float64Array;
}

/**
 * Visits, by branch and bound, the point of a plain budget set where a quantity peaks, unless that peak is no
 * higher than `enough()`. False if it gave up.
 *
 * In a plain network the quantity is a power series in the loads with no negative term. So it peaks at a vertex
 * with no negative z, each slope is least at a box's low corner and greatest at its high one, and the mean slope
 * on the way to any point of the box is at most the mean of those two.
 */
export function searchMonotone(probe: Probe, quantity: FlowOutput, enough: () => number): boolean {
  const boxes: ZBox[] = [{ low: probe.origin(), high: probe.origin().fill(1) }];
  for (let count = 0, box = boxes.pop(); box && !probe.failure; box = boxes.pop()) {
    if (++count > MOST_BOXES) return false;
    boxes.push(...narrow(probe, quantity, box, enough));
  }
  return true;
}

/** The boxes that are left of one after a look at its corners. */
function narrow(probe: Probe, quantity: FlowOutput, { low, high }: ZBox, enough: () => number): ZBox[] {
  const left = probe.set.budget - low.reduce((sum, z) => sum + z, 0);
  const free = left < 1e-12 ? [] : [...low.keys()].filter((a) => low[a] < high[a]);
  if (free.length <= left) {
    probe.visit(free.length === 0 ? low : high);
    return [];
  }
  if (!probe.visit(low)) return [];
  const base = probe.value(quantity);
  const least = probe.slopes(quantity);
  if (!probe.glance(high))
    return branch(
      { low, high },
      free.reduce((a, b) => (least[b] > least[a] ? b : a)),
      left,
    );
  const most = probe.slopes(quantity);

  const falling = (slope: (a: number) => number): number[] => free.map(slope).toSorted((a, b) => b - a);
  const gains = falling((a) => (least[a] + most[a]) / 2).slice(0, Math.ceil(left));
  if (gains.reduce((sum, gain, k) => sum + gain * Math.min(1, left - k), base) <= enough()) return [];

  // Budget always flows to the steeper of two axes, so one that is surely among the steepest is full,
  // and one that is surely not is empty.
  const lastIn = falling((a) => least[a])[Math.ceil(left) - 1];
  const firstOut = falling((a) => most[a])[Math.floor(left)];
  const full = free.filter((a) => least[a] > firstOut);
  const empty = free.filter((a) => most[a] < lastIn || most[a] === 0);
  for (const a of full) low[a] = 1;
  for (const a of empty) high[a] = 0;
  if (full.length + empty.length > 0) return [{ low, high }];
  return branch(
    { low, high },
    free.reduce((a, b) => (most[b] > most[a] ? b : a)),
    left,
  );
}

/** At a vertex, an axis is empty, takes the budget's remainder, or is full. */
function branch({ low, high }: ZBox, axis: number, left: number): ZBox[] {
  const remainder = left - Math.floor(left + 1e-12);
  const sizes = [0, ...(remainder > 1e-12 ? [remainder] : []), ...(left > 1 - 1e-12 ? [1] : [])];
  return sizes.map((size) => ({ low: low.with(axis, size), high: high.with(axis, size) }));
}
