/** Where each bus lies on a map, in metres or in the case's own units, before any is moved to make room. */
import type { Case, LonLat } from '../model/case';
import { isLocated, KM_PER_DEGREE, lonLatOf } from '../model/geography';
import type { Network } from '../model/network';
import { between, boxAround, distance } from './geometry';
import type { Box, Point } from './geometry';
import { givenPoints } from './positions';
import type { LayoutTree } from './tree';

/** Strays are at most this share of the buses, and lie this many times further from the middle than all the rest. */
const STRAY = { share: 0.1, times: 3 };

function median(values: readonly number[]): number {
  return Float64Array.from(values).toSorted()[values.length >> 1];
}

/** Exports often write 0, 0 for a place that is not known. It counts only for a network that lies within a degree of there. */
function knownPlaces({ buses }: Case): (LonLat | undefined)[] {
  const places = buses.map(lonLatOf);
  const offsets = places.map((place) => (place ? Math.hypot(...place) : 0));
  const isFar = offsets.some((away) => away > 0) && offsets.every((away) => away === 0 || away > 1);
  return isFar ? places.map((place, bus) => (offsets[bus] > 0 ? place : undefined)) : places;
}

/** To metres east and south of the middle of the network, which is true to scale over a network's extent. */
export function projectionOf(source: Case): (place: LonLat) => Point {
  const places = knownPlaces(source).filter((place) => place !== undefined);
  const [lon0, lat0] = [0, 1].map((axis) => median(places.map((place) => place[axis])));
  const metres = 1000 * KM_PER_DEGREE;
  const narrowing = Math.cos((lat0 * Math.PI) / 180);
  // The shorter way round, for a network that straddles the 180th meridian.
  const east = (lon: number): number => lon - lon0 - 360 * Math.round((lon - lon0) / 360);
  return ([lon, lat]) => ({ x: east(lon) * narrowing * metres, y: (lat0 - lat) * metres });
}

export function mapPoints(source: Case): (Point | undefined)[] {
  if (!isLocated(source)) return givenPoints(source);
  const project = projectionOf(source);
  return knownPlaces(source).map((place) => place && project(place));
}

export function isInside({ x, y }: Point, { left, top, right, bottom }: Box): boolean {
  return x >= left && x <= right && y >= top && y <= bottom;
}

/** The box around the buses that a source can reach, less any strays far beyond the rest. */
export function extentOf(points: readonly (Point | undefined)[], network: Network, tree: LayoutTree): Box {
  const supplied = new Uint8Array(tree.root + 1);
  for (const bus of tree.order) supplied[bus] = network.isSource[bus] | supplied[tree.parent[bus]];
  const all = points.filter((point) => point !== undefined);
  const live = points.flatMap((point, bus) => (point && supplied[bus] ? [point] : []));
  // A feeder that is being built may have most of its buses not yet joined to the source.
  const known = 2 * live.length > all.length ? live : all;
  const middle = { x: median(known.map(({ x }) => x)), y: median(known.map(({ y }) => y)) };
  const away = Float64Array.from(known, (point) => distance(point, middle)).toSorted();
  const first = Math.ceil((1 - STRAY.share) * away.length);
  const gap = away.findIndex((far, k) => k >= first && away[k - 1] > 0 && far > STRAY.times * away[k - 1]);
  const near = gap < 0 ? known : known.filter((point) => distance(point, middle) < away[gap]);
  return boxAround(near, 0);
}

/**
 * A bus without a position goes evenly along the way between the buses above and below it that have one. At a
 * dead end or before the first such bus, it takes its neighbour's. An island with none stays without.
 */
export function filledIn(
  points: readonly (Point | undefined)[],
  { order, parent, root }: LayoutTree,
): (Point | undefined)[] {
  const below = [...points];
  const steps = Float64Array.from(points, (point) => (point ? 0 : Infinity));
  for (const bus of order.toReversed()) {
    const above = parent[bus];
    if (above !== root && steps[bus] + 1 < steps[above])
      [below[above], steps[above]] = [below[bus], steps[bus] + 1];
  }
  const filled = [...points];
  for (const bus of order) {
    const [start, end] = [filled.at(parent[bus]), below[bus]];
    filled[bus] ??= start && end ? between(start, end, 1 / (steps[bus] + 1)) : (start ?? end);
  }
  return filled;
}
