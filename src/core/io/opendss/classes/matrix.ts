/** Small square matrices, row after row. */
import { inverse, magnitude, ONE, plus, times, ZERO } from '../../../model/complex';
import type { Complex } from '../../../model/complex';

export function matrixOf<Entry>(order: number, entry: (i: number, j: number) => Entry): Entry[] {
  const matrix: Entry[] = [];
  for (let i = 0; i < order; i++) for (let j = 0; j < order; j++) matrix.push(entry(i, j));
  return matrix;
}

export function orderOf(matrix: readonly unknown[]): number {
  return Math.round(Math.sqrt(matrix.length));
}

/** The matrix of a transposed element with these positive- and zero-sequence values. */
export function fromSequence(order: number, positive: number, zero: number): number[] {
  return matrixOf(order, (i, j) => (i === j ? 2 * positive + zero : zero - positive) / 3);
}

/** The mean self term less the mean mutual one. */
export function positiveSequence(matrix: readonly number[]): number {
  const order = orderOf(matrix);
  let [own, mutual] = [0, 0];
  for (const [at, entry] of matrix.entries()) {
    if (at % (order + 1) === 0) own += entry;
    else mutual += entry;
  }
  return own / order - (order > 1 ? mutual / (order * (order - 1)) : 0);
}

export function joined(re: readonly number[], im: readonly number[]): Complex[] {
  return re.map((part, at) => [part, im[at]]);
}

export function partOf(matrix: readonly Complex[], part: 0 | 1): number[] {
  return matrix.map((entry) => entry[part] + 0);
}

/** Kron's reduction: what is left when conductor `k` is held at ground. */
export function eliminate(matrix: readonly Complex[], k: number): Complex[] {
  const order = orderOf(matrix);
  const pivot = times(inverse(matrix[k * order + k]), -1);
  return matrixOf(order - 1, (row, column) => {
    const [i, j] = [row < k ? row : row + 1, column < k ? column : column + 1];
    return plus(matrix[i * order + j], times(times(matrix[i * order + k], matrix[k * order + j]), pivot));
  });
}

/** Null if it is singular. */
export function inverted(matrix: readonly Complex[]): Complex[] | null {
  const order = orderOf(matrix);
  const tiny = 1e-14 * Math.max(...matrix.map(magnitude));
  const rows = Array.from({ length: order }, (_, i) => [
    ...matrix.slice(i * order, (i + 1) * order),
    ...Array.from({ length: order }, (_, j) => (i === j ? ONE : ZERO)),
  ]);
  for (let k = 0; k < order; k++) {
    for (let i = k + 1; i < order; i++)
      if (magnitude(rows[i][k]) > magnitude(rows[k][k])) [rows[i], rows[k]] = [rows[k], rows[i]];
    if (!(magnitude(rows[k][k]) > tiny)) return null;
    const scale = inverse(rows[k][k]);
    rows[k] = rows[k].map((entry) => times(entry, scale));
    for (let i = 0; i < order; i++) {
      const factor = times(rows[i][k], -1);
      if (i !== k) rows[i] = rows[i].map((entry, j) => plus(entry, times(rows[k][j], factor)));
    }
  }
  return rows.flatMap((row) => row.slice(order));
}

/** The matrix of three phases with these sequence impedances. It is not symmetric where the first two differ. */
export function fromThreeSequences(positive: Complex, negative: Complex, zero: Complex): Complex[] {
  const turn = (thirds: number): Complex => [
    Math.cos((2 * Math.PI * thirds) / 3),
    Math.sin((2 * Math.PI * thirds) / 3),
  ];
  return matrixOf(3, (i, j) =>
    times(plus(zero, times(positive, turn(j - i)), times(negative, turn(i - j))), 1 / 3),
  );
}
