import type { Network } from '../model/network';
import { labelOf } from './drawn';
import { folded } from './fold';
import { boxAround, distance, labelWidth, ROW_PITCH } from './geometry';
import type { Point } from './geometry';
import { stackLaterals } from './stack';
import type { LayoutTree } from './tree';

/** Keeps a map with a few very short branches from growing beyond what can be zoomed over. */
const LARGEST_SIDE = 200_000;
/** So few buses leave room to spread out. */
const FEW_BUSES = 20;
/** The usual width of the drawing area over its height. */
const SCREEN_SHAPE = 2.2;
/** A drawing that spans more than this is folded into bands, if that makes it much smaller. */
const LONGEST_RIBBON = 8000;
const WORTH_FOLDING = 0.7;

/**
 * Buses placed in the editor stand at the centres of the drawing's unit squares. That marks their coordinates
 * as final in any file format that has an x and a y, so they are drawn as they are and never rescaled.
 */
export const PINNED_OFFSET = 0.5;
/** Coordinates that span less than this are in some larger unit, whatever their fractions. */
const SMALLEST_PINNED = 30;

function pinnedPoints({ case: { buses } }: Network): Point[] | undefined {
  const points = buses.map(({ x = NaN, y = NaN }) => ({ x: x - PINNED_OFFSET, y: y - PINNED_OFFSET }));
  if (!points.every(({ x, y }) => Number.isInteger(x) && Number.isInteger(y))) return undefined;
  const { left, top, right, bottom } = boxAround(points, 0);
  const roomy = points.length === 1 || Math.hypot(right - left, bottom - top) >= SMALLEST_PINNED;
  return roomy && new Set(points.map(keyOf)).size === points.length ? points : undefined;
}

function widestLabel(items: readonly { readonly id: string }[]): number {
  return items.reduce((widest, item) => Math.max(widest, labelWidth(labelOf(item))), 20);
}

/** The buses' positions: the case's own, scaled to the symbols, if at least half have one; else automatic. */
export function placeBuses(network: Network, tree: LayoutTree): Point[] {
  const pinned = pinnedPoints(network);
  if (pinned) return pinned;
  const { buses, branches } = network.case;
  // A branch's name stands between its buses, so they are at least that far apart.
  const pitch = 40 + Math.max(widestLabel(buses), widestLabel(branches));
  const given = buses.map(({ x, y }) => (x === undefined || y === undefined ? undefined : { x, y }));
  const distinct = new Set(given.flatMap((point) => (point ? [keyOf(point)] : [])));
  if (distinct.size < 2 || 2 * distinct.size < buses.length) {
    return orient(stackLaterals(network, tree), tree, pitch);
  }
  const spacing = buses.length <= FEW_BUSES ? Math.max(pitch, ROW_PITCH) : pitch;
  return complete(rescale(network, given, spacing), network, tree, spacing);
}

/** Feeders run to the right, unless they are so many that hanging them downwards suits a wide screen better. */
function orient(grid: readonly Point[], tree: LayoutTree, pitch: number): Point[] {
  const across = grid.map(({ x, y }) => ({ x: x * pitch, y: y * ROW_PITCH }));
  const down = grid.map(({ x, y }) => ({ x: y * (pitch + 50), y: x * ROW_PITCH }));
  const span = (points: readonly Point[]): number => {
    const { left, top, right, bottom } = boxAround(points, ROW_PITCH);
    return Math.max(right - left, SCREEN_SHAPE * (bottom - top));
  };
  const plain = span(down) < span(across) ? down : across;
  if (span(plain) <= LONGEST_RIBBON) return plain;
  const [a, b] = [across, down].map((points) => folded(points, tree, SCREEN_SHAPE));
  const banded = span(b) < span(a) ? b : a;
  return span(banded) < WORTH_FOLDING * span(plain) ? banded : plain;
}

function keyOf({ x, y }: Point): string {
  return `${x} ${y}`;
}

/** Scales both axes alike, so that three branches in four are at least `pitch` long. */
function rescale(network: Network, given: (Point | undefined)[], pitch: number): (Point | undefined)[] {
  const known = given.filter((point) => point !== undefined);
  const { left, top, right, bottom } = boxAround(known, 0);
  const side = Math.max(right - left, bottom - top);
  const lengths = Float64Array.from(network.from, (bus, e) => {
    const [a, b] = [given[bus], given[network.to[e]]];
    return a && b ? distance(a, b) : 0;
  })
    .filter((length) => length > 0)
    .toSorted();
  const short = lengths.at((lengths.length - 1) >> 2) ?? side / Math.sqrt(known.length);
  const scale = Math.min(pitch / short, LARGEST_SIDE / side);
  return given.map(
    (point) => point && { x: Math.round((point.x - left) * scale), y: Math.round((point.y - top) * scale) },
  );
}

/** Puts a bus that has no position, or the same one as another, in the nearest gap beside a neighbour. */
function complete(given: (Point | undefined)[], network: Network, tree: LayoutTree, pitch: number): Point[] {
  const { from, to, incident, incidentStart } = network;
  const owners = new Map(given.flatMap((point, bus) => (point ? [[keyOf(point), bus] as const] : [])));
  const placed = given.map((point, bus) => (point && owners.get(keyOf(point)) === bus ? point : undefined));
  const slotOf = ({ x, y }: Point): string => keyOf({ x: Math.round(x / pitch), y: Math.round(y / pitch) });
  const taken = new Set(placed.flatMap((point) => (point ? [slotOf(point)] : [])));
  for (const bus of tree.order) {
    if (placed[bus]) continue;
    const near = Array.from(incident.subarray(incidentStart[bus], incidentStart[bus + 1]))
      .map((e) => placed[from[e] + to[e] - bus])
      .filter((point) => point !== undefined);
    const { left, top, right, bottom } = boxAround(near, 0);
    const centre = given[bus] ?? { x: Math.round((left + right) / 2), y: Math.round((top + bottom) / 2) };
    const gap = firstAround(centre, pitch, (point) => !taken.has(slotOf(point)));
    placed[bus] = gap;
    taken.add(slotOf(gap));
  }
  return placed.filter((point) => point !== undefined);
}

function firstAround(centre: Point, pitch: number, isFree: (point: Point) => boolean): Point {
  for (let step = 0; ; step += pitch) {
    const { x, y } = centre;
    const gap = [
      { x: x + step, y },
      { x, y: y + step },
      { x, y: y - step },
      { x: x - step, y },
    ].find(isFree);
    if (gap) return gap;
  }
}
