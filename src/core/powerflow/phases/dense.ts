import type { SquareMatrix } from '../../model/circuit';

/** A small complex matrix, row after row, with each real part before its imaginary part. */
export type Block = Float64Array;

/** What stands in for an impedance of nothing, which has no inverse. */
const LEAST_PIVOT = 1e-7;

export function blockOf(re: SquareMatrix, im: SquareMatrix): Block {
  const block = new Float64Array(2 * re.length);
  for (let k = 0; k < re.length; k++) {
    block[2 * k] = re[k];
    block[2 * k + 1] = im[k];
  }
  return block;
}

export function orderOf(block: Block): number {
  return Math.round(Math.sqrt(block.length / 2));
}

export function addAt(block: Block, order: number, i: number, j: number, re: number, im: number): void {
  block[2 * (i * order + j)] += re;
  block[2 * (i * order + j) + 1] += im;
}

/** Gauss–Jordan elimination in the order of the diagonal, which an impedance matrix allows. */
export function inverted(block: Block): Block {
  const n = orderOf(block);
  const a = block.slice();
  for (let k = 0; k < n; k++) {
    const pivot = 2 * (k * n + k);
    if (a[pivot] === 0 && a[pivot + 1] === 0) a[pivot] = LEAST_PIVOT;
    const size = a[pivot] ** 2 + a[pivot + 1] ** 2;
    const re = a[pivot] / size;
    const im = -a[pivot + 1] / size;
    a[pivot] = 1;
    a[pivot + 1] = 0;
    for (let at = 2 * k * n; at < 2 * (k + 1) * n; at += 2) {
      const was = a[at];
      a[at] = was * re - a[at + 1] * im;
      a[at + 1] = was * im + a[at + 1] * re;
    }
    for (let i = 0; i < n; i++) if (i !== k) clearWithRow(a, n, i, k, 1, 0);
  }
  return a;
}

/** Moves entry (i, k) out of row i, and takes it times `re + j im` times row k from that row. */
function clearWithRow(a: Block, n: number, i: number, k: number, re: number, im: number): void {
  const at = 2 * (i * n + k);
  const fr = a[at] * re - a[at + 1] * im;
  const fi = a[at] * im + a[at + 1] * re;
  a[at] = a[at + 1] = 0;
  for (let j = 0; j < n; j++) {
    const from = 2 * (k * n + j);
    addAt(a, n, i, j, fi * a[from + 1] - fr * a[from], -fr * a[from + 1] - fi * a[from]);
  }
}

/** Leaves conductor `k` of an admittance matrix unconnected, by Kron's reduction. */
export function partConductor(y: Block, k: number): void {
  const n = orderOf(y);
  const pivot = 2 * (k * n + k);
  const size = y[pivot] ** 2 + y[pivot + 1] ** 2;
  for (let i = 0; i < n; i++) {
    if (i !== k && size > 0) clearWithRow(y, n, i, k, y[pivot] / size, -y[pivot + 1] / size);
    if (i !== k) y.fill(0, 2 * (i * n + k), 2 * (i * n + k + 1));
  }
  y.fill(0, 2 * k * n, 2 * (k + 1) * n);
}

export function blockProduct(a: Block, b: Block): Block {
  const n = orderOf(a);
  const product = new Float64Array(a.length);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      for (let k = 0; k < n; k++) {
        const [p, q] = [2 * (i * n + k), 2 * (k * n + j)];
        addAt(product, n, i, j, a[p] * b[q] - a[p + 1] * b[q + 1], a[p] * b[q + 1] + a[p + 1] * b[q]);
      }
    }
  }
  return product;
}

/** The mean of a matrix and its transpose. */
export function symmetricPart(block: Block): Block {
  const n = orderOf(block);
  return block.map((value, at) => {
    const k = at >> 1;
    return (value + block[2 * ((k % n) * n + Math.floor(k / n)) + (at & 1)]) / 2;
  });
}
