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

/** A branch's numbers before its currents. */
const BRANCH_NUMBERS = 9;

/** The ids of the last nodes that crossed, which the next flow is likely to have too. */
let lastIds: { readonly list: readonly string[]; readonly json: string } = { list: [], json: '[]' };

function packBuses(buses: readonly BusFlow[]): Float64Array {
  const numbers = new Float64Array(4 * buses.length);
  buses.forEach(({ vPu, lambda, mu, unbalance }, i) => {
    numbers[4 * i] = vPu ?? NaN;
    numbers[4 * i + 1] = lambda;
    numbers[4 * i + 2] = mu;
    numbers[4 * i + 3] = unbalance ?? NaN;
  });
  return numbers;
}

function packBranches(branches: readonly BranchFlow[]): Float64Array {
  const numbers = new Float64Array(
    branches.reduce((size, { currents }) => size + BRANCH_NUMBERS + 2 * (currents?.length ?? 0), 0),
  );
  let at = 0;
  for (const branch of branches) {
    numbers[at++] = Number(branch.closed);
    numbers[at++] = branch.pFromKw;
    numbers[at++] = branch.qFromKvar;
    numbers[at++] = branch.pToKw;
    numbers[at++] = branch.qToKvar;
    numbers[at++] = branch.currentA;
    numbers[at++] = branch.lossKw;
    numbers[at++] = branch.loading ?? NaN;
    numbers[at++] = branch.currents?.length ?? NaN;
    for (const { node, currentA } of branch.currents ?? []) {
      numbers[at++] = node;
      numbers[at++] = currentA;
    }
  }
  return numbers;
}

function packNodes(nodes: NonNullable<ScenarioFlow['nodes']>): PackedScenario['nodes'] {
  if (nodes.length !== lastIds.list.length || nodes.some(({ id }, n) => id !== lastIds.list[n])) {
    const list = nodes.map(({ id }) => id);
    lastIds = { list, json: JSON.stringify(list) };
  }
  const numbers = new Float64Array(2 * nodes.length);
  nodes.forEach(({ vPu, angleDeg }, n) => {
    numbers[2 * n] = vPu;
    numbers[2 * n + 1] = angleDeg;
  });
  return { ids: lastIds.json, numbers };
}

function packScenario({ buses, branches, nodes, ...summary }: ScenarioFlow): PackedScenario {
  return {
    ...summary,
    buses: packBuses(buses),
    branches: packBranches(branches),
    nodes: nodes && packNodes(nodes),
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
    const loading = numbers[at++];
    const count = numbers[at++];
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
  if (nodes.ids !== lastIds.json) lastIds = { list: JSON.parse(nodes.ids), json: nodes.ids };
  const [ids, numbers] = [lastIds.list, nodes.numbers];
  return { ...flow, nodes: ids.map((id, n) => ({ id, vPu: numbers[2 * n], angleDeg: numbers[2 * n + 1] })) };
}

export function packFlow(flow: FlowResult): PackedFlow {
  return { ...flow, scenarios: flow.scenarios.map(packScenario) };
}

/** `source` is the case that was solved. */
export function unpackFlow(source: Case, packed: PackedFlow): FlowResult {
  return { ...packed, scenarios: packed.scenarios.map((scenario) => unpackScenario(source, scenario)) };
}
