import { between, distance, LABEL_HEIGHT, labelWidth } from './geometry';
import type { Point, BranchRoute } from './geometry';
import { BUS, CELL, LABEL, LINE, SHARED, SWITCH } from './sheet';
import type { OccupancyGrid } from './sheet';

/** A label's box is trimmed by this much before it is rastered, so that a line beside it is not taken as through it. */
const TRIM = 4;
const SHARES = [1 / 2, 2 / 3, 1 / 3, 3 / 4, 1 / 4, 0.9, 0.1];
/** A longer leg is no better a place for a switch. */
const AMPLE_LEG = 200;

/** Marks where a bus's label would best go, so that routes avoid it if they can. */
export function reserveLabel(at: Point, id: string, sheet: OccupancyGrid): void {
  sheet.fill({ x: at.x, y: at.y - 22 }, labelWidth(id), LABEL_HEIGHT - TRIM, LABEL);
}

/** Above the bus, unless a line is in the way. */
export function busLabel(at: Point, id: string, sheet: OccupancyGrid): Point {
  const aside = labelWidth(id) / 2 + 9;
  return clearest(at, id, sheet, [
    [0, -22],
    [-aside - 10, 0],
    [aside + 10, 0],
    [aside, -19],
    [-aside, -19],
    [0, 24],
    [-aside, 20],
    [aside, 20],
  ]);
}

/** Puts a branch's switch on a long leg where no other line passes, so that a click on it means one branch. */
export function placeSwitch(points: readonly Point[], id: string, sheet: OccupancyGrid): BranchRoute {
  let best = { at: points[0], level: true, price: Infinity };
  for (let leg = 1; leg < points.length; leg++) {
    const [a, b] = [points[leg - 1], points[leg]];
    const level = Math.abs(a.x - b.x) > Math.abs(a.y - b.y);
    const shortness = 1 - Math.min(distance(a, b), AMPLE_LEG) / AMPLE_LEG;
    for (const [rank, share] of SHARES.entries()) {
      const at = between(a, b, share);
      const floor = rank + shortness + (level ? 0 : 1);
      if (floor >= best.price) break;
      const covered = sheet.at(at) & (SHARED | BUS | SWITCH) ? 100 : 0;
      const price = floor + covered + 4 * sheet.count(at, 2 * CELL, 2 * CELL, SHARED | BUS | SWITCH | LABEL);
      if (price < best.price) best = { at, level, price };
    }
  }
  sheet.fill(best.at, 0, 0, SWITCH);
  const aside = labelWidth(id) / 2 + 17;
  const offsets = best.level
    ? [
        [0, 23],
        [0, -19],
        [0, 43],
        [0, -41],
      ]
    : [
        [aside, 0],
        [-aside, 0],
        [aside, 20],
        [-aside, 20],
        [aside, -20],
        [-aside, -20],
      ];
  return { points, at: best.at, label: clearest(best.at, id, sheet, offsets) };
}

function clearest(
  at: Point,
  id: string,
  sheet: OccupancyGrid,
  offsets: readonly (readonly number[])[],
): Point {
  const [width, height] = [labelWidth(id) - TRIM, LABEL_HEIGHT - TRIM];
  let [best, least] = [at, Infinity];
  for (const [dx, dy] of offsets) {
    const centre = { x: at.x + dx, y: at.y + dy };
    const clashes = sheet.count(centre, width, height, LINE | LABEL);
    if (clashes < least) [best, least] = [centre, clashes];
    if (least === 0) break;
  }
  sheet.fill(best, width, height, LABEL);
  return best;
}
