import type { FactorPattern } from './pattern';

/** A pivot this small beside its diagonal is rounding: the node floats, and is held at 0 V. */
const FLOATING = 4e-16;

/**
 * Y = L D Lᵀ for a complex symmetric Y. A column is always worked out afresh from Y and the columns before it, so the
 * factors are the same to the last bit whatever was factorised before. Vectors hold each real part before its imaginary.
 */
export class SparseFactor {
  /** The lower triangle of Y, by `placeOf`. Call `touch` for a column that changes. */
  readonly matrix: Float64Array;
  private readonly lower: Float64Array;
  private readonly pivots: Float64Array;
  private readonly inverses: Float64Array;
  private readonly stale: Uint8Array;
  private readonly work: Float64Array;

  constructor(private readonly pattern: FactorPattern) {
    const { size, below } = pattern;
    this.matrix = new Float64Array(2 * (size + below.items.length));
    this.lower = new Float64Array(2 * below.items.length);
    this.pivots = new Float64Array(2 * size);
    this.inverses = new Float64Array(2 * size);
    this.stale = new Uint8Array(size).fill(1);
    this.work = new Float64Array(2 * size);
  }

  touch(column: number): void {
    this.stale[column] = 1;
  }

  /** Works out the columns that were touched, and those that depend on them. */
  refresh(): void {
    const { stale } = this;
    const { start, items } = this.pattern.below;
    for (let column = stale.indexOf(1); column >= 0; column = stale.indexOf(1, column)) {
      this.eliminate(column);
      stale[column] = 0;
      if (start[column] < start[column + 1]) stale[items[start[column]]] = 1;
    }
  }

  private eliminate(j: number): void {
    const { matrix, lower, pivots, inverses, work } = this;
    const { size, below, left, columnOf } = this.pattern;
    const { start, items: rows } = below;
    work[2 * j] = matrix[2 * j];
    work[2 * j + 1] = matrix[2 * j + 1];
    for (let p = start[j]; p < start[j + 1]; p++) {
      work[2 * rows[p]] = matrix[2 * (size + p)];
      work[2 * rows[p] + 1] = matrix[2 * (size + p) + 1];
    }
    for (let at = left.start[j]; at < left.start[j + 1]; at++) {
      const first = left.items[at];
      const k = columnOf[first];
      const re = lower[2 * first] * pivots[2 * k] - lower[2 * first + 1] * pivots[2 * k + 1];
      const im = lower[2 * first] * pivots[2 * k + 1] + lower[2 * first + 1] * pivots[2 * k];
      for (let p = first; p < start[k + 1]; p++) {
        work[2 * rows[p]] -= lower[2 * p] * re - lower[2 * p + 1] * im;
        work[2 * rows[p] + 1] -= lower[2 * p] * im + lower[2 * p + 1] * re;
      }
    }
    const square = work[2 * j] ** 2 + work[2 * j + 1] ** 2;
    const floats = square <= FLOATING ** 2 * (matrix[2 * j] ** 2 + matrix[2 * j + 1] ** 2);
    const re = floats ? 0 : work[2 * j] / square;
    const im = floats ? 0 : -work[2 * j + 1] / square;
    pivots[2 * j] = work[2 * j];
    pivots[2 * j + 1] = work[2 * j + 1];
    inverses[2 * j] = re;
    inverses[2 * j + 1] = im;
    for (let p = start[j]; p < start[j + 1]; p++) {
      lower[2 * p] = work[2 * rows[p]] * re - work[2 * rows[p] + 1] * im;
      lower[2 * p + 1] = work[2 * rows[p]] * im + work[2 * rows[p] + 1] * re;
    }
  }

  /** Turns currents into voltages, in place, for the rows from `first` on. No current may enter before it. */
  solve(x: Float64Array, first: number): void {
    this.gather(x, first);
    this.substitute(x, first, this.pattern.size);
  }

  /** Each long loop ends its own method: V8 compiles it while it runs, and throws that away at any line not yet run. */
  private gather(x: Float64Array, first: number): void {
    const { lower, inverses } = this;
    const { size, below } = this.pattern;
    const { start, items: rows } = below;
    for (let j = first, p = start[first]; j < size; j++) {
      const re = x[2 * j];
      const im = x[2 * j + 1];
      for (const end = start[j + 1]; p < end; p++) {
        const i = 2 * rows[p];
        const lr = lower[2 * p];
        const li = lower[2 * p + 1];
        x[i] -= lr * re - li * im;
        x[i + 1] -= lr * im + li * re;
      }
      x[2 * j] = re * inverses[2 * j] - im * inverses[2 * j + 1];
      x[2 * j + 1] = re * inverses[2 * j + 1] + im * inverses[2 * j];
    }
  }

  /** After `solve`, gives the voltages of the rows before `first`. */
  complete(x: Float64Array, first: number): void {
    x.fill(0, 0, 2 * first);
    this.substitute(x, 0, first);
  }

  private substitute(x: Float64Array, first: number, end: number): void {
    const { lower } = this;
    const { start, items: rows } = this.pattern.below;
    for (let j = end - 1, p = start[end] - 1; j >= first; j--) {
      let re = x[2 * j];
      let im = x[2 * j + 1];
      for (const last = start[j]; p >= last; p--) {
        const i = 2 * rows[p];
        const lr = lower[2 * p];
        const li = lower[2 * p + 1];
        re -= lr * x[i] - li * x[i + 1];
        im -= lr * x[i + 1] + li * x[i];
      }
      x[2 * j] = re;
      x[2 * j + 1] = im;
    }
  }
}
