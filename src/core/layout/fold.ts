import { boxAround, ROW_PITCH } from './geometry';
import type { Point } from './geometry';
import type { LayoutTree } from './tree';

/** Leaves room for lanes between neighbouring feeders. */
const MARGIN = ROW_PITCH;
/** About this share of the bands' area is used, as feeders differ in size. */
const FILLED = 0.7;

/**
 * Breaks a ribbon of many sources' feeders into bands, as words are broken into lines, to about `shape` times as wide
 * as high. Each source's tree moves whole, and the bands run to and fro, so that neighbours stay neighbours.
 */
export function folded(points: readonly Point[], tree: LayoutTree, shape: number): Point[] {
  const members = new Map(tree.children[tree.root].map((head): [number, number[]] => [head, []]));
  const headOf = new Int32Array(tree.root);
  for (const bus of tree.order) {
    headOf[bus] = members.has(bus) ? bus : headOf[tree.parent[bus]];
    members.get(headOf[bus])?.push(bus);
  }
  const blocks = [...members]
    .toSorted(([a], [b]) => points[a].x - points[b].x || points[a].y - points[b].y)
    .map(([, buses]) => {
      const { left, top, right, bottom } = boxAround(
        buses.map((bus) => points[bus]),
        MARGIN,
      );
      return { buses, left, top, width: right - left, height: bottom - top };
    });
  const area = blocks.reduce((sum, { width, height }) => sum + width * height, 0);
  const widest = blocks.reduce((most, { width }) => Math.max(most, width), 0);
  const room = Math.max(widest, ROW_PITCH * Math.ceil(Math.sqrt((shape * area) / FILLED) / ROW_PITCH));
  const moved = [...points];
  let [used, bandTop, bandHeight, backwards] = [0, 0, 0, false];
  for (const { buses, left, top, width, height } of blocks) {
    if (used + width > room)
      [used, bandTop, bandHeight, backwards] = [0, bandTop + bandHeight, 0, !backwards];
    const start = backwards ? room - used - width : used;
    for (const bus of buses)
      moved[bus] = { x: points[bus].x - left + start, y: points[bus].y - top + bandTop };
    used += width;
    bandHeight = Math.max(bandHeight, height);
  }
  return moved;
}
