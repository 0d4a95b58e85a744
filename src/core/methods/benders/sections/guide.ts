import type { Loading } from '../../../model/loading';
import type { Decision } from '../../../model/decision';
import type { Network } from '../../../model/network';
import { Slave } from '../../../evaluation/slave/slave';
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
  decision: Decision | undefined,
  loading: Loading,
): (mode: Mode) => FeedPoint {
  const whole = decision && new Slave(network).setTopology(decision);
  const unguided = ({ sends, feeds }: Mode): FeedPoint => ({
    v: network.hi[sends],
    P: loading.p[feeds],
    Q: loading.q[feeds],
  });
  if (!whole?.solve(loading)) return unguided;
  const { position, feeder } = whole.forest;
  const { v, P, Q } = whole.radial;
  return (mode) => {
    const { sends, feeds, at, section } = mode;
    if (position[sends] < 0 || position[feeds] < 0) return unguided(mode);
    const share = feeder[feeds] === section.branches.at(at < 0 ? 0 : -1) ? 1 : SHARE_IF_UNUSED;
    return { v: v[position[sends]], P: share * P[position[feeds]], Q: share * Q[position[feeds]] };
  };
}
