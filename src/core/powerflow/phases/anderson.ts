/** How many earlier steps are mixed. `mix` is written out for this many. */
const DEPTH = 3;

/** Keeps the mixing well posed when the steps are nearly parallel. */
const RIDGE = 1e-10;

/** Anderson's acceleration of x ← g(x): the next guess is the mix of the last images whose residual is least. */
export class AndersonMixer {
  /** The last images g(x) and residuals g(x) − x, the newest first. */
  private readonly images: Float64Array[];
  private readonly residuals: Float64Array[];
  /** The products of the residuals with each other. */
  private readonly products = new Float64Array((DEPTH + 1) ** 2);
  private readonly system = new Float64Array(DEPTH * (DEPTH + 1));
  private readonly weights = new Float64Array(DEPTH);
  private known = 0;

  constructor(size: number) {
    this.images = Array.from({ length: DEPTH + 1 }, () => new Float64Array(size));
    this.residuals = Array.from({ length: DEPTH + 1 }, () => new Float64Array(size));
  }

  forget(): void {
    this.known = 0;
  }

  /** Forgets even a number that is not finite. */
  clear(): void {
    this.forget();
    for (const vector of [...this.images, ...this.residuals]) vector.fill(0);
  }

  /** Where the next image is to be written. */
  nextImage(): Float64Array {
    this.images.unshift(this.images.pop()!);
    this.residuals.unshift(this.residuals.pop()!);
    return this.images[0];
  }

  /** Takes in the image of `x`, and gives the largest entry of its residual. */
  measure(x: Float64Array): number {
    const { products, residuals } = this;
    const largest = subtract(this.images[0], x, residuals[0]);
    products.copyWithin(DEPTH + 2, 0);
    for (let k = 0; k <= DEPTH; k++) {
      products[k] = products[k * (DEPTH + 1)] = k <= this.known ? dot(residuals[0], residuals[k]) : 0;
    }
    // A residual that grew says that the earlier steps no longer describe g.
    this.known =
      this.known > 1 && products[0] > products[DEPTH + 2] ? 1 : Math.min(this.known + 1, DEPTH + 1);
    return Number.isFinite(products[0]) ? largest : NaN;
  }

  /** Writes the next guess. */
  mix(x: Float64Array): void {
    this.weigh();
    const { 0: g0, 1: g1, 2: g2, 3: g3 } = this.images;
    const { 0: w1, 1: w2, 2: w3 } = this.weights;
    for (let i = 0; i < x.length; i++) {
      const g = g0[i];
      x[i] = g + w1 * (g1[i] - g) + w2 * (g2[i] - g) + w3 * (g3[i] - g);
    }
  }

  /** Least squares for r₀ + Σ wᵢ (rᵢ − r₀), by its normal equations. */
  private weigh(): void {
    const { products, system, weights } = this;
    const n = this.known - 1;
    const width = DEPTH + 1;
    weights.fill(0);
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) {
        const product = products[(i + 1) * width + j + 1] - products[i + 1] - products[j + 1] + products[0];
        system[i * width + j] = i === j ? product * (1 + RIDGE) : product;
      }
      system[i * width + DEPTH] = products[0] - products[i + 1];
    }
    for (let k = 0; k < n; k++) {
      if (!(system[k * width + k] > 0)) return;
      for (let i = 0; i < n; i++) {
        if (i === k) continue;
        const share = system[i * width + k] / system[k * width + k];
        for (let j = k; j < width; j++) system[i * width + j] -= share * system[k * width + j];
      }
    }
    for (let i = 0; i < n; i++) weights[i] = system[i * width + DEPTH] / system[i * width + i];
  }
}

/** Gives the largest entry of the difference. */
function subtract(a: Float64Array, b: Float64Array, difference: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < a.length; i++) {
    const d = a[i] - b[i];
    if (Math.abs(d) > largest) largest = Math.abs(d);
    difference[i] = d;
  }
  return largest;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}
