/**
 * A power flow as it crosses from a worker. A large feeder's is over 100,000 small objects, which take longer to copy
 * than to solve, so their numbers go in columns. NaN stands for a number that is absent.
 */
import type { BranchFlow, BusFlow, FlowResult, ScenarioFlow } from '../core/evaluation/limits/report';
import type { Case } from '../core/model/case';

interface PackedScenario extends Omit<ScenarioFlow, 'buses' | 'branches' | 'nodes'> {
  readonly buses: Float64Array;
  readonly branches: Float64Array;
  /** The ids are a JSON list: one string is copied at once. */
  readonly nodes?: { readonly ids: string; readonly numbers: Float64Array };
}

export interface PackedFlow extends Omit<FlowResult, 'scenarios'> {
  readonly scenarios: readonly PackedScenario[];
}

type Mutable<Of> = { -readonly [Key in keyof Of]: Of[Key] };

function packScenario({ buses, branches, nodes, ...summary }: ScenarioFlow): PackedScenario {
  const [atBuses, inBranches, atNodes]: number[][] = [[], [], []];
  for (const { vPu, lambda, mu, unbalance } of buses) atBuses.push(vPu ?? NaN, lambda, mu, unbalance ?? NaN);
  for (const {
    closed,
    pFromKw,
    qFromKvar,
    pToKw,
    qToKvar,
    currentA,
    lossKw,
    loading,
    currents,
  } of branches) {
    inBranches.push(Number(closed), pFromKw, qFromKvar, pToKw, qToKvar, currentA, lossKw);
    inBranches.push(loading ?? NaN, currents?.length ?? NaN);
    for (const each of currents ?? []) inBranches.push(each.node, each.currentA);
  }
  for (const { vPu, angleDeg } of nodes ?? []) atNodes.push(vPu, angleDeg);
  return {
    ...summary,
    buses: new Float64Array(atBuses),
    branches: new Float64Array(inBranches),
    nodes: nodes && { ids: JSON.stringify(nodes.map(({ id }) => id)), numbers: new Float64Array(atNodes) },
  };
}

function unpackBuses({ buses }: Case, numbers: Float64Array): BusFlow[] {
  return (numbers.length > 0 ? buses : []).map(({ id }, i) => {
    const vPu = Number.isNaN(numbers[4 * i]) ? null : numbers[4 * i];
    const bus: Mutable<BusFlow> = { id, vPu, lambda: numbers[4 * i + 1], mu: numbers[4 * i + 2] };
    if (!Number.isNaN(numbers[4 * i + 3])) bus.unbalance = numbers[4 * i + 3];
    return bus;
  });
}

function unpackBranches({ branches }: Case, numbers: Float64Array): BranchFlow[] {
  let at = 0;
  return (numbers.length > 0 ? branches : []).map(({ id }) => {
    const branch: Mutable<BranchFlow> = {
      id,
      closed: numbers[at++] === 1,
      pFromKw: numbers[at++],
      qFromKvar: numbers[at++],
      pToKw: numbers[at++],
      qToKvar: numbers[at++],
      currentA: numbers[at++],
      lossKw: numbers[at++],
    };
    const [loading, count] = [numbers[at++], numbers[at++]];
    const currents = [];
    for (let k = 0; k < count; k++) currents.push({ node: numbers[at++], currentA: numbers[at++] });
    if (!Number.isNaN(count)) branch.currents = currents;
    if (!Number.isNaN(loading)) branch.loading = loading;
    return branch;
  });
}

function unpackScenario(source: Case, { buses, branches, nodes, ...summary }: PackedScenario): ScenarioFlow {
  const flow = { ...summary, buses: unpackBuses(source, buses), branches: unpackBranches(source, branches) };
  if (!nodes) return flow;
  const [ids, numbers]: [string[], Float64Array] = [JSON.parse(nodes.ids), nodes.numbers];
  return { ...flow, nodes: ids.map((id, n) => ({ id, vPu: numbers[2 * n], angleDeg: numbers[2 * n + 1] })) };
}

export function packFlow(flow: FlowResult): PackedFlow {
  return { ...flow, scenarios: flow.scenarios.map(packScenario) };
}

/** `source` is the case that was solved. */
export function unpackFlow(source: Case, packed: PackedFlow): FlowResult {
  return { ...packed, scenarios: packed.scenarios.map((scenario) => unpackScenario(source, scenario)) };
}
