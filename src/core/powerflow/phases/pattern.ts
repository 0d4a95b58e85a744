import { type PackedLists, packLists } from './lists';

/** Where the entries of L lie in Y = L D Lᵀ. Row `size` is ground, which has none. */
export interface FactorPattern {
  readonly size: number;
  /** By column: the rows below the diagonal, rising. The first is the column's parent. */
  readonly below: PackedLists;
  /** By row: its entries left of the diagonal, as places in `below.items`. */
  readonly left: PackedLists;
  /** By place in `below.items`. */
  readonly columnOf: Int32Array;
}

/** `cliques` lists the rows of each element, which are all coupled to each other. */
export function factorPattern(size: number, cliques: PackedLists): FactorPattern {
  const firstAt = packLists(size + 1, (add) => {
    for (let c = 0; c + 1 < cliques.start.length; c++) {
      let first = size;
      for (let k = cliques.start[c]; k < cliques.start[c + 1]; k++) first = Math.min(first, cliques.items[k]);
      add(first, c);
    }
  });
  const start = new Int32Array(size + 1);
  const rows: number[] = [];
  const seenIn = new Int32Array(size + 1).fill(-1);
  const child = new Int32Array(size).fill(-1);
  const sibling = new Int32Array(size);
  const insert = (row: number, column: number): void => {
    if (row === column || row === size || seenIn[row] === column) return;
    seenIn[row] = column;
    let at = rows.push(row) - 1;
    for (; at > start[column] && rows[at - 1] > row; at--) rows[at] = rows[at - 1];
    rows[at] = row;
  };
  for (let column = 0; column < size; column++) {
    for (let c = child[column]; c >= 0; c = sibling[c]) {
      for (let k = start[c]; k < start[c + 1]; k++) insert(rows[k], column);
    }
    for (let at = firstAt.start[column]; at < firstAt.start[column + 1]; at++) {
      const c = firstAt.items[at];
      for (let k = cliques.start[c]; k < cliques.start[c + 1]; k++) insert(cliques.items[k], column);
    }
    start[column + 1] = rows.length;
    if (rows.length === start[column]) continue;
    sibling[column] = child[rows[start[column]]];
    child[rows[start[column]]] = column;
  }
  const items = new Int32Array(rows);
  const columnOf = new Int32Array(items.length);
  for (let column = 0; column < size; column++) columnOf.fill(column, start[column], start[column + 1]);
  const left = packLists(size, (add) => items.forEach((row, at) => add(row, at)));
  return { size, below: { start, items }, left, columnOf };
}

/** The place of an entry of the lower triangle: the diagonal's come first, then those of `below.items`. */
export function placeOf({ size, below }: FactorPattern, row: number, column: number): number {
  if (row === column) return column;
  let at = below.start[column];
  while (below.items[at] !== row) at++;
  return size + at;
}
