/** Minimise ½ xᵀ H x + gᵀ x, with lower ≤ x ≤ upper and rows[i] · x ≤ limits[i]. H is dense, by rows. */
export interface Quadratic {
  readonly H: readonly number[];
  readonly g: readonly number[];
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  readonly rows: readonly (readonly number[])[];
  readonly limits: readonly number[];
}

const MOST_STEPS = 60;

/**
 * Newton's method on the optimality conditions, with slacks s and multipliers z kept positive (a primal-dual
 * interior-point method, with Mehrotra's predictor). The bounds must be finite. Returns x and the rows' multipliers.
 */
export function solveQuadratic(problem: Quadratic): { x: number[]; prices: number[] } {
  const { H, g, lower, upper, rows, limits } = problem;
  const n = g.length;
  const count = 2 * n + rows.length;
  const zeros = (length: number): number[] => Array<number>(length).fill(0);
  // The inequalities G x ≤ h: upper bounds, lower bounds, and then the rows.
  const h = [...upper, ...lower.map((bound) => -bound), ...limits];
  const timesG = (vector: readonly number[], into: number[]): void => {
    for (let a = 0; a < n; a++) {
      into[a] = vector[a];
      into[n + a] = -vector[a];
    }
    for (let i = 0; i < rows.length; i++) into[2 * n + i] = dot(rows[i], vector);
  };
  const [x, dx, Gx, ds, dz, K] = [n, n, count, count, count, n * n].map(zeros);
  const s = h.map((bound) => Math.max(bound, 0.1));
  const z = zeros(count).fill(Math.max(0.1, ...g.map(Math.abs)));

  /** The step towards s·z = target, less the predictor's second-order term if `corrected`. Returns its length. */
  const direction = (target: number, corrected: boolean): number => {
    for (let i = 0; i < count; i++) {
      dz[i] = (target - (corrected ? ds[i] * dz[i] : 0) + z[i] * (Gx[i] + s[i] - h[i])) / s[i];
    }
    for (let a = 0; a < n; a++) {
      let sum = g[a] + dz[a] - dz[n + a];
      for (let b = 0; b < n; b++) sum += H[a * n + b] * x[b];
      for (let i = 0; i < rows.length; i++) sum += rows[i][a] * dz[2 * n + i];
      dx[a] = -sum;
    }
    solveFactored(K, dx);
    timesG(dx, ds);
    let length = Infinity;
    for (let i = 0; i < count; i++) {
      dz[i] += (z[i] * ds[i]) / s[i] - z[i];
      ds[i] = h[i] - Gx[i] - s[i] - ds[i];
      if (ds[i] < 0) length = Math.min(length, -s[i] / ds[i]);
      if (dz[i] < 0) length = Math.min(length, -z[i] / dz[i]);
    }
    return length;
  };

  for (let step = 0, unmet = 1; step < MOST_STEPS; step++) {
    const gap = dot(s, z) / count;
    if (gap < 1e-13 && unmet < 1e-12) break;
    timesG(x, Gx);
    for (let k = 0; k < n * n; k++) K[k] = H[k];
    for (let a = 0; a < n; a++) K[a * n + a] += z[a] / s[a] + z[n + a] / s[n + a];
    for (const [i, row] of rows.entries()) {
      const weight = z[2 * n + i] / s[2 * n + i];
      for (let a = 0; a < n; a++) for (let b = 0; b <= a; b++) K[a * n + b] += weight * row[a] * row[b];
    }
    factorise(K, n);
    const reach = Math.min(1, direction(0, false));
    let predicted = 0;
    for (let i = 0; i < count; i++) predicted += ((s[i] + reach * ds[i]) * (z[i] + reach * dz[i])) / count;
    const length = Math.min(1, 0.999 * direction(Math.max(gap * (predicted / gap) ** 3, 1e-14), true));
    if (!(length > 0)) break;
    for (let a = 0; a < n; a++) x[a] += length * dx[a];
    for (let i = 0; i < count; i++) {
      s[i] += length * ds[i];
      z[i] += length * dz[i];
    }
    unmet *= 1 - length;
  }
  return { x, prices: z.slice(2 * n) };
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

/** Cholesky, in the lower triangle. A pivot lost to rounding is made huge, which leaves its unknown alone. */
function factorise(K: number[], n: number): void {
  for (let a = 0; a < n; a++) {
    for (let b = 0; b <= a; b++) {
      let sum = K[a * n + b];
      for (let k = 0; k < b; k++) sum -= K[a * n + k] * K[b * n + k];
      K[a * n + b] = a > b ? sum / K[b * n + b] : sum > 0 ? Math.sqrt(sum) : 1e64;
    }
  }
}

function solveFactored(L: readonly number[], y: number[]): void {
  const n = y.length;
  for (let a = 0; a < n; a++) {
    for (let k = 0; k < a; k++) y[a] -= L[a * n + k] * y[k];
    y[a] /= L[a * n + a];
  }
  for (let a = n - 1; a >= 0; a--) {
    for (let k = a + 1; k < n; k++) y[a] -= L[k * n + a] * y[k];
    y[a] /= L[a * n + a];
  }
}
