import type { Tree } from './tree';

const MAX_STEPS = 50;
/** On the voltage equations, in squared per unit. The power balances hold exactly at every step. */
const TOLERANCE = 1e-11;
/** A step may take at most this share off a squared voltage. */
const LARGEST_FALL = 0.75;

/** The multipliers of one output f, by node, from `RadialFlow.differentiate`. */
export class Multipliers {
  /** ∂f/∂p and ∂f/∂q. At a root they are inputs: the weights in f of what the root draws. */
  readonly lambda: Float64Array;
  readonly mu: Float64Array;
  /** Inputs: the weights in f of each node's ℓ and v, and of the P and Q of each node but a root. */
  readonly onEll: Float64Array;
  readonly onV: Float64Array;
  readonly onP: Float64Array;
  readonly onQ: Float64Array;
  /** The multiplier of the voltage equation; at a root, ∂f/∂v. */
  readonly nu: Float64Array;
  /** ∂f/∂σ, where σ is an excess of ℓ over (P² + Q²) / u. */
  readonly m: Float64Array;

  constructor(capacity: number) {
    this.lambda = new Float64Array(capacity);
    this.mu = new Float64Array(capacity);
    this.onEll = new Float64Array(capacity);
    this.onV = new Float64Array(capacity);
    this.onP = new Float64Array(capacity);
    this.onQ = new Float64Array(capacity);
    this.nu = new Float64Array(capacity);
    this.m = new Float64Array(capacity);
  }

  /** Makes f zero on the first `size` nodes. */
  clear(size: number): this {
    const { lambda, mu, onEll, onV, onP, onQ } = this;
    for (let k = 0; k < size; k++) lambda[k] = mu[k] = onEll[k] = onV[k] = onP[k] = onQ[k] = 0;
    return this;
  }

  /** Adds to f some weights on the variables of node k, times a factor. */
  add(
    k: number,
    { v, ell, P, Q }: Readonly<Record<'v' | 'ell' | 'P' | 'Q', number>>,
    factor: number = 1,
  ): this {
    this.onV[k] += factor * v;
    this.onEll[k] += factor * ell;
    this.onP[k] += factor * P;
    this.onQ[k] += factor * Q;
    return this;
  }
}

/**
 * Newton's method on the branch-flow equations of a tree. With u = gamma·v[k] and w = alpha·v[parent],
 *
 *     w = u + 2 (r P + x Q) + (r² + x²) ℓ,    ℓ = (P² + Q²) / u,
 *
 * where P and Q are what node k and all below it draw. Being in impedance form, the equations take branches
 * of zero impedance as they are. Eliminating leaf first leaves no fill, so a step costs O(n).
 */
export class RadialFlow {
  /** Squared voltages. Set the roots' before solving. */
  readonly v: Float64Array;
  /** Delivered to each node; at a root, all that it draws. */
  readonly P: Float64Array;
  readonly Q: Float64Array;
  /** The squared series current into each node. */
  readonly ell: Float64Array;
  /** The largest mismatch before each step and after the last, up to `steps`. */
  readonly residuals = new Float64Array(MAX_STEPS + 1);
  steps = 0;

  // The factors. Once all below node k is eliminated, dP = p0 + p1·dv and dQ = q0 + q1·dv there,
  // l1 is dℓ/dv, and the voltage equation reads pivot·dv = alpha·dv[parent] − rest.
  private readonly p0: Float64Array;
  private readonly p1: Float64Array;
  private readonly q0: Float64Array;
  private readonly q1: Float64Array;
  private readonly l1: Float64Array;
  private readonly perPivot: Float64Array;
  private readonly rest: Float64Array;

  constructor(capacity: number) {
    const floats = (): Float64Array => new Float64Array(capacity);
    this.v = floats();
    this.P = floats();
    this.Q = floats();
    this.ell = floats();
    this.p0 = floats();
    this.p1 = floats();
    this.q0 = floats();
    this.q1 = floats();
    this.l1 = floats();
    this.perPivot = floats();
    this.rest = floats();
  }

  /** Finds the high-voltage solution from a flat start. False, which proves nothing, if it does not. */
  solve(tree: Tree): boolean {
    const { v } = this;
    const { parent, alpha, gamma } = tree;
    for (let k = tree.roots; k < tree.size; k++) v[k] = (alpha[k] * v[parent[k]]) / gamma[k];
    for (this.steps = 0; this.steps <= MAX_STEPS; this.steps++) {
      const residual = this.eliminate(tree);
      this.residuals[this.steps] = residual;
      if (residual < TOLERANCE) return true;
      if (!Number.isFinite(residual)) return false;
      this.step(tree);
    }
    this.steps = MAX_STEPS;
    return false;
  }

  loss(tree: Tree): number {
    let loss = 0;
    for (let k = 0; k < tree.size; k++) loss += tree.gLoss[k] * this.v[k];
    for (let k = tree.roots; k < tree.size; k++) loss += tree.r[k] * this.ell[k];
    return loss;
  }

