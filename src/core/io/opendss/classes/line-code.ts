import { NameList } from '../syntax/names';
import { MOST_CONDUCTORS } from '../syntax/limits';
import type { Value } from '../syntax/value';
import { eliminate, fromSequence, joined, matrixOf, partOf } from './matrix';
import { DssObject, metresOf } from './object';

/** Ohms and nanofarads for a unit of length. Like the next, it is never changed, so lines can share one. */
export type SequenceValues = Readonly<Record<'r1' | 'x1' | 'r0' | 'x0' | 'c1' | 'c0', number>>;

export interface PhaseMatrices {
  readonly r: readonly number[];
  readonly x: readonly number[];
  /** Nanofarads times the base frequency when they were given, since OpenDSS keeps them as susceptances. */
  readonly cHz: readonly number[];
}

/** The earth's part of the impedance, which matters only away from the base frequency. */
export type EarthReturn = Readonly<Record<'rg' | 'xg' | 'rho', number>>;

export const DEFAULT_SEQUENCE: SequenceValues = {
  r1: 0.058,
  x1: 0.1206,
  r0: 0.1784,
  x0: 0.4047,
  c1: 3.4,
  c0: 1.6,
};
export const DEFAULT_EARTH: EarthReturn = { rg: 0.01805, xg: 0.155081, rho: 100 };

export function matricesOf(
  { r1, x1, r0, x0, c1, c0 }: SequenceValues,
  phases: number,
  hz: number,
): PhaseMatrices {
  return {
    r: fromSequence(phases, r1, r0),
    x: fromSequence(phases, x1, x0),
    cHz: fromSequence(phases, c1 * hz, c0 * hz),
  };
}

/** `b1` and `b0` are in microsiemens. */
export function withSequence(
  values: SequenceValues,
  property: string,
  value: Value,
  hz: number,
): SequenceValues {
  if (!property.startsWith('b')) return { ...values, [property]: value.number() };
  return { ...values, [`c${property[1]}`]: (1000 * value.number()) / (2 * Math.PI * hz) };
}

export function withMatrix(
  before: PhaseMatrices,
  property: string,
  matrix: number[],
  hz: number,
): PhaseMatrices {
  if (property === 'cmatrix') return { ...before, cHz: matrix.map((c) => c * hz) };
  return { ...before, [property[0]]: matrix };
}

export class DssLineCode extends DssObject {
  static readonly kind = 'linecode';
  static readonly properties = new NameList(`nphases r1 x1 r0 x0 c1 c0 units rmatrix xmatrix cmatrix basefreq
    normamps emergamps faultrate pctperm repair kron rg xg rho neutral b1 b0 seasons ratings linetype like`);

  phases = 3;
  baseHz = this.scope.frequencyHz;
  sequence = DEFAULT_SEQUENCE;
  bySequence = true;
  earth = DEFAULT_EARTH;
  metres = 0;
  amps: number | undefined;
  /** Counted from 1; 0 once it is eliminated. */
  private neutral = 3;
  /** The sequence values at the last change of phases or end of a statement, which matrices start from. */
  private settled = { sequence: this.sequence, baseHz: this.baseHz };
  private given: PhaseMatrices | undefined;

  get matrices(): PhaseMatrices {
    return (this.given ??= matricesOf(this.settled.sequence, this.phases, this.settled.baseHz));
  }

  set(property: string, value: Value): void {
    switch (property) {
      case 'nphases':
        return this.setPhases(value.whole(1, MOST_CONDUCTORS));
      case 'r1':
      case 'x1':
      case 'r0':
      case 'x0':
      case 'c1':
      case 'c0':
      case 'b1':
      case 'b0':
        this.sequence = withSequence(this.sequence, property, value, this.baseHz);
        this.bySequence ||= property !== 'c0';
        return;
      case 'rmatrix':
      case 'xmatrix':
      case 'cmatrix':
        this.given = withMatrix(this.matrices, property, value.matrix(this.phases), this.baseHz);
        this.bySequence = false;
        return;
      case 'rg':
      case 'xg':
      case 'rho':
        this.earth = { ...this.earth, [property]: property === 'rho' ? value.positive() : value.number() };
        return;
      case 'units':
        this.metres = metresOf(value);
        return;
      case 'basefreq':
        this.baseHz = value.positive();
        return;
      case 'normamps':
        this.amps = value.number();
        return;
      case 'neutral':
        this.neutral = value.whole(0, this.phases);
        return;
      case 'kron':
        if (value.flag() && !this.bySequence && this.neutral > 0 && this.phases > 1) this.reduce();
    }
  }

  /** As in OpenDSS, the copy has neither the units nor the knowledge that it came from matrices. */
  copy(other: this): void {
    const { phases, baseHz, sequence, matrices, earth, amps, neutral } = other;
    Object.assign(this, { phases, baseHz, sequence, given: matrices, earth, amps, neutral });
  }

  override finish(): void {
    if (this.bySequence)
      [this.settled, this.given] = [{ sequence: this.sequence, baseHz: this.baseHz }, undefined];
  }

  private setPhases(phases: number): void {
    this.bySequence = true;
    if (phases === this.phases) return;
    this.phases = this.neutral = phases;
    this.finish();
  }

  private reduce(): void {
    const { r, x, cHz } = this.matrices;
    const [k, order] = [this.neutral - 1, this.phases];
    const z = eliminate(joined(r, x), k);
    const kept = (i: number): number => (i < k ? i : i + 1);
    const c = matrixOf(order - 1, (i, j) => cHz[kept(i) * order + kept(j)]);
    this.given = { r: partOf(z, 0), x: partOf(z, 1), cHz: c };
    this.phases--;
    this.neutral = 0;
  }
}
