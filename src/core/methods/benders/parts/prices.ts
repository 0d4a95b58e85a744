import type { Slave } from '../../../evaluation/slave/slave';
import type { Loading } from '../../../model/loading';
import { Multipliers } from '../../../powerflow/radial';
import { hangingIn } from '../../../powerflow/shunts';
import { most } from '../../../proof/interval';
import { networkBounds } from '../../../proof/network-bounds';
import { BOUND_MARGIN } from '../../../proof/tolerances';
import type { HubPrice } from '../model/scope';
import type { ModedSection } from '../sections/modes';
import type { Partition } from './hubs';

/**
 * The prices at the hubs, for the trunk and then for each part: the multipliers of the power flow that the slave holds.
 * Any prices give a true bound, as long as all pay the same for power and those for voltage add up to nothing.
 * `mostLoss` bounds the loss of the topologies that matter. Null without a solution.
 */
export function pricesOf(
  slave: Slave,
  { hubs, parts }: Partition,
  loading: Loading,
  mostLoss: number,
): HubPrice[][] | null {
  if (!slave.solve(loading)) return null;
  const { network, tree, radial, forest, decision } = slave;
  const multipliers = new Multipliers(tree.size);
  radial.differentiateLoss(tree, multipliers);
  const lowest = lowestVoltages(slave, loading, mostLoss);
  const priceAt = (hub: number, nu: number): HubPrice => {
    const k = forest.position[hub];
    return { hub, nu, lambda: multipliers.lambda[k], mu: multipliers.mu[k], v: radial.v[k], lo: lowest(k) };
  };
  /** How the priced loss of what hangs from a hub by one branch changes with the hub's voltage. */
  const slopeOf = (hub: number, e: number): number => {
    const { lambda, mu } = priceAt(hub, 0);
    const hanging = hangingIn(network, decision, e);
    if (!decision.closed[e]) return hanging?.bus === hub ? (1 + lambda) * hanging.g - mu * hanging.b : 0;
    const [g, b] =
      network.from[e] === hub ? [network.gFrom[e], network.bFrom[e]] : [network.gTo[e], network.bTo[e]];
    const k = forest.position[network.from[e] + network.to[e] - hub];
    return (1 + lambda) * g - mu * b + (k < 0 ? 0 : tree.alpha[k] * multipliers.nu[k]);
  };
  const pricesFor = (sections: readonly ModedSection[]): HubPrice[] => {
    const slopes = new Map<number, number>();
    for (const { a, b, branches } of sections) {
      for (const [j, e] of [
        [a, branches[0]],
        [b, branches[branches.length - 1]],
      ])
        if (hubs.has(j)) slopes.set(j, (slopes.get(j) ?? 0) + slopeOf(j, e));
    }
    return [...slopes].map(([hub, nu]) => priceAt(hub, nu));
  };
  const paid = parts.map(pricesFor);
  const owed = (hub: number): number =>
    paid.flat().reduce((sum, each) => sum - (each.hub === hub ? each.nu : 0), 0);
  return [[...hubs].map((hub) => priceAt(hub, owed(hub))), ...paid];
}

/** By node of the slave's tree: a floor under its squared voltage while its way from the source stays, as if that carried all the load. */
function lowestVoltages({ network, tree }: Slave, loading: Loading, mostLoss: number): (k: number) => number {
  const limits = loading.limits ?? network;
  const { drawn, series, ellMax } = networkBounds(network, limits, [loading]);
  // A branch with resistance takes x/r times its loss in reactive power.
  let [ratio, lossless] = [0, 0];
  for (const [e, x] of network.x.entries()) {
    if (network.r[e] > 0) ratio = Math.max(ratio, x / network.r[e]);
    else lossless += most(x, 0, ellMax[e]);
  }
  const pMax = drawn.p[1] + Math.min(series.p[1], mostLoss);
  const qMax = drawn.q[1] + Math.min(series.q[1], lossless + ratio * mostLoss);
  const lowest = (k: number): number => {
    const { bus, roots, parent, branch, r, x, alpha, gamma } = tree;
    if (k < roots) return limits.lo[bus[k]];
    const drop =
      2 * (most(r[k], 0, pMax) + most(x[k], drawn.q[0] + series.q[0], qMax)) +
      most(r[k] ** 2 + x[k] ** 2, 0, ellMax[branch[k]]);
    return Math.max(limits.lo[bus[k]], (alpha[k] * lowest(parent[k]) - drop) / gamma[k] - BOUND_MARGIN);
  };
  return lowest;
}
