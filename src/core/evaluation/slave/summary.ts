import { busIds } from '../../model/ids';
import type { Network } from '../../model/network';
import { BASE_KVA } from '../../model/per-unit';
import type { OperatingPoint } from '../../powerflow/state';
import type { ScenarioSummary } from '../limits/report';
import { dispatchOf, violationsOf } from '../limits/violations';

/** One scenario's figures in the user's units. */
export function summarise(network: Network, name: string, point: OperatingPoint | null): ScenarioSummary {
  if (!point) {
    const none = { lossKw: null, vMinPu: null, vMinBus: null, vMaxPu: null };
    return { name, converged: false, ...none, sources: [], violations: [] };
  }
  const { v } = point;
  let lowest = network.sources[0];
  let highest = lowest;
  for (let i = 0; i < v.length; i++) {
    if (v[i] < v[lowest]) lowest = i;
    if (v[i] > v[highest]) highest = i;
  }
  return {
    name,
    converged: true,
    lossKw: point.loss * BASE_KVA,
    vMinPu: Math.sqrt(v[lowest]),
    vMinBus: network.case.buses[lowest].id,
    vMaxPu: Math.sqrt(v[highest]),
    sources: busIds(network, network.sources).map((bus, k) => ({
      bus,
      pKw: point.sourceP[k] * BASE_KVA,
      qKvar: point.sourceQ[k] * BASE_KVA,
    })),
    violations: violationsOf(network, point),
    ...dispatchOf(network, point),
  };
}
