import { BASE_KVA } from '../../model/per-unit';
import type { Network } from '../../model/network';
import type { FlowDetails } from '../../powerflow/state';
import type { Working } from '../switches/working';

/**
 * The coefficients of the published cut α ≥ W + Σ c_e (x_e − x*_e) in one scenario. For the branch e = (k, m),
 * c_e = λ_k P_km + λ_m P_mk + μ_k Q_km + μ_m Q_mk, with the multipliers of a radial state and the flows of the
 * network with every branch closed. The cut is an estimate, and can lie above the true loss.
 */
export function ferreiraWorking(
  network: Network,
  scenario: string,
  { lambda, mu }: Pick<FlowDetails, 'lambda' | 'mu'>,
  meshed: FlowDetails,
): Working[] {
  return network.case.branches.map((branch, e) => {
    const [k, m] = [network.from[e], network.to[e]];
    const [lambdaK, lambdaM, muK, muM] = [lambda[k], lambda[m], mu[k], mu[m]];
    const [pKm, pMk, qKm, qMk] = [meshed.pFrom, meshed.pTo, meshed.qFrom, meshed.qTo].map(
      (flows) => flows[e] * BASE_KVA,
    );
    const valueKw = lambdaK * pKm + lambdaM * pMk + muK * qKm + muM * qMk;
    const ends = { k: branch.from, m: branch.to };
    return { form: 'ferreira', scenario, valueKw, ...ends, lambdaK, lambdaM, muK, muM, pKm, pMk, qKm, qMk };
  });
}
