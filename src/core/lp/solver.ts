/** The small interface through which a master reaches a solver. Every model minimises. */
export interface Solver {
  create(columns: readonly Column[], rows: readonly Row[]): Model;
}

export interface Column {
  readonly cost: number;
  readonly lower: number;
  readonly upper: number;
  readonly integer?: boolean;
}

/** lower ≤ Σ values[k] · (column columns[k]) ≤ upper. A column appears at most once. */
export interface Row {
  readonly columns: readonly number[];
  readonly values: readonly number[];
  readonly lower: number;
  readonly upper: number;
}

export type Outcome =
  | { readonly status: 'optimal'; readonly objective: number; readonly values: Float64Array }
  /** `failed` proves nothing: the time ran out, or the solver lost its way. */
  | { readonly status: 'infeasible' | 'failed' };

export interface Model {
  addRows(rows: readonly Row[]): void;
  solve(): Outcome;
  /** A model's memory is not collected: always dispose of it. */
  dispose(): void;
}

export function sumRow(columns: readonly number[], lower: number, upper: number): Row {
  return { columns, values: columns.map(() => 1), lower, upper };
}
