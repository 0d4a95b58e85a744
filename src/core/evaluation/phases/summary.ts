import type { Network } from '../../model/network';
import { regulatedTransformers, tapStep } from '../../powerflow/phases/control-state';
import type { PhaseFlow, PhasePoint } from '../../powerflow/phases/phase-flow';
import type { PhaseSummary } from '../limits/phase-report';
import type { ScenarioSummary } from '../limits/report';
import type { PhaseLimits } from './limits';
import { puAt, sourcePowers, unbalanceAt } from './readings';

interface Priced {
  readonly network: Network;
  readonly flow: PhaseFlow;
  readonly limits: PhaseLimits;
  readonly phaseNodes: Int32Array;
}

/** A three-phase solution's figures. */
export function summariseByPhase(
  priced: Priced,
  point: PhasePoint,
): Omit<ScenarioSummary, 'name' | 'converged' | 'violations'> {
  const { network, flow, limits } = priced;
  const { bus, number } = flow.nodes;
  const idOf = (n: number): string => network.case.buses[bus[n]].id;
  const extremeOf = (nodes: readonly number[], sign: 1 | -1): { node: number; vPu: number } | null => {
    let found = null;
    for (const node of nodes) {
      const vPu = puAt(flow, point, node);
      if (point.live[node] && (!found || sign * vPu > sign * found.vPu)) found = { node, vPu };
    }
    return found;
  };
  const watched = limits.nodes.some((n) => point.live[n]) ? limits.nodes : [...bus.keys()];
  const lowest = extremeOf(watched, -1);
  const customer = extremeOf(
    limits.loadNodes.filter((n) => !limits.binds[bus[n]] && !limits.isOffBase(bus[n])),
    -1,
  );
  return {
    lossKw: point.lossKw,
    vMinPu: lowest?.vPu ?? null,
    vMinBus: lowest && idOf(lowest.node),
    vMaxPu: extremeOf(watched, 1)?.vPu ?? null,
    sources: sourcePowers(network, point),
    phases: {
      lossParts: { ...point.lossParts },
      ...controlsOf(network, point),
      unbalance: worstUnbalance(priced, point),
      lowestCustomer: customer && {
        node: `${idOf(customer.node)}.${number[customer.node]}`,
        vPu: customer.vPu,
      },
      ...(point.hunting && { hunting: true }),
      darkLoadNodes: limits.loadNodes.filter((n) => !point.live[n]).length,
    },
  };
}

function controlsOf(
  { case: { circuit } }: Network,
  { controls }: PhasePoint,
): Pick<PhaseSummary, 'taps' | 'capacitors'> {
  if (!circuit) return { taps: [], capacitors: [] };
  return {
    taps: regulatedTransformers(circuit).map((t, r) => {
      const [transformer, tap] = [circuit.transformers[t], controls.taps[r]];
      return {
        id: transformer.id,
        tap,
        step: Math.round((tap - 1) / (tapStep(transformer, circuit.regulators[r]) || 1)) || 0,
      };
    }),
    capacitors: circuit.capacitors.map(({ id }, c) => ({ id, on: controls.capacitors[c] })),
  };
}

function worstUnbalance(
  { network, limits, phaseNodes }: Priced,
  point: PhasePoint,
): PhaseSummary['unbalance'] {
  let worst = null;
  for (let i = 0; i < network.busCount; i++) {
    const share = limits.binds[i] ? unbalanceAt(point, phaseNodes, i) : undefined;
    if (share !== undefined && (!worst || share > worst.share))
      worst = { bus: network.case.buses[i].id, share };
  }
  return worst;
}
