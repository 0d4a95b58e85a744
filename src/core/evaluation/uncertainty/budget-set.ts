import type { BusPower } from '../../model/case';
import { BASE_KVA } from '../../model/per-unit';
import type { Loading } from '../../model/loading';
import type { Network } from '../../model/network';
import type { WorstPoint } from '../limits/report';

/** One bus's load or its generation. At z = 1 the bus draws dp and dq more; z is `sign` times the user's. */
export interface Axis {
  readonly bus: number;
  readonly of: 'load' | 'generation';
  readonly sign: number;
  readonly dp: number;
  readonly dq: number;
}

/** A member of the set. Its name tells it from the others. */
export interface BudgetPoint extends Loading {
  readonly z: Float64Array;
}

/** The loadings around one scenario with every |z| ≤ 1 and Σ |z| ≤ budget. */
export class BudgetSet {
  readonly nominal: Loading;
  readonly axes: readonly Axis[];
  /** No more than the number of axes. */
  readonly budget: number;
  /** Whether, all over the set, every loss, current and voltage drop rises with every z. */
  readonly plain: boolean;
  private readonly network: Network;
  private readonly powers: readonly BusPower[];
  private readonly deviation: number;

  constructor(
    network: Network,
    nominal: Loading,
    powers: readonly BusPower[],
    deviation: number,
    budget: number,
  ) {
    const axis = (bus: number, of: Axis['of'], p: number, q: number): Axis => {
      const sign = p + q < 0 ? -1 : 1;
      return { bus, of, sign, dp: (sign * deviation * p) / BASE_KVA, dq: (sign * deviation * q) / BASE_KVA };
    };
    this.network = network;
    this.nominal = nominal;
    this.powers = powers;
    this.deviation = deviation;
    this.axes = powers
      .flatMap((at, i) => [axis(i, 'load', at.pKw, at.qKvar), axis(i, 'generation', -at.genKw, -at.genKvar)])
      .filter(({ dp, dq }) => budget > 0 && (dp !== 0 || dq !== 0));
    this.budget = Math.min(budget, this.axes.length);
    const lightest = this.at(new Float64Array(this.axes.length).fill(-this.reach));
    const { isSource, x, gShunt, bShunt, charged } = network;
    this.plain =
      this.axes.every(({ dp, dq }) => dp >= 0 && dq >= 0) &&
      isSource.every(
        (source, i) => source || (lightest.p[i] >= 0 && lightest.q[i] >= 0 && !gShunt[i] && !bShunt[i]),
      ) &&
      x.every((each) => each >= 0) &&
      charged.length === 0;
  }

  /** The most that one z can be. */
  get reach(): number {
    return Math.min(1, this.budget);
  }

  /** Each has ⌊budget⌋ entries at ±1, and one at ± the remainder if there is one. */
  get vertexCount(): number {
    const whole = Math.floor(this.budget);
    let count = this.budget > whole ? 2 * (this.axes.length - whole) : 1;
    for (let k = 0; k < whole; k++) count *= (2 * (this.axes.length - k)) / (k + 1);
    return count;
  }

  /** Writes the loading at z into `into`. */
  write(z: Float64Array, into: Loading): Loading {
    into.p.set(this.nominal.p);
    into.q.set(this.nominal.q);
    for (let a = 0; a < z.length; a++) {
      if (z[a] === 0) continue;
      const { bus, dp, dq } = this.axes[a];
      into.p[bus] += z[a] * dp;
      into.q[bus] += z[a] * dq;
    }
    return into;
  }

  at(z: Float64Array): BudgetPoint {
    const { p, q } = this.nominal;
    return { ...this.write(z, { name: z.join(), output: 1, p: p.slice(), q: q.slice() }), z: z.slice() };
  }

  /** The vertex at which a linear function with these slopes is highest. */
  steepest(slopes: Float64Array): Float64Array {
    const z = new Float64Array(slopes.length);
    const order = [...slopes.keys()].toSorted((a, b) => Math.abs(slopes[b]) - Math.abs(slopes[a]));
    for (let k = 0; k < this.budget; k++)
      z[order[k]] = Math.min(1, this.budget - k) * (slopes[order[k]] < 0 ? -1 : 1);
    return z;
  }

  /** Visits every vertex until `visit` returns false. The array is reused. */
  eachVertex(visit: (z: Float64Array) => boolean): void {
    const z = new Float64Array(this.axes.length);
    const place = (first: number, whole: number, remainder: number): boolean => {
      if (whole === 0 && remainder === 0) return visit(z);
      const set = (a: number, size: number, wholeLeft: number, remainderLeft: number): boolean =>
        [size, -size].every((value) => {
          z[a] = value;
          return place(a + 1, wholeLeft, remainderLeft);
        });
      for (let a = first; a + whole + Math.ceil(remainder) <= z.length; a++) {
        if (whole > 0 && !set(a, 1, whole - 1, remainder)) return false;
        if (remainder > 0 && !set(a, remainder, whole, 0)) return false;
        z[a] = 0;
      }
      return true;
    };
    place(0, Math.floor(this.budget), this.budget % 1);
  }

  /** The buses that are off their nominal values at z, in the user's terms. */
  describe(z: Float64Array): WorstPoint['buses'] {
    const moved = new Map<number, { loadZ: number; genZ: number }>();
    for (const [a, { bus, of, sign }] of this.axes.entries()) {
      if (z[a] !== 0)
        moved.set(bus, {
          loadZ: 0,
          genZ: 0,
          ...moved.get(bus),
          [of === 'load' ? 'loadZ' : 'genZ']: sign * z[a],
        });
    }
    return [...moved].map(([i, { loadZ, genZ }]) => {
      const { pKw, qKvar, genKw, genKvar } = this.powers[i];
      const [load, gen] = [1 + this.deviation * loadZ, 1 + this.deviation * genZ];
      const powers = { pKw: pKw * load, qKvar: qKvar * load, genKw: genKw * gen, genKvar: genKvar * gen };
      return { bus: this.network.case.buses[i].id, loadZ, genZ, ...powers };
    });
  }
}
