import { BASE_KVA } from '../../model/network';
import type { Closed, Network } from '../../model/network';
import type { FlowDetails } from '../../powerflow/state';
import type { SwitchCut } from '../switch-master';

/** What one scenario brings to a cut: a loss W, and the multipliers of a radial state. */
export interface ScenarioPrice {
  readonly lossKw: number;
  readonly lambda: Float64Array;
  readonly mu: Float64Array;
}

/**
 * The published cut α ≥ W + Σ c_e (x_e − x*_e), summed over the scenarios. For the branch e = (k, m),
 * c_e = λ_k P_km + λ_m P_mk + μ_k Q_km + μ_m Q_mk, with the flows of the network with every branch closed.
 * It is an estimate, and can lie above the true loss.
 */
export function ferreiraCut(
  { from, to, branchCount }: Network,
  closed: Closed,
  prices: readonly ScenarioPrice[],
  meshed: readonly FlowDetails[],
): SwitchCut {
  const slopesKw = new Float64Array(branchCount);
  let constantKw = 0;
  for (const [s, { lossKw, lambda, mu }] of prices.entries()) {
    const { pFrom, pTo, qFrom, qTo } = meshed[s];
    constantKw += lossKw;
    for (let e = 0; e < branchCount; e++) {
      const [k, m] = [from[e], to[e]];
      const c = (lambda[k] * pFrom[e] + lambda[m] * pTo[e] + mu[k] * qFrom[e] + mu[m] * qTo[e]) * BASE_KVA;
      slopesKw[e] += c;
      constantKw -= c * closed[e];
    }
  }
  return { constantKw, slopesKw };
}
