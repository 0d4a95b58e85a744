import type { Loading } from '../../model/loading';
import type { Hanging, Network } from '../../model/network';
import { busSets } from '../../topology/sets';

/** What holds in one scenario at the operating point of every feasible radial topology. */
export interface ConeBounds {
  /** The highest squared voltage of each bus. */
  readonly hi: Float64Array;
  /** The most squared series current in any branch; Infinity if a loaded bus has no lower voltage limit. */
  readonly ellMost: number;
  /** The least power that enters any branch at its feeding end. */
  readonly pLeast: number;
  readonly qLeast: number;
}

/** A load below this, in per unit, could hide in a solver's tolerances. */
const NOTICEABLE_LOAD = 1e-4;

export function coneBounds(network: Network, loading: Loading): ConeBounds {
  const { sources, lo, x, gShunt, bShunt } = network;
  const highest = sources.reduce((most, i) => Math.max(most, lo[i]), 0);
  const hi = isPlain(network, loading)
    ? network.hi.map((limit, i) => Math.max(lo[i], Math.min(limit, highest)))
    : network.hi;
  return {
    hi,
    ellMost: mostCurrent(network, loading, hi) ** 2,
    pLeast: leastFlow(network, hi, loading.p, gShunt, ({ g }) => g),
    qLeast: x.some((reactance) => reactance < 0)
      ? -Infinity
      : leastFlow(
          network,
          hi,
          loading.q,
          bShunt.map((b) => -b),
          ({ b }) => -b,
        ),
  };
}

/** Whether nothing can raise a voltage, so that it falls along every feeder. */
function isPlain({ isSource, gShunt, bShunt, x, tap, charged }: Network, { p, q }: Loading): boolean {
  return (
    charged.length === 0 &&
    x.every((reactance, e) => reactance >= 0 && tap[e] === 1) &&
    isSource.every((source, i) => source || (p[i] >= 0 && q[i] >= 0 && gShunt[i] >= 0 && bShunt[i] <= 0))
  );
}

/** By Kirchhoff's law no branch carries more than all that is drawn, raised by every tap on the way. */
function mostCurrent(network: Network, { p, q }: Loading, hi: Float64Array): number {
  const { isSource, lo, gShunt, bShunt, from, to, tap } = network;
  let current = 0;
  for (let i = 0; i < network.busCount; i++) {
    if (isSource[i]) continue;
    if (p[i] !== 0 || q[i] !== 0) current += Math.hypot(p[i], q[i]) / Math.sqrt(lo[i]);
    current += Math.hypot(gShunt[i], bShunt[i]) * Math.sqrt(hi[i]);
  }
  for (const e of network.charged) {
    const sizes = shuntsOf(network, e).map((state) =>
      state.reduce((sum, { g, b }) => sum + Math.hypot(g, b), 0),
    );
    current += Math.max(...sizes) * Math.sqrt(Math.max(hi[from[e]], hi[to[e]]));
  }
  return tap.reduce((most, ratio) => most * Math.max(ratio, 1 / ratio), current);
}

type Shunt = Pick<Hanging, 'g' | 'b'>;

/** The shunts that a branch is in each of its states. */
function shuntsOf({ gFrom, bFrom, gTo, bTo, hanging }: Network, e: number): Shunt[][] {
  const closed = [
    { g: gFrom[e], b: bFrom[e] },
    { g: gTo[e], b: bTo[e] },
  ];
  return [closed, ...hanging[e].map((way) => (way ? [way] : []))];
}

/** Where series losses are not negative, no more can flow back than all that can be injected. */
function leastFlow(
  network: Network,
  hi: Float64Array,
  load: Float64Array,
  busShunts: Float64Array,
  drawnBy: (shunt: Shunt) => number,
): number {
  const { isSource, lo, from, to } = network;
  const own = load.map((power, i) =>
    isSource[i] ? 0 : power + Math.min(busShunts[i] * lo[i], busShunts[i] * hi[i]),
  );
  let injected = own.reduce((sum, power) => sum + Math.min(0, power), 0);
  for (const e of network.charged) {
    const least = Math.min(
      ...shuntsOf(network, e).map((state) =>
        state.reduce((sum, shunt) => sum + Math.min(0, drawnBy(shunt)), 0),
      ),
    );
    injected += least * Math.max(hi[from[e]], hi[to[e]]);
  }
  return injected;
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
