import type { Network } from '../model/network';
import { arrange } from './arrange';
import { labelOf } from './drawn';
import { boxAround, distance, labelWidth, ROW_PITCH } from './geometry';
import type { Point } from './geometry';
import { givenPoints, keyOf, pinnedPoints, positionKindOf } from './positions';
import { stackLaterals } from './stack';
import type { LayoutTree } from './tree';

/** Keeps a map with a few very short branches from growing beyond what can be zoomed over. */
const LARGEST_SIDE = 200_000;
/** So few buses leave room to spread out. */
const FEW_BUSES = 20;
/** The usual width of the drawing area over its height. */
export const SCREEN_SHAPE = 2.1;
/** A drawing that spans no more than this is legible as one trunk with its laterals. */
const LONGEST_PLAIN = 2000;
/** Rows or columns are spread by at most this much to fill the screen. */
const MOST_SPREAD = 3;

function widestLabel(items: readonly { readonly id: string }[]): number {
  return items.reduce((widest, item) => Math.max(widest, labelWidth(labelOf(item))), 20);
}

/** A branch's name stands between its buses, so they are at least that far apart. */
export function pitchOf({ case: { buses, branches } }: Network): number {
  return 40 + Math.max(widestLabel(buses), widestLabel(branches));
}

/** The buses' positions in the single-line diagram: the case's own if they are a schematic, and else automatic. */
export function placeBuses(network: Network, tree: LayoutTree, shape: number = SCREEN_SHAPE): Point[] {
  const pinned = pinnedPoints(network.case);
  if (pinned) return pinned;
  const pitch = pitchOf(network);
  if (positionKindOf(network.case) !== 'schematic') return automatic(network, tree, pitch, shape);
  const spacing = network.busCount <= FEW_BUSES ? Math.max(pitch, ROW_PITCH) : pitch;
  const given = givenPoints(network.case);
  return complete(rescale(given, scaleFor(network, given, spacing)), network, tree, spacing);
}

let lastArranged: { readonly key: string; readonly points: Point[] } | undefined;

/** Feeders run sideways, unless hanging them upright suits a wide screen better. */
function automatic(network: Network, tree: LayoutTree, pitch: number, shape: number): Point[] {
  const grid = stackLaterals(network, tree);
  const level = grid.map(({ x, y }) => ({ x: x * pitch, y: y * ROW_PITCH }));
  const upright = grid.map(({ x, y }) => ({ x: y * (pitch + 50), y: x * ROW_PITCH }));
  const span = (points: readonly Point[]): number => {
    const { left, top, right, bottom } = boxAround(points, ROW_PITCH);
    return Math.max(right - left, shape * (bottom - top));
  };
  const plain = span(upright) < span(level) ? upright : level;
  if (span(plain) <= LONGEST_PLAIN) return plain;
  // Each edit asks for the positions several times, and few edits change them.
  const key = [pitch, shape, tree.parent, network.from, network.to].join(' ');
  if (lastArranged?.key !== key) {
    // Among many substations, how each starts matters little.
    const starts = tree.children[tree.root].length > 2 ? [true] : [true, false];
    const grains = [
      { along: pitch, across: ROW_PITCH, upright: false },
      { along: ROW_PITCH, across: pitch + 30, upright: true },
    ].flatMap((grain) => starts.map((twoSided) => ({ ...grain, twoSided })));
    lastArranged = { key, points: spread(arrange(network, tree, grains, shape), shape) };
  }
  return lastArranged.points;
}

/** Stretches the shorter side towards the screen's shape, which costs no zoom. */
function spread(points: readonly Point[], shape: number): Point[] {
  const { left, top, right, bottom } = boxAround(points, ROW_PITCH);
  const excess = (right - left) / (bottom - top) / shape;
  const [wider, taller] = [1 / excess, excess].map((by) => Math.min(Math.max(by, 1), MOST_SPREAD));
  return points.map(({ x, y }) => ({
    x: 10 * Math.round((x * wider) / 10),
    y: 10 * Math.round((y * taller) / 10),
  }));
}

/** The scale at which three branches in four are at least `pitch` long. */
export function scaleFor(network: Network, given: readonly (Point | undefined)[], pitch: number): number {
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
  return side > 0 ? Math.min(pitch / short, LARGEST_SIDE / side) : 1;
}

function rescale(given: readonly (Point | undefined)[], scale: number): (Point | undefined)[] {
  const { left, top } = boxAround(
    given.filter((point) => point !== undefined),
    0,
  );
  return given.map(
    (point) => point && { x: Math.round((point.x - left) * scale), y: Math.round((point.y - top) * scale) },
  );
}

/** Puts a bus that has no position, or the same one as another, in the nearest gap beside a neighbour. */
export function complete(
  given: (Point | undefined)[],
  network: Network,
  tree: LayoutTree,
  pitch: number,
): Point[] {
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
