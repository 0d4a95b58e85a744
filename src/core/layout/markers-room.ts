import type { Box, Point } from './geometry';

const CELL_PX = 32;

export function boxAt({ x, y }: Point, width: number, height: number = width): Box {
  return { left: x - width / 2, top: y - height / 2, right: x + width / 2, bottom: y + height / 2 };
}

export function contains(box: Box, { x, y }: Point): boolean {
  return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

/** A frame, and the boxes that have been taken in it. Boxes may touch. */
export class FreeSpace {
  readonly frame: Box;
  private readonly columns: number;
  private readonly cells = new Map<number, Box[]>();

  constructor(frame: Box) {
    this.frame = frame;
    this.columns = Math.floor((frame.right - frame.left) / CELL_PX) + 1;
  }

  /** Whether a box lies inside the frame and over nothing taken. */
  fits(box: Box): boolean {
    const { left, top, right, bottom } = this.frame;
    if (box.left < left || box.top < top || box.right > right || box.bottom > bottom) return false;
    const overlaps = (other: Box): boolean =>
      box.left < other.right && other.left < box.right && box.top < other.bottom && other.top < box.bottom;
    return !this.someCell(box, (cell) => this.cells.get(cell)?.some(overlaps) ?? false);
  }

  take(box: Box): void {
    this.someCell(box, (cell) => {
      const taken = this.cells.get(cell);
      if (taken) taken.push(box);
      else this.cells.set(cell, [box]);
      return false;
    });
  }

  private someCell(box: Box, test: (cell: number) => boolean): boolean {
    const { left, top, right, bottom } = this.frame;
    const firstColumn = Math.floor(Math.max(box.left - left, 0) / CELL_PX);
    const lastColumn = (Math.min(box.right, right) - left) / CELL_PX;
    const lastRow = (Math.min(box.bottom, bottom) - top) / CELL_PX;
    for (let row = Math.floor(Math.max(box.top - top, 0) / CELL_PX); row <= lastRow; row++)
      for (let column = firstColumn; column <= lastColumn; column++)
        if (test(row * this.columns + column)) return true;
    return false;
  }
}
