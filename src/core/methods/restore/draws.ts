/** What each bus draws at least and at most in one scenario, whatever the state. It is the same for every fault. */
import type { OperatingLimits } from '../../model/limits';
import type { Loading } from '../../model/loading';
import type { Network } from '../../model/network';
import { networkBounds, ratedCurrents } from '../../proof/network-bounds';
import type { NetworkBounds } from '../../proof/network-bounds';

export interface ScenarioBounds extends NetworkBounds {
  readonly network: Network;
  readonly limits: OperatingLimits;
  /** By branch: the squared series current that its ratings allow. */
  readonly rated: Float64Array;
}

const known = new WeakMap<Loading, ScenarioBounds>();

export function boundsIn(network: Network, loading: Loading): ScenarioBounds {
  const last = known.get(loading);
  if (last?.network === network) return last;
  const limits = loading.limits ?? network;
  const bounds = {
    ...networkBounds(network, limits, [loading]),
    network,
    limits,
    rated: ratedCurrents(network, limits),
  };
  known.set(loading, bounds);
  return bounds;
}
