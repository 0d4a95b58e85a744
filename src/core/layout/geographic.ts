/** Lays out a network as it lies on the ground. */
import type { LonLat } from '../model/case';
import { isLocated } from '../model/geography';
import { compileNetwork } from '../model/network';
import type { Arrangement, DrawnCase } from './drawn';
import { boxAround, distance } from './geometry';
import type { Box, Layout, Point } from './geometry';
import { drawUp, layoutKey } from './layout';
import { pitchOf, scaleFor } from './place';
import { keyOf } from './positions';
import { straightBranches } from './route';
import { extentOf, filledIn, isInside, mapPoints, projectionOf } from './survey';
import { spanningTree } from './tree';

/** No two buses are drawn nearer than this, so that each can be told apart at some zoom. */
const APART = 30;
/** A bend this near the point before it, or its line's last bus, would not be seen. */
const SHORTEST_LEG = 12;
/** A path may leave the buses' box by this share of its longer side. */
const DETOUR = 0.5;

/** Finds room for buses: each where it should be, or else at the nearest free point of a spiral around there. */
class Ground {
  private readonly cells = new Map<number, Point[]>();
  /** How far along its spiral each crowded point has been searched. */
  private readonly turns = new Map<string, number>();

  take(wanted: Point): Point {
    const key = keyOf(wanted);
    for (let turn = this.turns.get(key) ?? 0; ; turn++) {
      // The golden angle spreads the points evenly.
      const [radius, angle] = [turn === 0 ? 0 : APART * Math.sqrt(1 + turn / 2), 2.39996 * turn];
      const at = {
        x: Math.round(wanted.x + radius * Math.cos(angle)),
        y: Math.round(wanted.y + radius * Math.sin(angle)),
      };
      if (!this.isFree(at)) continue;
      this.turns.set(key, turn + 1);
      this.cells.set(cellOf(at, 0, 0), [...(this.cells.get(cellOf(at, 0, 0)) ?? []), at]);
      return at;
    }
  }

  private isFree(at: Point): boolean {
    for (let dx = -1; dx <= 1; dx++)
      for (let dy = -1; dy <= 1; dy++)
        if (this.cells.get(cellOf(at, dx, dy))?.some((other) => distance(at, other) < APART)) return false;
    return true;
  }
}

function cellOf({ x, y }: Point, dx: number, dy: number): number {
  return (Math.floor(x / APART) + dx) * 2 ** 16 + Math.floor(y / APART) + dy;
}

function widened({ left, top, right, bottom }: Box, share: number): Box {
  const corners = [
    { x: left, y: top },
    { x: right, y: bottom },
  ];
  return boxAround(corners, share * Math.max(right - left, bottom - top));
}

function through(start: Point, bends: readonly Point[], end: Point): Point[] {
  const line = [start];
  for (const bend of bends)
    if (Math.min(distance(bend, line[line.length - 1]), distance(bend, end)) >= SHORTEST_LEG) line.push(bend);
  return [...line, end];
}

function layOutMap(drawn: DrawnCase): Layout {
  const network = compileNetwork(drawn);
  const tree = spanningTree(network);
  const given = mapPoints(drawn);
  const extent = extentOf(given, network, tree);
  const known = given.map((point) => (point && isInside(point, extent) ? point : undefined));
  const scale = scaleFor(network, known, pitchOf(network));
  const scaled = ({ x, y }: Point): Point => ({
    x: Math.round((x - extent.left) * scale),
    y: Math.round((y - extent.top) * scale),
  });
  const filled = filledIn(known, tree);
  const ground = new Ground();
  const points = given.map((): Point => ({ x: 0, y: 0 }));
  // Those that have a position of their own choose first. Islands that have none gather at a corner.
  for (const bus of [...tree.order.filter((i) => known[i]), ...tree.order.filter((i) => !known[i])])
    points[bus] = ground.take(scaled(filled[bus] ?? { x: extent.left, y: extent.bottom }));

  const located = isLocated(drawn);
  const project = projectionOf(drawn);
  const reach = widened(extent, DETOUR);
  const bendsOf = (path: readonly LonLat[]): Point[] =>
    path
      .map(project)
      .filter((point) => isInside(point, reach))
      .map(scaled);
  const courses = drawn.branches.map(({ path }, e) => {
    const [a, b] = [network.from[e], network.to[e]];
    return located && path && known[a] && known[b] ? through(points[a], bendsOf(path), points[b]) : undefined;
  });
  const layout = drawUp(drawn, points, (sheet) => straightBranches(network, points, sheet, courses));
  return located ? { ...layout, metresPerUnit: 1 / scale } : layout;
}

export const GEOGRAPHIC: Arrangement = {
  key: (drawn) =>
    JSON.stringify([drawn.buses.map(({ lon, lat }) => [lon, lat]), drawn.branches.map(({ path }) => path)]) +
    layoutKey(drawn),
  layOut: layOutMap,
};
