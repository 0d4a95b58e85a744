import { BASE_KVA } from '../../model/network';
import type { Run } from '../../run/run';

/** The sizes, in per unit, in which the master holds powers, losses and squared voltages. */
export interface Units {
  readonly power: number;
  readonly loss: number;
  readonly voltage: number;
}

/** The objective, in units of loss. */
export const LOSS_UNITS = 100;

/** Sizes at which all of the master's numbers are moderate, so that HiGHS need not scale it at every solve. */
export function unitsOf({ problem: { network, loadings }, best, closest }: Run): Units {
  const sizes = loadings.map(({ p, q }) =>
    p.reduce((sum, _, i) => sum + Math.hypot(p[i], q[i]) + Math.abs(network.bShunt[i]), 0),
  );
  const load = sizes.reduce((largest, size) => Math.max(largest, size), 1e-3);
  const known = best ?? closest;
  const loss = known ? Math.abs(known.objectiveKw) / BASE_KVA : 0.1 * load;
  return { power: load / 20, loss: Math.max(loss, 1e-5 * load) / LOSS_UNITS, voltage: 0.02 };
}