  /** The transposed solve with the factors of the last solution: all of an output's derivatives at once. */
  differentiate(tree: Tree, { lambda, mu, onEll, onV, onP, onQ, nu, m }: Multipliers): void {
    const { size, roots, parent, r, x, alpha, gamma } = tree;
    const { v, P, Q, p1, q1, l1, perPivot } = this;
    for (let k = 0; k < size; k++) nu[k] = onV[k];
    for (let k = size - 1; k >= roots; k--) {
      nu[k] = (nu[k] + onEll[k] * l1[k] + onP[k] * p1[k] + onQ[k] * q1[k]) * perPivot[k];
      nu[parent[k]] += alpha[k] * nu[k];
    }
    for (let k = 0; k < roots; k++) nu[k] += p1[k] * lambda[k] + q1[k] * mu[k];
    for (let k = roots; k < size; k++) {
      const lambdaAbove = lambda[parent[k]];
      const muAbove = mu[parent[k]];
      nu[k] += ((p1[k] + r[k] * l1[k]) * lambdaAbove + (q1[k] + x[k] * l1[k]) * muAbove) * perPivot[k];
      m[k] = onEll[k] + r[k] * lambdaAbove + x[k] * muAbove - (r[k] * r[k] + x[k] * x[k]) * nu[k];
      const perFlow = (2 * m[k]) / (gamma[k] * v[k]);
      lambda[k] = lambdaAbove + onP[k] - 2 * r[k] * nu[k] + perFlow * P[k];
      mu[k] = muAbove + onQ[k] - 2 * x[k] * nu[k] + perFlow * Q[k];
    }
  }

  /** Makes f the loss, and differentiates it. */
  differentiateLoss(tree: Tree, multipliers: Multipliers): void {
    multipliers.clear(tree.size);
    for (let k = 0; k < tree.size; k++) {
      multipliers.onEll[k] = tree.r[k];
      multipliers.onV[k] = tree.gLoss[k];
    }
    this.differentiate(tree, multipliers);
  }

  /** Returns the largest mismatch; Infinity past the nose of the voltage curve, where a pivot changes sign. */
  private eliminate(tree: Tree): number {
    const { size, roots, parent, r, x, alpha, gamma, g, b, p, q } = tree;
    const { v, P, Q, ell, p0, p1, q0, q1, l1, perPivot, rest } = this;
    for (let k = 0; k < size; k++) {
      P[k] = p[k] + g[k] * v[k];
      Q[k] = q[k] - b[k] * v[k];
      p0[k] = q0[k] = 0;
      p1[k] = g[k];
      q1[k] = -b[k];
    }
    let worst = 0;
    for (let k = size - 1; k >= roots; k--) {
      const i = parent[k];
      const rk = r[k];
      const xk = x[k];
      const z2 = rk * rk + xk * xk;
      const u = gamma[k] * v[k];
      const perU = 1 / u;
      const l = (P[k] * P[k] + Q[k] * Q[k]) * perU;
      const l0 = 2 * (P[k] * p0[k] + Q[k] * q0[k]) * perU;
      const slope = (2 * (P[k] * p1[k] + Q[k] * q1[k]) - l * gamma[k]) * perU;
      const mismatch = u + 2 * (rk * P[k] + xk * Q[k]) + z2 * l - alpha[k] * v[i];
      const pivot = gamma[k] + 2 * (rk * p1[k] + xk * q1[k]) + z2 * slope;
      if (!(pivot > 0)) return Infinity;
      worst = Math.max(worst, Math.abs(mismatch));
      ell[k] = l;
      l1[k] = slope;
      perPivot[k] = 1 / pivot;
      rest[k] = mismatch + 2 * (rk * p0[k] + xk * q0[k]) + z2 * l0;
      const sentP = (p1[k] + rk * slope) * perPivot[k];
      const sentQ = (q1[k] + xk * slope) * perPivot[k];
      P[i] += P[k] + rk * l;
      Q[i] += Q[k] + xk * l;
      p0[i] += p0[k] + rk * l0 - sentP * rest[k];
      q0[i] += q0[k] + xk * l0 - sentQ * rest[k];
      p1[i] += sentP * alpha[k];
      q1[i] += sentQ * alpha[k];
    }
    return worst;
  }

  private step({ size, roots, parent, alpha }: Tree): void {
    const { v, perPivot, rest } = this;
    const dv = rest;
    let share = 1;
    for (let k = 0; k < roots; k++) dv[k] = 0;
    for (let k = roots; k < size; k++) {
      dv[k] = (alpha[k] * dv[parent[k]] - rest[k]) * perPivot[k];
      if (share * dv[k] < -LARGEST_FALL * v[k]) share = (-LARGEST_FALL * v[k]) / dv[k];
    }
    for (let k = roots; k < size; k++) v[k] += share * dv[k];
  }
}
