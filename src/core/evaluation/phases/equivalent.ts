import { BASE_SCENARIO, BRANCH_DEFAULTS, BUS_DEFAULTS } from '../../model/case';
import type { Branch, Bus, Case, ScenarioChange } from '../../model/case';
import type { Decision } from '../../model/decision';
import type { Loading } from '../../model/loading';
import { BASE_KVA } from '../../model/per-unit';
import type { PhasePoint } from '../../powerflow/phases/phase-flow';
import { balancedOf } from './backbone';
import type { BackboneLink } from './backbone';
import type { PhasePricer } from './pricer';
import { puAt } from './readings';
import { shortened } from './shorten';

/** The equivalent's voltages are means over the phases and only roughly right, so its limits are this much wider. */
const MARGIN_PU = 0.03;

/**
 * A balanced case that stands for one with phases, near one state: its backbone, with all that hangs from a bus folded
 * into the power that it draws there. It has these scenarios, in order. Null where that state has no solution.
 */
export function equivalentOf(
  pricer: PhasePricer,
  backbone: ReadonlyMap<number, BackboneLink>,
  decision: Decision,
  loadings: readonly Loading[] = pricer.loadings,
): Case | null {
  const { network } = pricer;
  const { from, to, case: source } = network;
  const kept = [...new Set([...backbone.keys()].flatMap((e) => [from[e], to[e]]))];
  const states = [];
  for (const loading of loadings) {
    const point = pricer.setTopology(decision).solve(loading);
    if (!point) return null;
    states.push({
      drawn: drawnAt(pricer, backbone, kept, point),
      vPu: new Map(kept.map((i) => [i, meanPu(pricer, point, i)])),
    });
  }
  const [first, ...others] = states;
  const buses = kept.map((i, k): Bus => {
    const { id, kv, source: isSource } = source.buses[i];
    const met = [first, ...others].flatMap(({ vPu }) => vPu.get(i) || []);
    const vMinPu = Math.max(0, Math.min(Math.sqrt(network.lo[i]), ...met) - MARGIN_PU);
    const vMaxPu = Math.max(Math.sqrt(network.hi[i]), ...met) + MARGIN_PU;
    const { pKw, qKvar } = first.drawn[k];
    return {
      ...BUS_DEFAULTS,
      id,
      kv,
      pKw,
      qKvar,
      vMinPu,
      vMaxPu,
      ...(isSource && { source: true, vPu: met.at(0) ?? 1 }),
    };
  });
  const branches = [...backbone].map(([e, link]): Branch => {
    const { id, from: a, to: b, closed, line } = source.branches[e];
    const baseOhm = (source.buses[to[e]].kv ** 2 * 1000) / BASE_KVA;
    const rOhm = Math.max(0, balancedOf(link, link.r) * baseOhm);
    const plain = {
      ...BRANCH_DEFAULTS,
      id,
      from: a,
      to: b,
      closed,
      switchable: network.movable[e] === 1,
      rOhm,
    };
    if (line !== false) return { ...plain, xOhm: Math.max(0, balancedOf(link, link.x) * baseOhm) };
    // A transformer keeps the ratio that it has in this state, its regulation and its own drop included.
    return { ...plain, xOhm: 0, tap: (first.vPu.get(from[e]) || 1) / (first.vPu.get(to[e]) || 1) };
  });
  const scenarios = others.map(({ drawn }, s) => ({ name: `${BASE_SCENARIO}+${s + 1}`, changes: drawn }));
  return shortened({ name: source.name, buses, branches, scenarios });
}

/** By kept bus: what the backbone brings it and does not carry on. */
function drawnAt(
  { network }: PhasePricer,
  backbone: ReadonlyMap<number, BackboneLink>,
  kept: readonly number[],
  point: PhasePoint,
): (ScenarioChange & { pKw: number; qKvar: number })[] {
  const [p, q] = [new Float64Array(network.busCount), new Float64Array(network.busCount)];
  for (const e of [...backbone.values()].flatMap(({ members }) => members)) {
    const { pFromKw, qFromKvar, pToKw, qToKvar } = point.branchFlow(e);
    p[network.from[e]] -= pFromKw;
    q[network.from[e]] -= qFromKvar;
    p[network.to[e]] -= pToKw;
    q[network.to[e]] -= qToKvar;
  }
  // What is left at a bus without load is rounding, or a line's charging, and would only slow the search.
  const tidy = (i: number, value: number): number =>
    network.spare[i] || network.isSource[i] || Math.abs(value) < 1e-3 ? 0 : value;
  return kept.map((i) => ({ bus: network.case.buses[i].id, pKw: tidy(i, p[i]), qKvar: tidy(i, q[i]) }));
}

/** 0 where the bus is dark. */
function meanPu({ flow, phaseNodes }: PhasePricer, point: PhasePoint, bus: number): number {
  const live = [...phaseNodes.subarray(3 * bus, 3 * bus + 3)].filter((n) => point.live[n]);
  return live.reduce((sum, n) => sum + puAt(flow, point, n), 0) / (live.length || 1);
}
