/** The small interface through which a master reaches a solver. Every model minimises. */
export interface Solver {
  create(columns: readonly Column[], rows: readonly Row[]): Model;
}

export interface Column {
  readonly cost: number;
  readonly lower: number;
  readonly upper: number;
  readonly integer?: boolean;
  /** Bounds that are known to hold, where they are too wide to give to the solver. */
  readonly implied?: readonly [lower: number, upper: number];
}

/** lower ≤ Σ values[k] · (column columns[k]) ≤ upper. A column appears at most once. */
export interface Row {
  readonly columns: readonly number[];
  readonly values: readonly number[];
  readonly lower: number;
  readonly upper: number;
}

export interface Optimum {
  readonly status: 'optimal';
  readonly objective: number;
  readonly values: Float64Array;
  /** These two are meaningful only without integer columns. */
  readonly rowDuals: Float64Array;
  readonly rowValues: Float64Array;
}

/** What a solver claims, with the multipliers on the rows by which a linear model's claim can be checked. */
export type SolverOutcome =
  | Optimum
  /** Nothing lies below the cut-off. */
  | { readonly status: 'cut-off'; readonly rowDuals: Float64Array }
  | { readonly status: 'infeasible'; readonly ray?: Float64Array }
  /** Time ran out, or the solver lost its way. */
  | { readonly status: 'failed' };

export interface SolveLimits {
  /** A linear model may stop once its objective is known to reach this. */
  readonly cutoff?: number;
  readonly seconds?: number;
}

/** Where a solver left each column and each row, in codes of its own. */
export interface Basis {
  readonly columns: Uint8Array;
  readonly rows: Uint8Array;
}

/** A linear model starts each solve from the last one's basis, unless it is given another. */
export interface Model {
  addRows(rows: readonly Row[]): void;
  /** The indices rise. Later rows move up. */
  deleteRows(rows: readonly number[]): void;
  /** The columns rise. */
  setBounds(columns: readonly number[], lower: readonly number[], upper: readonly number[]): void;
  solve(limits?: SolveLimits): SolverOutcome;
  /** The simplex pivots of the last solve. */
  pivots(): number;
  basis(): Basis;
  /** The model must have the rows that it had when the basis was taken. */
  setBasis(basis: Basis): void;
  /** A model's memory is not collected: always dispose of it. */
  dispose(): void;
}

export function sumRow(columns: readonly number[], lower: number, upper: number): Row {
  return { columns, values: columns.map(() => 1), lower, upper };
}
