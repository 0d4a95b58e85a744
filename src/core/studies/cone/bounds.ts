import type { Loading } from '../../model/loading';
import type { Network } from '../../model/network';
import { networkBounds } from '../../proof/network-bounds';
import type { NetworkBounds } from '../../proof/network-bounds';
import { busSets } from '../../topology/sets';

export interface ConeBounds extends NetworkBounds {
  /** The highest squared voltage of each bus. */
  readonly hi: Float64Array;
}

/** A load below this, in per unit, could hide in a solver's tolerances. */
const NOTICEABLE_LOAD = 1e-4;

export function coneBounds(network: Network, loading: Loading): ConeBounds {
  const { sources, lo } = network;
  const highest = sources.reduce((most, i) => Math.max(most, lo[i]), 0);
  const hi = isPlain(network, loading)
    ? network.hi.map((limit, i) => Math.max(lo[i], Math.min(limit, highest)))
    : network.hi;
  return { ...networkBounds(network, { ...network, hi }, [loading]), hi };
}

/** Whether nothing can raise a voltage, so that it falls along every feeder. */
function isPlain({ isSource, gShunt, bShunt, x, tap, charged }: Network, { p, q }: Loading): boolean {
  return (
    charged.length === 0 &&
    x.every((reactance, e) => reactance >= 0 && tap[e] === 1) &&
    isSource.every((source, i) => source || (p[i] >= 0 && q[i] >= 0 && gShunt[i] >= 0 && bShunt[i] <= 0))
  );
}

/**
 * Whether the power balances alone could let a ring of buses feed each other, cut off from every source. They
 * cannot if, in some scenario, nothing injects active power and every ring has a load.
 */
export function mayIsland(
  network: Network,
  loadings: readonly Loading[],
  usable: readonly number[],
): boolean {
  const { isSource, from, to, gShunt } = network;
  if (gShunt.some((g) => g < 0)) return true;
  return loadings.every(({ p }) => {
    if (p.some((power, i) => power < 0 && !isSource[i])) return true;
    const idle = (i: number): boolean => !isSource[i] && p[i] < NOTICEABLE_LOAD;
    const sets = busSets(network);
    return usable.some((e) => idle(from[e]) && idle(to[e]) && !sets.join(from[e], to[e]));
  });
}
