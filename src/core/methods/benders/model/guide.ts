import type { Loading } from '../../../model/loading';
import type { Closed, Network } from '../../../model/network';
import { Slave } from '../../../powerflow/slave';
import type { Mode } from './modes';

/** Where a feeding mode is solved: its sending voltage, squared, and what it delivers. */
export interface FeedPoint {
  readonly v: number;
  readonly P: number;
  readonly Q: number;
}

/** A mode that a good topology does not use would carry somewhat less than the one that it does. */
const SHARE_IF_UNUSED = 0.7;

/**
 * A likely point for every feeding mode, from the power flow of a good radial state: as if the mode fed what its
 * junction draws there. First cuts taken at these points save the rounds in which the master would wander.
 */
export function guideOf(
  network: Network,
  closed: Closed | undefined,
  loading: Loading,
): (mode: Mode) => FeedPoint {
  const whole = closed && new Slave(network).setTopology(closed);
  if (!whole?.solve(loading))
    return ({ sends, feeds }) => ({ v: network.hi[sends], P: loading.p[feeds], Q: loading.q[feeds] });
  const { position, feeder } = whole.forest;
  const { v, P, Q } = whole.radial;
  return ({ sends, feeds, at, section }) => {
    const share = feeder[feeds] === section.branches.at(at < 0 ? 0 : -1) ? 1 : SHARE_IF_UNUSED;
    return { v: v[position[sends]], P: share * P[position[feeds]], Q: share * Q[position[feeds]] };
  };
}
