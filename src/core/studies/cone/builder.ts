import type { NamedColumn, NamedRow, Product } from '../../lp/file';

export type RowEntry = readonly [factor: number, column: number];

/** A model in the writing: named columns and rows, added one by one. */
export class ModelBuilder {
  readonly columns: NamedColumn[] = [];
  readonly rows: NamedRow[] = [];

  column(name: string, lower: number, upper: number, integer: boolean = false): number {
    return this.columns.push({ name, cost: 0, lower, upper, integer }) - 1;
  }

  charge(column: number, cost: number): void {
    this.columns[column] = { ...this.columns[column], cost: this.columns[column].cost + cost };
  }

  /** A column may appear in `entries` once at most. */
  row(name: string, entries: readonly RowEntry[], lower: number, upper: number = lower): void {
    const columns = entries.map(([, column]) => column);
    this.rows.push({ name, columns, values: entries.map(([factor]) => factor), lower, upper });
  }

  /** Σ products ≤ 0. */
  cone(name: string, products: readonly Product[]): void {
    this.rows.push({ name, columns: [], values: [], products, lower: -Infinity, upper: 0 });
  }

  /** A column that lies between `least` and `most` where the column `on` is 1, and is 0 where that is 0. */
  switched(name: string, on: number, least: number, most: number): number {
    const column = this.column(name, Math.min(0, least), Math.max(0, most));
    const beyond = (limit: number): RowEntry[] => [
      [1, column],
      [-limit, on],
    ];
    if (least !== 0 && least > -Infinity) this.row(`least_${name}`, beyond(least), 0, Infinity);
    if (most !== 0 && most < Infinity) this.row(`most_${name}`, beyond(most), -Infinity, 0);
    return column;
  }
}
