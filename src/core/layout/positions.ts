/** What a case's own x and y are good for. */
import type { Case } from '../model/case';
import { boxAround, distance, isAligned } from './geometry';
import type { Point } from './geometry';

/** A `map` is any plane drawing that is not a schematic. A `tangle` tells nothing of where the lines run. */
export type PositionKind = 'none' | 'schematic' | 'map' | 'tangle';

type Positions = readonly (Point | undefined)[];

/**
 * Buses placed in the editor stand at the centres of the drawing's unit squares. That marks their coordinates
 * as final in any file format that has an x and a y, so they are drawn as they are and never rescaled.
 */
export const PINNED_OFFSET = 0.5;
/** Coordinates that span less than this are in some larger unit, whatever their fractions. */
const SMALLEST_PINNED = 30;
/** The share of buses that must have a position. A circuit's customers seldom have one. */
const ENOUGH = { balanced: 1 / 2, phased: 1 / 10 };
/** A tree that follows the ground is shorter than the side of its box times the root of its buses; this allows for detours. */
const LONGEST_TREE = 1.5;

/** Whether so many distinct positions are enough to draw the case by. */
export function isEnough({ buses, circuit }: Case, positions: number): boolean {
  return positions >= Math.max(2, ENOUGH[circuit ? 'phased' : 'balanced'] * buses.length);
}

export function keyOf({ x, y }: Point): string {
  return `${x} ${y}`;
}

export function givenPoints({ buses }: Case): (Point | undefined)[] {
  return buses.map(({ x, y }) => (x === undefined || y === undefined ? undefined : { x, y }));
}

export function pinnedPoints({ buses }: Case): Point[] | undefined {
  const points = buses.map(({ x = NaN, y = NaN }) => ({ x: x - PINNED_OFFSET, y: y - PINNED_OFFSET }));
  if (!points.every(({ x, y }) => Number.isInteger(x) && Number.isInteger(y))) return undefined;
  const { left, top, right, bottom } = boxAround(points, 0);
  const roomy = points.length === 1 || Math.hypot(right - left, bottom - top) >= SMALLEST_PINNED;
  return roomy && new Set(points.map(keyOf)).size === points.length ? points : undefined;
}

/** The ends of the branches that have a length. */
function legsOf(buses: Case['buses'], branches: Case['branches'], points: Positions): [Point, Point][] {
  const pointAt = new Map(buses.map(({ id }, i) => [id, points[i]]));
  return branches.flatMap(({ from, to }): [Point, Point][] => {
    const [a, b] = [pointAt.get(from), pointAt.get(to)];
    return a && b && distance(a, b) > 0 ? [[a, b]] : [];
  });
}

/** In a schematic, many branches run level or upright, or many buses share a column. */
export function isSchematic({ buses, branches }: Case, points: Positions): boolean {
  const legs = legsOf(buses, branches, points);
  const known = points.filter((point) => point !== undefined);
  const [columns, places] = [new Set(known.map(({ x }) => x)), new Set(known.map(keyOf))];
  return (
    3 * legs.filter(([a, b]) => isAligned(a, b)).length >= legs.length || 2 * columns.size <= places.size
  );
}

function classify(source: Case): PositionKind {
  if (pinnedPoints(source)) return 'schematic';
  const { buses, branches } = source;
  const points = givenPoints(source);
  const known = points.filter((point) => point !== undefined);
  const distinct = new Set(known.map(keyOf)).size;
  if (!isEnough(source, distinct)) return 'none';
  const { left, top, right, bottom } = boxAround(known, 0);
  const closed = branches.filter((branch) => branch.closed);
  const length = legsOf(buses, closed, points).reduce((sum, [a, b]) => sum + distance(a, b), 0);
  if (length > LONGEST_TREE * Math.max(right - left, bottom - top) * Math.sqrt(distinct)) return 'tangle';
  return isSchematic(source, points) ? 'schematic' : 'map';
}

const kinds = new WeakMap<Case, PositionKind>();

export function positionKindOf(source: Case): PositionKind {
  const kind = kinds.get(source) ?? classify(source);
  kinds.set(source, kind);
  return kind;
}
