import type { Matrix } from './values';

/** Rows and columns of a matrix, counted from 1. */
export interface MatrixSelection {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, k) => k + 1);
}

function positionsOf({ rows, columns }: MatrixSelection, width: number): number[] {
  return rows.flatMap((row) => columns.map((column) => (row - 1) * width + column - 1));
}

export function selected({ cells, columns, lines, origins }: Matrix, selection: MatrixSelection): Matrix {
  const positions = positionsOf(selection, columns);
  return {
    rows: selection.rows.length,
    columns: selection.columns.length,
    cells: positions.map((position) => cells[position]),
    lines: lines && selection.rows.map((row) => lines[row - 1]),
    origins: origins && positions.map((position) => origins[position]),
  };
}

export function transposed({ rows, columns, cells, origins }: Matrix): Matrix {
  const from = (k: number): number => (k % rows) * columns + Math.floor(k / rows);
  return {
    rows: columns,
    columns: rows,
    cells: cells.map((_, k) => cells[from(k)]),
    origins: origins?.map((_, k) => origins[from(k)]),
  };
}

/** Blocks of one width, one below another. */
export function stacked(blocks: readonly Matrix[]): Matrix {
  const traced = blocks.some(({ origins }) => origins);
  return {
    rows: blocks.reduce((sum, { rows }) => sum + rows, 0),
    columns: blocks[0]?.columns ?? 0,
    cells: blocks.flatMap(({ cells }) => cells),
    lines: blocks.every(({ lines }) => lines) ? blocks.flatMap(({ lines = [] }) => lines) : undefined,
    origins: traced
      ? blocks.flatMap(({ origins, cells }) => origins ?? cells.map(() => undefined))
      : undefined,
  };
}

/** Blocks of one height, side by side. */
export function beside(blocks: readonly Matrix[]): Matrix {
  return { ...transposed(stacked(blocks.map(transposed))), lines: blocks[0]?.lines };
}

/** A copy with `given` in the selected cells, grown with zeros to hold them. Rows that it adds are on `line`. */
export function assigned(matrix: Matrix, selection: MatrixSelection, given: Matrix, line: number): Matrix {
  const rows = selection.rows.reduce((a, b) => Math.max(a, b), matrix.rows);
  const columns = selection.columns.reduce((a, b) => Math.max(a, b), matrix.columns);
  const grown = <Cell>(old: readonly Cell[], filler: Cell): Cell[] =>
    old.length === rows * columns
      ? old.slice()
      : Array.from({ length: rows * columns }, (_, k) =>
          k % columns < matrix.columns
            ? (old[Math.floor(k / columns) * matrix.columns + (k % columns)] ?? filler)
            : filler,
        );
  const cells = grown(matrix.cells, 0);
  const origins = (matrix.origins ?? given.origins) && grown(matrix.origins ?? [], undefined);
  const positions = positionsOf(selection, columns);
  const spread = given.cells.length < positions.length;
  positions.forEach((position, index) => {
    cells[position] = given.cells[spread ? 0 : index];
    if (!origins) return;
    const origin = given.origins?.[spread ? 0 : index];
    const inColumn = origin && spread && selection.columns.length === 1;
    origins[position] = inColumn ? { ...origin, shared: { count: positions.length, index } } : origin;
  });
  const lines = matrix.lines && [...matrix.lines, ...upTo(rows - matrix.rows).map(() => line)];
  return { rows, columns, cells, lines, origins };
}

/** Undefined unless the selection is whole rows or whole columns. */
export function without(matrix: Matrix, selection: MatrixSelection): Matrix | undefined {
  const [rows, columns] = [new Set(selection.rows), new Set(selection.columns)];
  const all = { rows: upTo(matrix.rows), columns: upTo(matrix.columns) };
  if (columns.size === matrix.columns)
    return selected(matrix, { ...all, rows: all.rows.filter((row) => !rows.has(row)) });
  if (rows.size !== matrix.rows) return undefined;
  return selected(matrix, { ...all, columns: all.columns.filter((column) => !columns.has(column)) });
}
