import { BASE_KVA } from '../../../model/per-unit';
import type { Run } from '../../../run/run';

/** The sizes, in per unit, in which the master holds powers, losses and squared voltages. */
export interface Units {
  readonly power: number;
  readonly loss: number;
  readonly voltage: number;
  /** The objective when every scenario loses one unit. */
  readonly objectiveKw: number;
}

/** A scenario's loss, in units. */
export const LOSS_UNITS = 100;

/** Sizes at which all of the master's numbers are moderate, so that HiGHS need not scale it at every solve. */
export function unitsOf({
  problem: { network, loadings, combination },
  incumbents: { best, closest },
}: Run): Units {
  const sizes = loadings.map(({ p, q }) =>
    p.reduce((sum, _, i) => sum + Math.hypot(p[i], q[i]) + Math.abs(network.bShunt[i]), 0),
  );
  const load = sizes.reduce((largest, size) => Math.max(largest, size), 1e-3);
  const known = best ?? closest;
  const weight = combination.kind === 'sum' ? combination.weights.reduce((sum, each) => sum + each) : 1;
  const offsetKw = combination.kind === 'max' ? combination.offsetsKw.reduce((a, b) => Math.max(a, b)) : 0;
  const typical = known ? (known.objectiveKw / weight + offsetKw) / BASE_KVA : 0.1 * load;
  const loss = Math.max(typical, 1e-5 * load) / LOSS_UNITS;
  return { power: load / 20, loss, voltage: 0.02, objectiveKw: weight * loss * BASE_KVA };
}

/** The largest coefficient that the solver can hold accurately. */
export const LARGEST_COEFFICIENT = 1e6;
