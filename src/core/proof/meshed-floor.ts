/**
 * A lower bound on the loss of every feasible state, without a search: that of the best flow with every switch closed.
 *
 * Give each bus a potential φ, which is 0 at the sources. With v at most W, each branch has
 * r P² / v ≥ 2 P Δφ − W Δφ² / r, also if it is open. By the balances, Σ P Δφ is Σ φ times what each bus draws,
 * series losses included. So any potentials give a bound, and those of the resistive mesh give the best. The same
 * holds for Q. Where a potential is negative, the series losses weigh against the bound, by at most κ times the loss.
 */
import type { Loading } from '../model/loading';
import type { Network } from '../model/network';
import { BASE_KVA } from '../model/per-unit';
import { eliminationOrder } from '../topology/ordering';
import { busSets } from '../topology/sets';
import type { SwitchSpace } from '../topology/space';
import { networkBounds } from './network-bounds';
import type { NetworkBounds } from './network-bounds';
import { BOUND_MARGIN } from './tolerances';

/** With more loops, the fill in the mesh's factors can take minutes. */
const MOST_LOOPS = 1000;

/** Gives the bound in kW for any loading. It is 0 where the argument above does not apply. */
export function meshedFloor({ network, conducts }: SwitchSpace): (loading: Loading) => number {
  const { from, to, r, x, tap, busCount } = network;
  const branches = [...conducts.keys()].filter((e) => conducts[e]);
  const shunts = [network.gFrom, network.gTo, network.hanging.flat().map((each) => each?.g ?? 0)];
  const isPassive = [r, ...shunts].every((values) => values.every((value) => value >= 0));
  if (!isPassive || branches.length - busCount > MOST_LOOPS) return () => 0;
  const potentialsOf = resistiveMesh(network, branches);
  const leastTap = branches.reduce((least, e) => Math.min(least, tap[e]), 1);
  const highestOf = voltageCeiling(network, branches);

  function part(
    least: Float64Array,
    most: Float64Array,
    z: Float64Array,
    W: number,
  ): [number, kappa: number] {
    const phi = potentialsOf(least.map((draw, i) => Math.max(draw, Math.min(0, most[i])) / W));
    let [sum, kappa] = [0, 0];
    for (let i = 0; i < busCount; i++) sum += 2 * phi[i] * (phi[i] > 0 ? least : most)[i];
    for (const e of branches) {
      if (r[e] > 0) sum -= (W * (phi[to[e]] - phi[from[e]]) ** 2) / r[e];
      if (phi[to[e]] * z[e] < 0) kappa = Math.max(kappa, (-2 * phi[to[e]] * z[e]) / r[e]);
    }
    return [sum, kappa];
  }

  return (loading) => {
    const limits = loading.limits ?? network;
    const { draws, drawn } = networkBounds(network, limits, [loading]);
    const W =
      (Math.min(
        highestOf(drawn),
        limits.hi.reduce((a, b) => Math.max(a, b)),
      ) +
        BOUND_MARGIN) /
      leastTap ** 2;
    const [p, pKappa] = part(draws.pMin, draws.pMax, r, W);
    const [q, qKappa] = part(draws.qMin, draws.qMax, x, W);
    const loss = Math.max(0, p / (1 + pKappa), (p + q) / (1 + pKappa + qKappa));
    return Number.isFinite(loss) ? loss * (1 - BOUND_MARGIN) * BASE_KVA : 0;
  };
}

/** Without taps or series capacitors, v rises above the sources' by no more than all generation through every branch. */
function voltageCeiling(
  { r, x, tap, hi, sources }: Network,
  branches: readonly number[],
): (drawn: NetworkBounds['drawn']) => number {
  if (branches.some((e) => tap[e] !== 1 || x[e] < 0)) return () => Infinity;
  const [R, X] = [r, x].map((z) => branches.reduce((sum, e) => sum + z[e], 0));
  const highest = sources.reduce((most, i) => Math.max(most, hi[i]), 0);
  return ({ p, q }) => highest - 2 * (R * p[0] + X * q[0]);
}

/** Gives the potentials that some draws set up, by star-mesh steps. Buses joined without resistance share one. */
function resistiveMesh(network: Network, branches: readonly number[]): (draws: Float64Array) => Float64Array {
  const { from, to, r, busCount } = network;
  const sets = busSets(network);
  for (const e of branches) if (r[e] === 0) sets.join(from[e], to[e]);
  const nodes = Int32Array.from(network.isSource, (_, i) => sets.find(i));
  const ground = nodes[network.sources[0]];
  const links = Array.from({ length: busCount }, () => new Map<number, number>());
  const link = (a: number, b: number, g: number): void => {
    if (a !== b) links[a].set(b, g + (links[a].get(b) ?? 0));
  };
  const edges = branches.map((e) => [nodes[from[e]], nodes[to[e]]] as const);
  for (const [k, [a, b]] of edges.entries()) {
    link(a, b, 1 / r[branches[k]]);
    link(b, a, 1 / r[branches[k]]);
  }
  const { order } = eliminationOrder(
    busCount,
    edges.filter((ends) => !ends.includes(ground)),
  );
  const stars = order
    .filter((node) => node !== ground)
    .map((node) => {
      const arms = [...links[node]];
      const total = arms.reduce((sum, [, g]) => sum + g, 0);
      for (const [a, g] of arms) {
        links[a].delete(node);
        for (const [b, h] of arms) link(a, b, (g * h) / total);
      }
      return { node, total, arms: arms.map(([other, g]) => ({ other, share: g / total })) };
    })
    .filter(({ total }) => total > 0);
  const backwards = stars.toReversed();
  return (draws) => {
    const [drawn, phi] = [new Float64Array(busCount), new Float64Array(busCount)];
    for (let i = 0; i < busCount; i++) drawn[nodes[i]] += draws[i];
    for (const { node, arms } of stars)
      for (const { other, share } of arms) drawn[other] += share * drawn[node];
    for (const { node, total, arms } of backwards)
      phi[node] = arms.reduce((sum, { other, share }) => sum + share * phi[other], drawn[node] / total);
    return phi.map((_, i) => phi[nodes[i]]);
  };
}
