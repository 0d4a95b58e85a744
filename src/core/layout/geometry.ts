/** In drawing units, which are pixels at a zoom of 1. y grows downwards. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Where a symbol stands, and the centre of its label. */
export interface Spot {
  readonly at: Point;
  readonly label: Point;
}

/** A branch: its line from `from` to `to`, both included, and its switch on that line. */
export interface BranchRoute extends Spot {
  readonly points: readonly Point[];
}

/** A whole drawing, in the case's order. It does not depend on the switch state shown. */
export interface Layout {
  readonly buses: readonly Spot[];
  readonly branches: readonly BranchRoute[];
  readonly bounds: Box;
  /** Where the drawing is a map to scale. */
  readonly metresPerUnit?: number;
}

export const ROW_PITCH = 80;
export const LABEL_HEIGHT = 18;
/** Longer ids are shortened in the drawing. */
export const LABEL_CHARACTERS = 12;
const CHARACTER_WIDTH = 10;

export function labelWidth(id: string): number {
  return Math.min(id.length, LABEL_CHARACTERS) * CHARACTER_WIDTH;
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

export function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

export function isAligned(a: Point, b: Point): boolean {
  return a.x === b.x || a.y === b.y;
}

export function boxAround(points: readonly Point[], margin: number): Box {
  let { x: left, y: top } = points[0] ?? { x: 0, y: 0 };
  let [right, bottom] = [left, top];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin };
}

/** The index of the point that an arrow key leads to, or -1. `heading` is a unit vector. */
export function nextInDirection(points: readonly Point[], from: Point, heading: Point): number {
  let best = -1;
  let least = Infinity;
  points.forEach(({ x, y }, index) => {
    const ahead = (x - from.x) * heading.x + (y - from.y) * heading.y;
    const aside = Math.abs((x - from.x) * heading.y - (y - from.y) * heading.x);
    if (ahead > 0 && ahead + 3 * aside < least) [best, least] = [index, ahead + 3 * aside];
  });
  return best;
}
