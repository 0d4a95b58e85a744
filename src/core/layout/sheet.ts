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
/** In cells. */
const LONG_LEG = 60;

/** By column, or by row below zero: a leg that has been priced there. It holds until the sheet is next drawn on. */
export type WalkedLegs = Map<number, Readonly<Record<'first' | 'last' | 'sum', number>>>;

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
    const length = size <= MOST_CELLS ? size : 0;
    this.cells = new Uint8Array(new ArrayBuffer(4 * Math.ceil(length / 4)), 0, length);
  }

  at({ x, y }: Point): number {
    return this.cells[this.indexOf(x, y)] ?? 0;
  }

  fill(centre: Point, width: number, height: number, what: number): void {
    const { corner, columns, last } = this.area(centre, width, height);
    for (let start = corner; start <= last; start += this.width)
      for (let index = start; index <= start + columns; index++) this.cells[index] |= what;
  }

  erase(what: number): void {
    // Four cells at a time, and most are blank.
    const words = new Int32Array(this.cells.buffer);
    const mask = what * 0x01_01_01_01;
    for (let at = 0; at < words.length; at++) if (words[at] & mask) words[at] &= ~mask;
  }

  /** How many cells of a rectangle hold any of `what`. */
  count(centre: Point, width: number, height: number, what: number): number {
    const { corner, columns, last } = this.area(centre, width, height);
    let count = 0;
    for (let start = corner; start <= last; start += this.width)
      for (let index = start; index <= start + columns; index++) if (this.cells[index] & what) count++;
    return count;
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

  /**
   * Sums `prices`, indexed by a cell's contents, along a level or upright leg, and may stop at `limit`.
   * With `walked`, a long leg on the same line as an earlier one is priced by where their ends differ.
   */
  price(a: Point, b: Point, prices: Float64Array, limit: number, walked?: WalkedLegs): number {
    const [one, other] = [this.indexOf(a.x, a.y), this.indexOf(b.x, b.y)];
    const [first, last] = [Math.min(one, other), Math.max(one, other)];
    const stride = a.y === b.y ? 1 : this.width;
    if (!walked || last - first < LONG_LEG * stride) return this.sum(first, last, stride, prices, limit);
    const line = stride === 1 ? -1 - Math.floor(first / this.width) : first % this.width;
    const known = walked.get(line) ?? { first, last, sum: this.sum(first, last, stride, prices) };
    walked.set(line, known);
    const between = (from: number, to: number): number =>
      this.sum(from, to - stride, stride, prices) - this.sum(to, from - stride, stride, prices);
    return known.sum + between(first, known.first) + between(known.last + stride, last + stride);
  }

  private sum(
    first: number,
    last: number,
    stride: number,
    prices: Float64Array,
    limit: number = Infinity,
  ): number {
    const { cells } = this;
    const end = Math.min(last, cells.length - 1);
    let sum = 0;
    for (let index = first; index <= end && sum < limit; index += stride) sum += prices[cells[index]];
    return sum;
  }

  private indexOf(x: number, y: number): number {
    return Math.round((y - this.box.top) / CELL) * this.width + Math.round((x - this.box.left) / CELL);
  }

  /** A rectangle's first cell, how many follow it in a row, and the first cell of its last row. */
  private area(
    { x, y }: Point,
    width: number,
    height: number,
  ): Record<'corner' | 'columns' | 'last', number> {
    const corner = this.indexOf(x - width / 2, y - height / 2);
    const columns = this.indexOf(x + width / 2, y - height / 2) - corner;
    const last = this.indexOf(x - width / 2, y + height / 2);
    return { corner, columns, last };
  }
}
