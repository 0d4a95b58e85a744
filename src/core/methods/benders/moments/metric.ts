/** A direction with less than this share of its own second moment left is taken as none. */
const SINGULAR = 1e-13;

/** The lower triangle L with L·Lᵀ = M, which may be singular. */
export function cholesky(M: Float64Array, n: number): Float64Array {
  const L = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = M[i * n + j];
      for (let k = 0; k < j; k++) rest -= L[i * n + k] * L[j * n + k];
      if (j < i) L[i * n + j] = L[j * n + j] && rest / L[j * n + j];
      else L[i * n + i] = rest > SINGULAR * M[i * n + i] ? Math.sqrt(rest) : 0;
    }
  }
  return L;
}

/** Replaces each run x of n values by Lᵀx. */
export function timesRoot(rows: Float64Array, L: Float64Array, n: number): Float64Array {
  for (let at = 0; at < rows.length; at += n) {
    for (let j = 0; j < n; j++) {
      let sum = 0;
      for (let i = j; i < n; i++) sum += L[i * n + j] * rows[at + i];
      rows[at + j] = sum;
    }
  }
  return rows;
}

/** Replaces each run x of n values by L⁻¹x. */
export function overRoot(rows: Float64Array, L: Float64Array, n: number): void {
  for (let at = 0; at < rows.length; at += n) {
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < i; j++) rows[at + i] -= L[i * n + j] * rows[at + j];
      rows[at + i] = L[i * n + i] && rows[at + i] / L[i * n + i];
    }
  }
}
