/** How the admittance of a load or generator varies with its voltage, in OpenDSS's models. */
import type { CircuitGenerator, CircuitLoad } from '../../model/circuit';

/** Voltages are in per unit of the element's own rating. */
export interface VoltageLaw {
  readonly kind: number;
  readonly low: number;
  readonly min: number;
  readonly max: number;
  /** The exponents of P and Q, or the coefficients of a ZIP load. */
  readonly terms: readonly number[];
}

const POWER = 0;
const IMPEDANCE = 1;
/** Constant P, and Q as a reactance. */
const MOTOR = 2;
const EXPONENTIAL = 3;
const CURRENT = 4;
const FIXED_Q = 5;
const FIXED_X = 6;
const ZIP = 7;
const LIMITED = 8;

/** By OpenDSS's number, from 1. */
const LOAD_KINDS = [POWER, IMPEDANCE, MOTOR, EXPONENTIAL, CURRENT, FIXED_Q, FIXED_X, ZIP];
const GENERATOR_KINDS = [POWER, IMPEDANCE, POWER, FIXED_Q, FIXED_X, POWER, LIMITED];

const NO_TERMS: readonly number[] = [];
const USUAL_EXPONENTS = [1, 2];

/** Constant power at any voltage at which a feeder can work. */
export const STEADY_POWER: VoltageLaw = { kind: POWER, low: 0, min: 0.5, max: 2, terms: NO_TERMS };
export const STEADY_IMPEDANCE: VoltageLaw = { ...STEADY_POWER, kind: IMPEDANCE };

export function loadLaw({ model, vLowPu, vMinPu, vMaxPu, cvr, zipv }: CircuitLoad): VoltageLaw {
  const kind = LOAD_KINDS[model - 1] ?? POWER;
  if (kind === IMPEDANCE) return STEADY_IMPEDANCE;
  const terms = kind === EXPONENTIAL ? (cvr ?? USUAL_EXPONENTS) : (zipv ?? NO_TERMS);
  return { kind: kind === ZIP && !zipv ? POWER : kind, low: vLowPu, min: vMinPu, max: vMaxPu, terms };
}

/** Below its range a generator is a fixed impedance: it has no `low`. */
export function generatorLaw({ model, vMinPu, vMaxPu, holds }: CircuitGenerator): VoltageLaw {
  if (holds) return STEADY_POWER;
  return { kind: GENERATOR_KINDS[model - 1] ?? POWER, low: -1, min: vMinPu, max: vMaxPu, terms: NO_TERMS };
}

/** Its reactive power follows no shape. */
export function hasFixedKvar({ kind }: VoltageLaw): boolean {
  return kind === FIXED_Q || kind === FIXED_X;
}

/** Its power jumps at the ends of its range. */
export function jumps({ kind }: VoltageLaw): boolean {
  return kind === MOTOR || kind === EXPONENTIAL || kind === FIXED_Q || kind === FIXED_X;
}

export const INSIDE = 0;
const UNDER = 1;
const OVER = 2;
const COLLAPSED = 3;

export function rangeAt({ low, min, max }: VoltageLaw, v: number): number {
  if (v <= low) return COLLAPSED;
  return v <= min ? UNDER : v > max ? OVER : INSIDE;
}

export function sameLaw(one: VoltageLaw, other: VoltageLaw): boolean {
  return (
    one.kind === other.kind &&
    one.low === other.low &&
    one.min === other.min &&
    one.max === other.max &&
    one.terms.every((term, k) => term === other.terms[k])
  );
}

/** Writes into `shares` the conductance and the susceptance at `v`, as shares of those at 1 pu. */
export function sharesAt(law: VoltageLaw, range: number, v: number, shares: Float64Array): void {
  // Nearly every load is of constant power. This stays short enough to be inlined, and so boxes no number.
  if (law.kind === POWER && range !== COLLAPSED && v > 0) {
    shares[0] = shares[1] = powerShare(law, range, v);
  } else {
    shares[0] = v;
    otherShares(law, range, shares);
  }
}

/** The voltage comes in `shares`. */
function otherShares(law: VoltageLaw, range: number, shares: Float64Array): void {
  const v = shares[0];
  const { kind, terms } = law;
  if (range === COLLAPSED || kind === IMPEDANCE || v === 0) {
    shares[0] = shares[1] = 1;
  } else if (kind === CURRENT) {
    shares[0] = shares[1] = currentShare(law, range, v);
  } else if (kind === LIMITED) {
    shares[0] = shares[1] = 1 / (v * Math.max(v, law.min));
  } else if (kind === ZIP) {
    const current = currentShare(law, range, v);
    const power = powerShare(law, range, v);
    const connected = terms[6] > 0 ? (1 + Math.tanh(500 * (v - terms[6]))) / 2 : 1;
    shares[0] = (terms[0] + terms[1] * current + terms[2] * power) * connected;
    shares[1] = (terms[3] + terms[4] * current + terms[5] * power) * connected;
  } else if (range !== INSIDE) {
    const fixed = hasFixedKvar(law);
    shares[0] = fixed && range === UNDER ? 1 / (law.min * law.min) : powerShare(law, range, v);
    shares[1] = fixed ? 1 : shares[0];
  } else if (kind === EXPONENTIAL) {
    shares[0] = v ** (terms[0] - 2);
    shares[1] = v ** (terms[1] - 2);
  } else {
    shares[0] = 1 / (v * v);
    shares[1] = kind === FIXED_Q ? shares[0] : 1;
  }
}

function powerShare(law: VoltageLaw, range: number, v: number): number {
  if (range === INSIDE) return 1 / (v * v);
  if (range === OVER) return 1 / (law.max * law.max);
  return law.low < 0 ? 1 / (law.min * law.min) : fading(law, v, 1 / law.min);
}

function currentShare(law: VoltageLaw, range: number, v: number): number {
  return range === UNDER ? fading(law, v, 1) : 1 / (range === OVER ? law.max : v);
}

/** From `min` down to `low` the current falls in a straight line, from `atMin` to that of the rated impedance. */
function fading({ low, min }: VoltageLaw, v: number, atMin: number): number {
  return (low + ((atMin - low) * (v - low)) / (min - low)) / v;
}
