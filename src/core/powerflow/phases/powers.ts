/** What each load and generator stands at, given the buses' powers and a point of the shapes. */
import type { BusPower } from '../../model/case';
import type { CircuitGenerator, LoadShape, PowerElement } from '../../model/circuit';
import { busOf, type PhaseGrid } from './grid';

/** A sum below this, in kW or kvar, cannot be scaled. */
const NOTHING = 1e-9;

/** By bus: the factor on its elements, and what is asked of it that no element of its own can carry. */
export interface BusScaling {
  readonly factor: Float64Array;
  readonly rest: Float64Array;
}

export function busScaling(
  grid: PhaseGrid,
  powers: readonly BusPower[],
  field: keyof BusPower,
  kind: 'loads' | 'generators',
): BusScaling {
  const active = field === 'pKw' || field === 'genKw';
  const sums = new Float64Array(powers.length);
  grid.circuit[kind].forEach(
    ({ kw, kvar }, k) => (sums[busOf(grid, grid.firstOf[kind] + k)] += active ? kw : kvar),
  );
  const factor = new Float64Array(powers.length).fill(1);
  const rest = new Float64Array(powers.length);
  for (let b = 0; b < powers.length; b++) {
    const wanted = powers[b][field];
    if (Math.abs(sums[b]) > NOTHING) factor[b] = wanted / sums[b];
    else if (Math.abs(wanted) > NOTHING) rest[b] = wanted;
  }
  return { factor, rest };
}

/** An element's kW and kvar at a point of its shape, counted from 1. Past its last point a shape starts again. */
export function powerAtStep(
  element: PowerElement & Pick<CircuitGenerator, 'maxKw'>,
  shapes: readonly LoadShape[],
  step: number | undefined,
): [kw: number, kvar: number] {
  const { kw, kvar, maxKw = Infinity } = element;
  const place = element.daily ?? element.yearly;
  if (step === undefined || place === undefined || shapes[place].p.length === 0) return [kw, kvar];
  const { p, q, actual } = shapes[place];
  const at = (step - 1 + p.length) % p.length;
  if (!actual) return [Math.min(kw * p[at], maxKw), kvar * (q?.[at] ?? p[at])];
  return [Math.min(p[at], maxKw), q?.[at] ?? (kw === 0 ? 0 : (p[at] * kvar) / kw)];
}
