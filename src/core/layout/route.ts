import type { Network } from '../model/network';
import { between, distance } from './geometry';
import type { Point } from './geometry';
import { ACROSS, BUS, CELL, DOWN, LABEL, LINE, SWITCH } from './sheet';
import type { OccupancyGrid, WalkedLegs } from './sheet';
import type { LayoutTree } from './tree';

/** How far from a bus the level lanes and the upright lanes run: between the rows, and beside the labels. */
const LEVEL_LANES = [0, 40, -40, 50, -50, 30, -30];
const UPRIGHT_LANES = [0, 20, -20, 30, -30, 50, -50, 60, -60, 100, -100, 130, -130];
/** No route strays further than this from the buses. */
export const LANE_REACH = 130;

/** A long tie crosses much whichever lanes it takes, and each try walks its whole length, so it tries few. */
const LONG_TIE = 6000;
const FEW_LEVEL_LANES = [0, 40, -40];
const FEW_UPRIGHT_LANES = [0, 30, -30, 50, -50];

const BEND_PRICE = 3;
const BUS_PRICE = 20_000;
const SWITCH_PRICE = 10_000;
const CROSSING_PRICE = 8;
const LABEL_PRICE = 2;
const OVERLAP_PRICE = 12;
/** A level lane this near its bus grazes the labels, so it is only for getting out before a switch. */
const TIGHT_LANE = 30;
const TIGHT_PRICE = 12;
const BOW = 30;

function pricesFor(direction: number): Float64Array {
  return Float64Array.from({ length: 64 }, (_, cell) => {
    const line = cell & direction ? OVERLAP_PRICE : cell & LINE ? CROSSING_PRICE : 0;
    return cell & BUS
      ? BUS_PRICE
      : 1 + line + (cell & LABEL ? LABEL_PRICE : 0) + (cell & SWITCH ? SWITCH_PRICE : 0);
  });
}

const LEVEL_PRICES = pricesFor(ACROSS);
const UPRIGHT_PRICES = pricesFor(DOWN);

/** Every branch's line, drawn on the sheet. The tree goes first, so that ties go round it. */
export function routeBranches(
  network: Network,
  tree: LayoutTree,
  buses: readonly Point[],
  sheet: OccupancyGrid,
): Point[][] {
  const ends = Array.from(network.from, (bus, e) => [buses[bus], buses[network.to[e]]]);
  const routes: Point[][] = ends.map(() => []);
  const settle = (e: number, points: Point[]): void => {
    routes[e] = points;
    keepRoomForSwitch(points, sheet);
    sheet.draw(points);
  };
  for (const bus of tree.order) {
    const e = tree.feeder[bus];
    if (e < 0) continue;
    const onward = tree.children[bus].map((child) => buses[child]);
    const path = treeRoute(buses[tree.parent[bus]], buses[bus], onward, sheet);
    settle(e, path);
    if (network.to[e] !== bus) routes[e] = path.toReversed();
  }
  const ties = ends.flatMap((_, e) => (routes[e].length === 0 ? [e] : []));
  const length = (e: number): number => distance(ends[e][0], ends[e][1]);
  for (const e of ties.toSorted((a, b) => length(a) - length(b))) {
    settle(e, cheapestRoute(ends[e][0], ends[e][1], sheet));
  }
  return routes;
}

/** For buses on a map, where right angles would misstate the way: along their `courses`, or else straight, with parallel branches bowed apart. */
export function straightBranches(
  { from, to }: Network,
  buses: readonly Point[],
  sheet: OccupancyGrid,
  courses: readonly (Point[] | undefined)[] = [],
): Point[][] {
  const seen = new Map<string, number>();
  return Array.from(from, (bus, e) => {
    const [a, b] = [buses[bus], buses[to[e]]];
    const pair = `${Math.min(bus, to[e])} ${Math.max(bus, to[e])}`;
    const rank = seen.get(pair) ?? 0;
    seen.set(pair, rank + 1);
    const side = (rank % 2 === 0) === bus < to[e] ? 1 : -1;
    const bow = (side * BOW * Math.ceil(rank / 2)) / distance(a, b);
    const bends = (rank === 0 ? [] : [0.2, 0.8])
      .map((share) => between(a, b, share))
      .map(({ x, y }) => ({ x: x - (b.y - a.y) * bow, y: y + (b.x - a.x) * bow }));
    // Parallel lines that share a course would hide each other.
    const points = (rank === 0 && courses[e]) || [a, ...bends, b];
    sheet.draw(points);
    return points;
  });
}

