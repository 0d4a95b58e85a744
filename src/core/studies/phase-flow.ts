import type { BranchFlow, BusFlow, FlowResult, ScenarioFlow } from '../evaluation/limits/report';
import { PhasePricer } from '../evaluation/phases/pricer';
import { loadingOf, puAt, unbalanceAt } from '../evaluation/phases/readings';
import type { Case } from '../model/case';
import { decisionOf } from '../model/decision';
import type { Decision } from '../model/decision';
import { readState } from '../model/ids';
import type { Loading } from '../model/loading';
import type { PhasePoint } from '../powerflow/phases/phase-flow';
import type { FlowOptions } from '../run/options';
import { prepare } from '../run/prepare';
import { shapeOf } from '../run/shape';

/** `flow` for a case with phases. */
export function flowByPhase(source: Case, options: FlowOptions): FlowResult {
  const { network, loadings } = prepare(source, options);
  const decision = options.open ? readState(network, options.open, 'open').decision : decisionOf(network);
  const pricer = new PhasePricer(network, loadings, options).setTopology(decision);
  const { movedLimits } = pricer;
  return {
    ...shapeOf(network, decision, pricer.forest),
    ...(movedLimits && { movedLimits }),
    scenarios: loadings.map((loading) => scenarioFlow(pricer, decision, loading)),
  };
}

const nodeIds = new WeakMap<Case, readonly string[]>();

function nodeIdsOf({ network: { case: source }, flow: { nodes } }: PhasePricer): readonly string[] {
  const ids =
    nodeIds.get(source) ?? Array.from(nodes.bus, (bus, n) => `${source.buses[bus].id}.${nodes.number[n]}`);
  nodeIds.set(source, ids);
  return ids;
}

function scenarioFlow(pricer: PhasePricer, { closed }: Decision, loading: Loading): ScenarioFlow {
  const { network, flow } = pricer;
  const { buses, branches } = network.case;
  const point = pricer.solve(loading);
  if (!point) return { ...pricer.summaryOf(loading, null), buses: [], branches: [], nodes: [] };
  // The check of the ratings reads the same flows.
  const flows = branches.map((_, e) => point.branchFlow(e));
  const summary = pricer.summaryOf(loading, { ...point, branchFlow: (e) => flows[e] });
  return {
    ...summary,
    buses: buses.map((_, i) => busFlow(pricer, point, i)),
    branches: branches.map(({ id }, e): BranchFlow => {
      const carried = flows[e];
      const share = loadingOf(network, e, carried);
      // Spelt out, since spreading takes several times as long.
      const { pFromKw, qFromKvar, pToKw, qToKvar, lossKw, currents, currentA } = carried;
      const branch = {
        id,
        closed: closed[e] === 1,
        pFromKw,
        qFromKvar,
        pToKw,
        qToKvar,
        lossKw,
        currents,
        currentA,
      };
      return share === undefined ? branch : Object.assign(branch, { loading: share });
    }),
    nodes: nodeIdsOf(pricer).map((id, n) => ({
      id,
      vPu: puAt(flow, point, n),
      angleDeg: (Math.atan2(point.im[n], point.re[n]) * 180) / Math.PI,
    })),
  };
}

function busFlow({ network, flow, phaseNodes }: PhasePricer, point: PhasePoint, i: number): BusFlow {
  let vPu: number | null = null;
  for (let at = 3 * i; at < 3 * i + 3; at++)
    if (point.live[phaseNodes[at]]) vPu = Math.min(vPu ?? Infinity, puAt(flow, point, phaseNodes[at]));
  const unbalance = unbalanceAt(point, phaseNodes, i);
  const { id } = network.case.buses[i];
  return unbalance === undefined ? { id, vPu, lambda: 0, mu: 0 } : { id, vPu, lambda: 0, mu: 0, unbalance };
}
