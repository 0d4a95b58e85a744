import type { Case } from '../model/case';
import { decisionOf } from '../model/decision';
import { needsBalanced } from '../model/phases';
import type { Loading } from '../model/loading';
import type { Closed } from '../model/network';
import { BASE_KVA } from '../model/per-unit';
import type { CheckOptions, FlowOptions } from '../run/options';
import { prepare } from '../run/prepare';
import { resolveState } from '../evaluation/slave/ends';
import { loadingsOf } from '../evaluation/limits/violations';
import type { FlowResult, ScenarioFlow } from '../evaluation/limits/report';
import { Slave } from '../evaluation/slave/slave';
import { shapeOf } from '../run/shape';
import { summarise } from '../evaluation/slave/summary';

/** `flow` for a balanced case alone, which a page can load without the three-phase code. It refuses any other. */
export function balancedFlow(source: Case, options: FlowOptions & CheckOptions = {}): FlowResult {
  needsBalanced(source, 'flow');
  const { network, loadings, movedLimits } = prepare(source, options);
  const decision = options.open ? resolveState(network, loadings, options.open) : decisionOf(network);
  const slave = new Slave(network).setTopology(decision);
  return {
    ...shapeOf(network, decision, slave.forest),
    ...(movedLimits && { movedLimits }),
    scenarios: loadings.map((loading) => scenarioFlow(slave, decision.closed, loading)),
  };
}

function scenarioFlow(slave: Slave, closed: Closed, loading: Loading): ScenarioFlow {
  const { network } = slave;
  const point = slave.solve(loading);
  const summary = summarise(network, loading.name, point);
  if (!point) return { ...summary, buses: [], branches: [] };
  const shares = loadingsOf(network, point);
  const { lambda, mu, pFrom, qFrom, pTo, qTo } = slave.details();
  return {
    ...summary,
    buses: network.case.buses.map(({ id }, i) => ({
      id,
      vPu: Number.isNaN(point.v[i]) ? null : Math.sqrt(point.v[i]),
      lambda: lambda[i],
      mu: mu[i],
    })),
    branches: network.case.branches.map(({ id }, e) => ({
      id,
      closed: closed[e] === 1,
      pFromKw: pFrom[e] * BASE_KVA,
      qFromKvar: qFrom[e] * BASE_KVA,
      pToKw: pTo[e] * BASE_KVA,
      qToKvar: qTo[e] * BASE_KVA,
      currentA: Math.sqrt(point.ell[e]) * network.baseA[e],
      ...(!Number.isNaN(shares[e]) && { loading: shares[e] }),
      lossKw: (pFrom[e] + pTo[e]) * BASE_KVA,
    })),
  };
}
