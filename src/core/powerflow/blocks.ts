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
      const [a, b, c, d] = [values[pivot], values[pivot + 1], values[pivot + 2], values[pivot + 3]];
      const determinant = a * d - b * c;
      if (determinant === 0 || !Number.isFinite(determinant)) return false;
      this.put(pivot, [d / determinant, -b / determinant, -c / determinant, a / determinant]);
      for (const i of this.later[k]) {
        const factor = this.at(i, k);
        this.put(factor, this.product(factor, pivot));
        for (const j of this.later[k]) {
          const fill = this.product(factor, this.at(k, j));
          this.add(i, j, -fill[0], -fill[1], -fill[2], -fill[3]);
        }
      }
    }
    return true;
  }

  /** Overwrites y with the solution of A x = y. */
  solve(y: Float64Array): void {
    for (const k of this.order) for (const i of this.later[k]) this.subtract(y, i, this.at(i, k), k, false);
    for (const k of this.order.toReversed()) {
      for (const j of this.later[k]) this.subtract(y, k, this.at(k, j), j, false);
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

  private put(at: number, block: readonly number[]): void {
    for (let entry = 0; entry < 4; entry++) this.values[at + entry] = block[entry];
  }

  private product(left: number, right: number): [number, number, number, number] {
    const { values: a } = this;
    return [
      a[left] * a[right] + a[left + 1] * a[right + 2],
      a[left] * a[right + 1] + a[left + 1] * a[right + 3],
      a[left + 2] * a[right] + a[left + 3] * a[right + 2],
      a[left + 2] * a[right + 1] + a[left + 3] * a[right + 3],
    ];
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
