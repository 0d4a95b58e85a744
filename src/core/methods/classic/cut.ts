import { BASE_KVA } from '../../model/per-unit';
import type { Slave } from '../../evaluation/slave/slave';
import type { Working } from '../switches/working';

/**
 * The coefficients of Geoffrion's cut α ≥ W + Σ_open g_e x_e + Σ_closed h_e (1 − x_e) at a slave's last solution,
 * which must be radial. With the multipliers fixed, the Lagrangian falls apart by branch: g is the most that an
 * open branch could gain by closing, and h the most that a closed one could by opening, as the voltages at its ends
 * come free. Null where that minimum does not exist, or the network has taps, charging or controls, which it leaves out.
 */
export function classicWorking(slave: Slave, scenario: string, free: Uint8Array): Working[] | null {
  const { network, tree, radial } = slave;
  const { from, to, r, x, case: source } = network;
  const { lo, hi } = tree.limits;
  if (network.charged.length + network.controls.length > 0 || network.tap.some((tap) => tap !== 1))
    return null;
  const { lambda, mu } = slave.details();
  const price = (e: number, j: number): number => r[e] * (1 + lambda[j]) + x[e] * mu[j];
  const ends = (i: number, j: number): Record<'i' | 'j', string> => ({
    i: source.buses[i].id,
    j: source.buses[j].id,
  });
  const working: (Working | undefined)[] = source.branches.map(() => undefined);

  const nu = lambda.map((_, i) => lambda[i] * network.gShunt[i] - mu[i] * network.bShunt[i]);
  for (let k = tree.size - 1; k >= tree.roots; k--) {
    const [e, j, i] = [tree.branch[k], tree.bus[k], tree.bus[tree.parent[k]]];
    const ke = price(e, j) + nu[j] * (r[e] ** 2 + x[e] ** 2);
    if (!(ke > 0)) return null;
    const nuBranch = nu[j] - (ke * radial.ell[k]) / radial.v[tree.parent[k]];
    nu[i] += nuBranch;
    const [nuE, nuJ] = [nuBranch * BASE_KVA, nu[j] * BASE_KVA];
    const valueKw = Math.min(-nuE * lo[i], -nuE * hi[i]) + Math.min(nuJ * lo[j], nuJ * hi[j]);
    working[e] = {
      form: 'closed',
      scenario,
      valueKw,
      ...ends(i, j),
      nuE,
      nuJ,
      loI: lo[i],
      hiI: hi[i],
      loJ: lo[j],
      hiJ: hi[j],
    };
  }

  const closing = (e: number, i: number, j: number): Working => {
    const pull = (lambda[i] - lambda[j]) ** 2 + (mu[i] - mu[j]) ** 2;
    const valueKw = !free[e]
      ? 0
      : price(e, j) > 0
        ? (-hi[i] * pull * BASE_KVA) / (4 * price(e, j))
        : -Infinity;
    const multipliers = { lambdaI: lambda[i], lambdaJ: lambda[j], muI: mu[i], muJ: mu[j] };
    return { form: 'open', scenario, valueKw, ...ends(i, j), ...multipliers, hiI: hi[i], r: r[e], x: x[e] };
  };
  const all = working.map((known, e) => {
    if (known) return known;
    const [one, other] = [closing(e, from[e], to[e]), closing(e, to[e], from[e])];
    return one.valueKw >= other.valueKw ? one : other;
  });
  return all.every(({ valueKw }) => Number.isFinite(valueKw)) ? all : null;
}
