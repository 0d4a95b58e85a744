import type { Column, Row } from './solver';

/** constant + Σ values[k] · (column columns[k]). A column may appear more than once. */
export interface Linear {
  readonly constant: number;
  readonly columns: readonly number[];
  readonly values: readonly number[];
}

export type Term = readonly [factor: number, expression: Linear];

export const ZERO: Linear = { constant: 0, columns: [], values: [] };
export const ONE: Linear = { constant: 1, columns: [], values: [] };

/** A quantity that its column holds in multiples of `unit`. */
export function variable(column: number, unit: number = 1): Linear {
  return { constant: 0, columns: [column], values: [unit] };
}

/** Σ factor × expression, with each column once. */
export function combine(terms: readonly Term[]): Linear {
  const byColumn = new Map<number, number>();
  let constant = 0;
  for (const [factor, expression] of terms) {
    if (factor === 0) continue;
    constant += factor * expression.constant;
    for (let k = 0; k < expression.columns.length; k++) {
      const column = expression.columns[k];
      byColumn.set(column, (byColumn.get(column) ?? 0) + factor * expression.values[k]);
    }
  }
  return { constant, columns: [...byColumn.keys()], values: [...byColumn.values()] };
}

export function valueOf({ constant, columns, values }: Linear, point: Float64Array): number {
  let sum = constant;
  for (let k = 0; k < columns.length; k++) sum += values[k] * point[columns[k]];
  return sum;
}

export function valueOfTerms(terms: readonly Term[], point: Float64Array): number {
  let sum = 0;
  for (const [factor, expression] of terms) if (factor !== 0) sum += factor * valueOf(expression, point);
  return sum;
}

/** A value that Σ terms cannot be below while the columns keep their bounds. */
export function leastOf(terms: readonly Term[], bounds: readonly Column[]): number {
  let sum = 0;
  for (const [factor, { constant, columns, values }] of terms) {
    sum += factor * constant;
    for (let k = 0; k < columns.length; k++) {
      const slope = factor * values[k];
      const { lower, upper, implied = [lower, upper] } = bounds[columns[k]];
      if (slope !== 0) sum += slope * implied[slope > 0 ? 0 : 1];
    }
  }
  return sum;
}

/** The row lower ≤ Σ terms ≤ upper, written in multiples of `unit` so that the solver's tolerances suit it. */
export function rowOf(terms: readonly Term[], lower: number, upper: number, unit: number = 1): Row {
  const { constant, columns, values } = combine(terms);
  return {
    columns,
    values: values.map((value) => value / unit),
    lower: (lower - constant) / unit,
    upper: (upper - constant) / unit,
  };
}
