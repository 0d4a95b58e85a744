import { eliminationOrder } from '../topology/ordering';

/** A sparse matrix of 2×2 blocks with a symmetric pattern, and its LU factors in the same storage. */
export class BlockMatrix {
  /** Each block's four entries, by rows. */
  readonly values: Float64Array;
  /** Where each pivot's blocks begin: its own, then for each later neighbour the one in its row and the one in its column. */
  private readonly starts: Int32Array;
  /** Each pivot's place in the order. */
  private readonly turns: Int32Array;
  private readonly order: readonly number[];
  private readonly later: readonly (readonly number[])[];

  constructor(size: number, edges: Iterable<readonly [number, number]>) {
    ({ order: this.order, later: this.later } = eliminationOrder(size, edges));
    this.starts = new Int32Array(size);
    this.turns = new Int32Array(size);
    let length = 0;
    this.order.forEach((k, turn) => {
      this.turns[k] = turn;
      this.starts[k] = length;
      length += 4 + 8 * this.later[k].length;
    });
    this.values = new Float64Array(length);
  }

  add(row: number, column: number, a: number, b: number, c: number, d: number): void {
    const at = this.at(row, column);
    this.values[at] += a;
    this.values[at + 1] += b;
    this.values[at + 2] += c;
    this.values[at + 3] += d;
  }

  /** Factorises in place, leaving the inverse of each pivot on the diagonal. False if one is singular. */
  factorise(): boolean {
    const { values } = this;
    for (const k of this.order) {
      const pivot = this.at(k, k);
      const a = values[pivot];
      const determinant = a * values[pivot + 3] - values[pivot + 1] * values[pivot + 2];
      if (determinant === 0 || !Number.isFinite(determinant)) return false;
      values[pivot] = values[pivot + 3] / determinant;
      values[pivot + 1] /= -determinant;
      values[pivot + 2] /= -determinant;
      values[pivot + 3] = a / determinant;
      const later = this.later[k];
      for (let i = 0; i < later.length; i++) {
        const factor = pivot + 8 * i + 8;
        this.multiply(factor, pivot);
        for (let j = 0; j < later.length; j++)
          this.subtractProduct(this.at(later[i], later[j]), factor, pivot + 8 * j + 4);
      }
    }
    return true;
  }

  /** Overwrites y with the solution of A x = y. */
  solve(y: Float64Array): void {
    const { order, later, starts } = this;
    for (const k of order)
      for (let i = 0; i < later[k].length; i++)
        this.subtract(y, later[k][i], starts[k] + 8 * i + 8, k, false);
    for (let turn = order.length - 1; turn >= 0; turn--) {
      const k = order[turn];
      for (let j = 0; j < later[k].length; j++)
        this.subtract(y, k, starts[k] + 8 * j + 4, later[k][j], false);
      this.divide(y, k, false);
    }
  }

  /** Overwrites y with the solution of Aᵀ x = y. */
  solveTransposed(y: Float64Array): void {
    for (const k of this.order) {
      this.divide(y, k, true);
      for (const j of this.later[k]) this.subtract(y, j, this.at(k, j), k, true);
    }
    for (const k of this.order.toReversed()) {
      for (const i of this.later[k]) this.subtract(y, k, this.at(i, k), i, true);
    }
  }

  private at(row: number, column: number): number {
    if (row === column) return this.starts[row];
    const inRow = this.turns[row] < this.turns[column];
    const pivot = inRow ? row : column;
    const place = this.later[pivot].indexOf(inRow ? column : row);
    if (place < 0) throw new RangeError(`no block at ${row}, ${column}`);
    return this.starts[pivot] + 8 * place + (inRow ? 4 : 8);
  }

  /** Replaces the block at `left` with its product with that at `right`. */
  private multiply(left: number, right: number): void {
    const { values: a } = this;
    for (let row = left; row < left + 4; row += 2) {
      const first = a[row];
      a[row] = first * a[right] + a[row + 1] * a[right + 2];
      a[row + 1] = first * a[right + 1] + a[row + 1] * a[right + 3];
    }
  }

  private subtractProduct(target: number, left: number, right: number): void {
    const { values: a } = this;
    a[target] -= a[left] * a[right] + a[left + 1] * a[right + 2];
    a[target + 1] -= a[left] * a[right + 1] + a[left + 1] * a[right + 3];
    a[target + 2] -= a[left + 2] * a[right] + a[left + 3] * a[right + 2];
    a[target + 3] -= a[left + 2] * a[right + 1] + a[left + 3] * a[right + 3];
  }

  private subtract(
    y: Float64Array,
    target: number,
    block: number,
    source: number,
    transposed: boolean,
  ): void {
    const { values: a } = this;
    y[2 * target] -= a[block] * y[2 * source] + a[block + (transposed ? 2 : 1)] * y[2 * source + 1];
    y[2 * target + 1] -= a[block + (transposed ? 1 : 2)] * y[2 * source] + a[block + 3] * y[2 * source + 1];
  }

  private divide(y: Float64Array, k: number, transposed: boolean): void {
    const { values: a } = this;
    const block = this.at(k, k);
    const first = y[2 * k];
    y[2 * k] = a[block] * first + a[block + (transposed ? 2 : 1)] * y[2 * k + 1];
    y[2 * k + 1] = a[block + (transposed ? 1 : 2)] * first + a[block + 3] * y[2 * k + 1];
  }
}
