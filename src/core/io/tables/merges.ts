import { matchHeader } from './headers';
import { filledCells } from './sheets';
import type { Merge } from './workbook-parts';

export interface Cells {
  readonly rows: string[][];
  readonly numbers: (number | undefined)[][];
}

/** Whether a header's cells that are merged downwards complete a better header below, rather than a row of units. */
function headsLower(rows: readonly string[][], top: number, score: number): boolean {
  const lower = rows.at(top + 1)?.map((cell, at) => cell || rows[top][at]) ?? [];
  return (matchHeader(lower)?.score ?? 0) > score;
}

/**
 * Gives a merged cell's value to the cells that it covers, and returns the ranges where it did. Text only spreads
 * downwards, since across it is a title, and only into rows that hold something else.
 */
export function spreadMerges({ rows, numbers }: Cells, merges: readonly Merge[]): string[] {
  const used = rows.map((cells) => filledCells(cells).length > 0);
  const spreads = new Map<number, boolean>();
  function spreadsFrom(top: number): boolean {
    const header = numbers[top].some((value) => value !== undefined) ? undefined : matchHeader(rows[top]);
    return !header || headsLower(rows, top, header.score);
  }

  return merges.flatMap(({ range, first: [top, left], last: [bottom, right] }) => {
    const text = rows[top]?.[left];
    if (!text) return [];
    if (!spreads.has(top)) spreads.set(top, spreadsFrom(top));
    if (!spreads.get(top)) return [];
    const number = numbers[top][left];
    let filled = false;
    for (let row = top; row <= Math.min(bottom, rows.length - 1); row++) {
      const end = Math.min(number === undefined ? left : right, rows[row].length - 1);
      for (let at = left; at <= end && used[row]; at++) {
        if (row === top && at === left) continue;
        [rows[row][at], numbers[row][at]] = [text, number];
        filled = true;
      }
    }
    return filled ? range : [];
  });
}
