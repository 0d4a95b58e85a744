/** At each of some places, over all the ways that lead there: the highest v, and the least λ and μ. */
export class Potentials {
  readonly v: Float64Array;
  readonly lambda: Float64Array;
  readonly mu: Float64Array;

  constructor(places: number) {
    this.v = new Float64Array(places);
    this.lambda = new Float64Array(places);
    this.mu = new Float64Array(places);
  }

  /** To a source's, or without one, to those of a place that no way has reached. */
  reset(k: number, sourceV?: number): void {
    this.v[k] = sourceV ?? 0;
    this.lambda[k] = this.mu[k] = sourceV === undefined ? Infinity : 0;
  }

  copy({ v, lambda, mu }: Potentials, k: number): void {
    this.v[0] = v[k];
    this.lambda[0] = lambda[k];
    this.mu[0] = mu[k];
  }

  /** Takes in one more way to place k. False if that changes nothing. */
  admit(k: number, { v, lambda, mu }: Potentials): boolean {
    if (v[0] <= this.v[k] && lambda[0] >= this.lambda[k] && mu[0] >= this.mu[k]) return false;
    this.v[k] = Math.max(this.v[k], v[0]);
    this.lambda[k] = Math.min(this.lambda[k], lambda[0]);
    this.mu[k] = Math.min(this.mu[k], mu[0]);
    return true;
  }
}
