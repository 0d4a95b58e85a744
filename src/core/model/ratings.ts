import type { Case } from './case';
import { conjugate, plus, times } from './complex';
import type { Complex } from './complex';
import { BASE_KVA } from './per-unit';

/** The phasor a·V + b·I, where V is the voltage of a branch's `to` bus and I its series current towards that bus. */
export type Phasor = readonly [a: Complex, b: Complex];

/** A terminal's voltage and current, as phasors of the branch `carrier`: its own, or the one that it is merged into. */
export interface Terminal {
  readonly carrier: number;
  readonly voltage: Phasor;
  readonly current: Phasor;
}

/** Weights on the branch-flow variables at a branch's receiving end: u, ℓ, P and Q. */
export type Weights = Readonly<Record<'u' | 'ell' | 'P' | 'Q', number>>;

/** A complex quantity that is linear in the branch-flow variables. */
export type LinearForm = readonly [re: Weights, im: Weights];

/** A limit on the current or the apparent power at one terminal of a branch. */
export interface Rating {
  readonly branch: number;
  readonly end: 'from' | 'to';
  readonly bus: number;
  readonly of: 'current' | 'power';
  /** Amperes in one per unit of current at its bus. */
  readonly baseA: number;
  readonly carrier: number;
  readonly current: Phasor;
  /** I·Ī for a current and V·Ī for a power: first where the carrier feeds its `to` bus, then its `from` bus. */
  readonly forms: readonly [LinearForm, LinearForm];
}

export interface RatedBranches {
  readonly ratings: readonly Rating[];
  /** By rating: the square of its limit. */
  readonly rated: Float64Array;
  /** By branch: the ratings whose carrier it is. */
  readonly ratingsOn: readonly (readonly number[])[];
}

interface Impedances {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly r: Float64Array;
  readonly x: Float64Array;
}

const NONE: readonly number[] = [];

/** Each branch's ratings at both of its terminals. One that the other terminal's makes redundant is left out. */
export function compileRatings(
  { buses, branches }: Case,
  { from, to, r, x }: Impedances,
  terminalOf: (branch: number, end: 'from' | 'to') => Terminal,
): RatedBranches {
  const ratings: Rating[] = [];
  const limits: number[] = [];
  const ratingsOn = branches.map(() => NONE);
  for (const [branch, { maxA, maxFromA, maxKva }] of branches.entries()) {
    if ((maxA ?? maxFromA ?? maxKva) === undefined) continue;
    const baseOf = (bus: number): number => BASE_KVA / (Math.sqrt(3) * buses[bus].kv);
    const add = (end: 'from' | 'to', of: Rating['of'], limit: number): void => {
      const { carrier, voltage, current } = terminalOf(branch, end);
      const bus = (end === 'from' ? from : to)[branch];
      const factors = [of === 'current' ? current : voltage, current] as const;
      const [back, backCurrent] = factors.map((each) => reversed(each, [r[carrier], x[carrier]]));
      const forms = [product(...factors), product(back, backCurrent)] as const;
      ratingsOn[carrier] = [...ratingsOn[carrier], ratings.length];
      ratings.push({ branch, end, bus, of, baseA: baseOf(bus), carrier, current, forms });
      limits.push(limit ** 2);
    };
    const atTo = (maxA ?? Infinity) / baseOf(to[branch]);
    const atFrom = maxFromA === undefined ? atTo : maxFromA / baseOf(from[branch]);
    const [near, far] = [terminalOf(branch, 'from').current.flat(), terminalOf(branch, 'to').current.flat()];
    const sameCurrent = near.every((value, k) => value === far[k]);
    if (atTo < Infinity) add('to', 'current', atTo);
    if (atFrom < (sameCurrent ? atTo : Infinity)) add('from', 'current', atFrom);
    if (maxKva !== undefined) for (const end of ['to', 'from'] as const) add(end, 'power', maxKva / BASE_KVA);
  }
  return { ratings, rated: Float64Array.from(limits), ratingsOn };
}

/** The same phasor in the voltage at the series impedance's other end, and the current towards that end. */
function reversed([a, b]: Phasor, z: Complex): Phasor {
  return [a, plus(times(a, z), times(b, -1))];
}

/** (c·V + d·I) times the conjugate of (a·V + b·I), where |V|² = u, |I|² = ℓ and V·Ī = P + jQ. */
function product([c, d]: Phasor, [a, b]: Phasor): LinearForm {
  const [onU, onEll] = [times(c, conjugate(a)), times(d, conjugate(b))];
  const [onS, onConjugate] = [times(c, conjugate(b)), times(d, conjugate(a))];
  const onP = plus(onS, onConjugate);
  const onQ = times(plus(onS, times(onConjugate, -1)), [0, 1]);
  const part = (k: number): Weights => ({ u: onU[k], ell: onEll[k], P: onP[k], Q: onQ[k] });
  return [part(0), part(1)];
}

/** The π section's terminal: the current is the one that enters at `from`, or leaves at `to`. */
export function piTerminal(
  carrier: number,
  end: 'from' | 'to',
  z: Complex,
  half: Complex,
  tap: number,
): Terminal {
  if (end === 'to')
    return {
      carrier,
      voltage: [
        [1, 0],
        [0, 0],
      ],
      current: [times(half, -1), [1, 0]],
    };
  return {
    carrier,
    voltage: [[tap, 0], times(z, tap)],
    current: [times(half, 1 / tap), times(plus([1, 0], times(half, z)), 1 / tap)],
  };
}
