import type { PowerPort } from './demand';
import { INSIDE, jumps, rangeAt, sharesAt, type VoltageLaw } from './load-law';

/** A load whose power jumps at the end of its range may have no voltage to rest at. After this many crossings it stays. */
const MOST_CROSSINGS = 8;

/** The ports of a demand in typed arrays. Their voltages are in per unit of their ratings, real part before imaginary. */
export class PortTable {
  readonly count: number;
  /** What each draws at its rated voltage, in siemens. */
  readonly g: Float64Array;
  readonly b: Float64Array;
  /** Whether it works in this state. */
  readonly works: Uint8Array;
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly ratedVolts: Float64Array;
  private readonly inMatrix: Uint8Array;
  private readonly laws: readonly VoltageLaw[];
  private readonly range: Uint8Array;
  private readonly crossings: Uint8Array;
  private readonly shares = new Float64Array(2);

  constructor(ports: readonly PowerPort[]) {
    this.count = ports.length;
    this.g = new Float64Array(ports.map(({ g }) => g));
    this.b = new Float64Array(ports.map(({ b }) => b));
    this.from = new Int32Array(ports.map(({ from }) => from));
    this.to = new Int32Array(ports.map(({ to }) => to));
    this.ratedVolts = new Float64Array(ports.map(({ ratedVolts }) => ratedVolts));
    this.inMatrix = new Uint8Array(ports.map(({ generates }) => (generates ? 0 : 1)));
    this.laws = ports.map(({ law }) => law);
    this.works = new Uint8Array(ports.length);
    this.range = new Uint8Array(ports.length);
    this.crossings = new Uint8Array(ports.length);
  }

  /** A generator without supply stops. A load without it draws on what it picks up: by its law, or `plainly` as an impedance. */
  start(live: Uint8Array, plainly: boolean): void {
    const { works, from, inMatrix, count } = this;
    for (let k = 0; k < count; k++) works[k] = live[from[k]] | (plainly ? 0 : inMatrix[k]);
    this.range.fill(INSIDE);
    this.crossings.fill(0);
  }

  read(voltages: Float64Array, x: Float64Array): void {
    const { from, to, ratedVolts, count } = this;
    for (let k = 0; k < count; k++) {
      const scale = 1 / ratedVolts[k];
      x[2 * k] = (voltages[2 * from[k]] - voltages[2 * to[k]]) * scale;
      x[2 * k + 1] = (voltages[2 * from[k] + 1] - voltages[2 * to[k] + 1]) * scale;
    }
  }

  /** Adds to the rows' currents what the ports draw at `x` less than the matrix has them draw. */
  inject(x: Float64Array, currents: Float64Array): void {
    const { laws, range, crossings, shares, inMatrix, works, g, b, count } = this;
    for (let k = 0; k < count; k++) {
      if (!works[k]) continue;
      const v = Math.sqrt(x[2 * k] * x[2 * k] + x[2 * k + 1] * x[2 * k + 1]);
      const law = laws[k];
      const now = rangeAt(law, v);
      if (now !== range[k] && crossings[k] < MOST_CROSSINGS) {
        range[k] = now;
        if (jumps(law)) crossings[k]++;
      }
      sharesAt(law, range[k], v, shares);
      this.draw(k, g[k] * (shares[0] - inMatrix[k]), b[k] * (shares[1] - inMatrix[k]), x, currents);
    }
  }

  /** Takes from the rows' currents what an admittance draws at port `k`. */
  draw(k: number, g: number, b: number, x: Float64Array, currents: Float64Array): void {
    const re = (g * x[2 * k] - b * x[2 * k + 1]) * this.ratedVolts[k];
    const im = (g * x[2 * k + 1] + b * x[2 * k]) * this.ratedVolts[k];
    currents[2 * this.from[k]] -= re;
    currents[2 * this.from[k] + 1] -= im;
    currents[2 * this.to[k]] += re;
    currents[2 * this.to[k] + 1] += im;
  }
}
