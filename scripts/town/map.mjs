import { CENTRE, GRID } from './plan.mjs';

const KM_PER_DEGREE = 111.195;
const TURN = 0.14;
const MIDDLE = [(GRID.columns - 1) / 2, (GRID.rows - 1) / 2];

export const round = (value, digits) => Number(value.toFixed(digits));
export const blocksBetween = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const between = (a, b, share) => a.map((start, axis) => start + (b[axis] - start) * share);

/** 0 in the town's centre and 1 at its edge. */
export const outwards = ([column, row]) =>
  Math.hypot((column - MIDDLE[0]) / (MIDDLE[0] + 0.6), (row - MIDDLE[1]) / (MIDDLE[1] + 0.6));

/** Kilometres east and north of the centre. The grid is bent and turned, as a town's streets are. */
function kmOf([column, row]) {
  const [u, v] = [column - MIDDLE[0], MIDDLE[1] - row];
  const x = GRID.blockKm * (u + 0.55 * Math.sin(v / 2.6 + 0.5) + 0.2 * Math.sin(u * 1.1));
  const y = GRID.blockKm * (v + 0.6 * Math.sin(u / 3.1 + 2) + 0.15 * Math.sin(v * 1.3));
  return [x * Math.cos(TURN) - y * Math.sin(TURN), x * Math.sin(TURN) + y * Math.cos(TURN)];
}

export function lonLatOf(place) {
  const [east, north] = kmOf(place);
  const kmPerDegreeEast = KM_PER_DEGREE * Math.cos((CENTRE.lat * Math.PI) / 180);
  return [round(CENTRE.lon + east / kmPerDegreeEast, 5), round(CENTRE.lat + north / KM_PER_DEGREE, 5)];
}

export function kmAlong(places) {
  const points = places.map(kmOf);
  return points.slice(1).reduce((sum, point, k) => sum + blocksBetween(point, points[k]), 0);
}

/** Mulberry32: numbers from 0 up to 1. */
export function seeded(seed) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}
