import type { Bus, Case } from '../model/case';
import { compileNetwork } from '../model/network';
import { distance } from './geometry';
import type { Point } from './geometry';
import { placeBuses } from './place';
import { PINNED_OFFSET } from './positions';
import { spanningTree } from './tree';

export const GRID = 20;
/** Two buses nearer than this would overlap. */
export const CLEARANCE = 30;
const MAGNET = 14;
const STEP = 4 * GRID;

/** Where each bus is drawn, in the case's order. */
export function busPositions(source: Case): Point[] {
  const network = compileNetwork(source);
  return placeBuses(network, spanningTree(network));
}

export function pinnedAt(bus: Bus, { x, y }: Point): Bus {
  return { ...bus, x: Math.round(x) + PINNED_OFFSET, y: Math.round(y) + PINNED_OFFSET };
}

/** The same drawing, with positions that no longer depend on the rest of the network. */
export function pinned(source: Case): Case {
  const points = busPositions(source);
  return { ...source, buses: source.buses.map((bus, i) => pinnedAt(bus, points[i])) };
}

/** Onto a near row or column of `others`, so that branches run straight; else onto the grid. */
export function snapped(point: Point, others: readonly Point[]): Point {
  const along = (axis: 'x' | 'y'): number => {
    let [best, least] = [Math.round(point[axis] / GRID) * GRID, MAGNET];
    for (const other of others) {
      const gap = Math.abs(other[axis] - point[axis]);
      if (gap < least) [best, least] = [other[axis], gap];
    }
    return best;
  };
  return { x: along('x'), y: along('y') };
}

/** The nearest free place to the right of, below, above or to the left of a point. */
export function roomBeside({ x, y }: Point, others: readonly Point[]): Point {
  for (let step = STEP; ; step += STEP) {
    const room = [
      { x: x + step, y },
      { x, y: y + step },
      { x, y: y - step },
      { x: x - step, y },
    ].find((point) => others.every((other) => distance(point, other) >= 2 * CLEARANCE));
    if (room) return room;
  }
}
