import type { Box, Point } from './geometry';

export const CELL = 10;

/** What a cell of the sheet can hold; they combine as bits. */
export const BUS = 1;
export const LABEL = 2;
export const ACROSS = 4;
export const DOWN = 8;
/** More than one line passes here. */
export const SHARED = 16;
export const SWITCH = 32;
export const LINE = ACROSS | DOWN;

const MOST_CELLS = 40_000_000;

/** A raster of what has been drawn so far, for keeping the next thing clear of it. */
export class OccupancyGrid {
  private readonly cells: Uint8Array;
  private readonly box: Box;
  private readonly width: number;

  /** A box too large to raster gives a sheet that stays blank. */
  constructor(box: Box) {
    this.box = box;
    this.width = Math.ceil((box.right - box.left) / CELL) + 1;
    const size = this.width * (Math.ceil((box.bottom - box.top) / CELL) + 1);
    this.cells = new Uint8Array(size <= MOST_CELLS ? size : 0);
  }

  at({ x, y }: Point): number {
    return this.cells[this.indexOf(x, y)] ?? 0;
  }

  fill(centre: Point, width: number, height: number, what: number): void {
    for (const index of this.area(centre, width, height)) this.cells[index] |= what;
  }

  erase(what: number): void {
    for (let index = 0; index < this.cells.length; index++) this.cells[index] &= ~what;
  }

  /** How many cells of a rectangle hold any of `what`. */
  count(centre: Point, width: number, height: number, what: number): number {
    return this.area(centre, width, height).filter((index) => this.cells[index] & what).length;
  }

  draw(points: readonly Point[]): void {
    for (let leg = 1; leg < points.length; leg++) {
      const [a, b] = [points[leg - 1], points[leg]];
      const steps = Math.max(1, Math.round(Math.max(Math.abs(b.x - a.x), Math.abs(b.y - a.y)) / CELL));
      for (let step = 1; step <= steps; step++) {
        const index = this.indexOf(a.x + ((b.x - a.x) * step) / steps, a.y + ((b.y - a.y) * step) / steps);
        this.cells[index] |= (this.cells[index] & LINE ? SHARED : 0) | (a.y === b.y ? ACROSS : DOWN);
      }
    }
  }

  /** Sums `prices`, indexed by a cell's contents, along a level or upright leg, and stops at `limit`. */
  price(a: Point, b: Point, prices: Float64Array, limit: number): number {
    const [first, last] = [this.indexOf(a.x, a.y), this.indexOf(b.x, b.y)];
    const stride = a.y === b.y ? 1 : this.width;
    const end = Math.min(Math.max(first, last), this.cells.length - 1);
    let sum = 0;
    for (let index = Math.min(first, last); index <= end && sum < limit; index += stride) {
      sum += prices[this.cells[index]];
    }
    return sum;
  }

  private indexOf(x: number, y: number): number {
    return Math.round((y - this.box.top) / CELL) * this.width + Math.round((x - this.box.left) / CELL);
  }

  private area({ x, y }: Point, width: number, height: number): number[] {
    const corner = this.indexOf(x - width / 2, y - height / 2);
    const columns = this.indexOf(x + width / 2, y - height / 2) - corner;
    const last = this.indexOf(x - width / 2, y + height / 2);
    const indices: number[] = [];
    for (let start = corner; start <= last; start += this.width) {
      for (let column = 0; column <= columns; column++) indices.push(start + column);
    }
    return indices;
  }
}