/** Later routes keep off one cell that this one has to itself. */
function keepRoomForSwitch(points: readonly Point[], sheet: OccupancyGrid): void {
  const room = [0.5, 0.7, 0.3]
    .flatMap((share) =>
      points
        .slice(1)
        .map((end, leg) => between(points[leg], end, share))
        .toReversed(),
    )
    .find((point) => !(sheet.at(point) & (LINE | BUS)));
  if (room) sheet.fill(room, 0, 0, SWITCH);
}

const BUSES_ONLY = Float64Array.from({ length: 64 }, (_, cell) => cell & BUS);

/** Laterals of one bus share their first leg, as they would a busbar. A line avoids arriving along one that leaves. */
function treeRoute(parent: Point, child: Point, onward: readonly Point[], sheet: OccupancyGrid): Point[] {
  const elbows = [
    { x: parent.x, y: child.y },
    { x: child.x, y: parent.y },
  ];
  const side = ({ x, y }: Point): string => `${Math.sign(x - child.x)} ${Math.sign(y - child.y)}`;
  const doubles = (elbow: Point): number => Number(onward.some((next) => side(next) === side(elbow)));
  const clear = elbows
    .toSorted((a, b) => doubles(a) - doubles(b))
    .map((elbow) => corners([parent, elbow, child]))
    .find((path) => {
      const passed = path
        .slice(1)
        .reduce((sum, end, leg) => sum + sheet.price(path[leg], end, BUSES_ONLY, 9), 0);
      // Each end leaves through two cells of its own bus.
      return passed <= 4;
    });
  return clear ?? cheapestRoute(parent, child, sheet);
}

/** The best of the routes that take a level lane at each end and one upright lane between them. */
function cheapestRoute(a: Point, b: Point, sheet: OccupancyGrid): Point[] {
  if (distance(a, b) > LONG_TIE) {
    const quick = cheapestOn(FEW_LEVEL_LANES, FEW_UPRIGHT_LANES, a, b, sheet);
    // Its own two buses account for four cells; any more is a bus or a switch in the way.
    if (quick.price - distance(a, b) / CELL < 4 * BUS_PRICE + SWITCH_PRICE) return quick.path;
  }
  return cheapestOn(LEVEL_LANES, UPRIGHT_LANES, a, b, sheet).path;
}

function cheapestOn(
  levels: readonly number[],
  uprights: readonly number[],
  a: Point,
  b: Point,
  sheet: OccupancyGrid,
): { path: Point[]; price: number } {
  let best: Point[] = [a, b];
  let least = Infinity;
  const walked: WalkedLegs = new Map();
  for (const x of new Set(uprights.flatMap((lane) => [a.x + lane, b.x + lane]))) {
    for (const fromLane of levels) {
      for (const toLane of levels) {
        const [ya, yb] = [a.y + fromLane, b.y + toLane];
        const path = corners([a, { x: a.x, y: ya }, { x, y: ya }, { x, y: yb }, { x: b.x, y: yb }, b]);
        const tight = Math.abs(fromLane) === TIGHT_LANE || Math.abs(toLane) === TIGHT_LANE;
        const price = priceOf(path, sheet, least, walked) + (tight ? TIGHT_PRICE : 0);
        if (price < least) [best, least] = [path, price];
      }
    }
  }
  return { path: best, price: least };
}

function priceOf(path: readonly Point[], sheet: OccupancyGrid, limit: number, walked: WalkedLegs): number {
  // The last leg's cells in its own bus are counted from the start, so that a poor route is dropped early.
  const arrival = 2 * BUS_PRICE;
  let sum = BEND_PRICE * path.length + arrival;
  for (let leg = 1; leg < path.length && sum < limit; leg++) {
    const [a, b] = [path[leg - 1], path[leg]];
    if (leg === path.length - 1) sum -= arrival;
    sum += sheet.price(a, b, a.y === b.y ? LEVEL_PRICES : UPRIGHT_PRICES, limit - sum, walked);
  }
  return sum;
}

/** Drops the points at which a right-angled path does not turn. */
function corners(path: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const point of path) {
    while (kept.length > 1 && inLine(kept[kept.length - 2], kept[kept.length - 1], point)) kept.pop();
    const last = kept.at(-1);
    if (last?.x !== point.x || last.y !== point.y) kept.push(point);
  }
  return kept;
}

function inLine(a: Point, b: Point, c: Point): boolean {
  return (a.x === b.x && b.x === c.x) || (a.y === b.y && b.y === c.y);
}
