/** What the readout says of a block, and of a bus or a branch of a case with phases. */
import type { BranchFlow, FlowResult } from '../../core/evaluation/limits/report';
import type { Outline } from '../../core/layout/outline';
import { scenarioPowers } from '../../core/model/case';
import type { BusPower } from '../../core/model/case';
import { fixed, kw, percent, pu } from '../../words/common/numbers';
import { describeViolation } from '../../words/results';
import { indexOf } from '../kit/items';
import type { DiagramItem } from '../kit/items';
import { balancedFacts } from '../network/Readout';
import type { ReadoutFacts } from '../network/Readout';
import { text as plain } from '../network/text';
import { drawnItem, jointFlow } from './project';
import { text } from './text';

const MOST_TOLD = 3;

type FactRow = ReadoutFacts['rows'][number];

function powerRows(powers: readonly BusPower[]): FactRow[] {
  const row = (name: string, p: keyof BusPower, q: keyof BusPower): FactRow[] => {
    const [pKw, qKvar] = [p, q].map((key) => powers.reduce((sum, power) => sum + power[key], 0));
    return pKw === 0 && qKvar === 0 ? [] : [[name, plain.powers(pKw, qKvar)]];
  };
  return [...row(plain.load, 'pKw', 'qKvar'), ...row(plain.generation, 'genKw', 'genKvar')];
}

function voltageRows({ scenarios: [{ nodes = [] }] }: FlowResult, bus: string): FactRow[] {
  const start = `${bus}.`;
  return nodes
    .filter(({ id }) => id.startsWith(start))
    .map((flow) => ({ node: Number(flow.id.slice(start.length)), flow }))
    .toSorted((a, b) => a.node - b.node)
    .map(({ node, flow }) => [
      text.node(node),
      flow.vPu > 0 ? text.phasor(flow.vPu, flow.angleDeg) : plain.unfed,
    ]);
}

function foldedFacts(
  { whole }: Outline,
  flow: FlowResult,
  powers: readonly BusPower[],
  folded: readonly number[],
): ReadoutFacts['more'] {
  if (folded.length === 0) return undefined;
  const rows = powerRows(folded.map((i) => powers[i]));
  const fed = folded.flatMap((i) => flow.scenarios[0].buses.at(i) ?? []).filter(({ vPu }) => vPu);
  const lowest = fed.reduce((low, bus) => ((bus.vPu ?? 0) < (low?.vPu ?? 0) ? bus : low), fed.at(0));
  if (lowest) rows.push([text.lowest, text.at(pu(lowest.vPu), lowest.id)]);
  const unfed = new Set(flow.unfed);
  const dark = folded.filter((i) => unfed.has(whole.buses[i].id)).length;
  if (dark > 0) rows.push([plain.unfed, text.buses(dark)]);
  return { title: text.foldedHere(folded.length), rows };
}

function blockFacts(
  outline: Outline,
  flow: FlowResult,
  members: readonly number[],
): Omit<ReadoutFacts, 'broken'> {
  const { whole, places } = outline;
  const { id } = whole.buses[members[0]];
  const powers = scenarioPowers(whole, flow.scenarios[0].name);
  const rows: FactRow[] = [
    [text.busCount, fixed(members.length, 0)],
    ...(foldedFacts(outline, flow, powers, members)?.rows ?? []),
  ];
  const open = flow.open.filter((branch) => {
    const place = places.branch.get(branch);
    return place?.kind === 'bus' && place.id === id;
  });
  if (open.length > 0)
    rows.push([text.openWithin, text.some(open.slice(0, MOST_TOLD), open.length - MOST_TOLD)]);
  return { title: text.block(id), rows };
}

function busFacts(outline: Outline, flow: FlowResult, index: number): Omit<ReadoutFacts, 'broken'> {
  const { id, source, kv } = outline.whole.buses[index];
  const [shown] = flow.scenarios;
  const powers = scenarioPowers(outline.whole, shown.name);
  const rows: FactRow[] = [[text.base, plain.kv(kv)]];
  if (flow.leftOut?.includes(id)) rows.push([plain.state, plain.leftOut]);
  else if (flow.unfed.includes(id))
    rows.push([plain.state, flow.spare?.includes(id) ? plain.spare : plain.unfed]);
  else rows.push(...voltageRows(flow, id));
  const unbalance = shown.buses.at(index)?.unbalance;
  if (unbalance !== undefined) rows.push([text.unbalance, percent(unbalance)]);
  const supply = shown.sources.find(({ bus }) => bus === id);
  if (supply) rows.push([plain.supply, plain.powers(supply.pKw, supply.qKvar)]);
  const folded = outline.buses.find(([host]) => host === index)?.slice(1) ?? [];
  return {
    title: source ? plain.sourceBus(id) : plain.bus(id),
    rows: [...rows, ...powerRows([powers[index]])],
    more: foldedFacts(outline, flow, powers, folded),
  };
}

function flowRows(state: BranchFlow, from: string, to: string): FactRow[] {
  const currents = new Map<number, string[]>();
  for (const { node, currentA } of state.currents ?? [])
    currents.set(node, [...(currents.get(node) ?? []), plain.amperes(currentA)]);
  const rows: FactRow[] = [
    state.pFromKw >= state.pToKw
      ? [plain.fromBus(from), plain.powers(state.pFromKw, state.qFromKvar)]
      : [plain.fromBus(to), plain.powers(state.pToKw, state.qToKvar)],
    // Currents in parallel add as phasors, so each is given.
    ...[...currents].map(([node, each]): FactRow => [text.node(node), each.join(' ∥ ')]),
    [plain.loss, kw(state.lossKw)],
  ];
  return state.loading === undefined ? rows : [...rows, [plain.loading, percent(state.loading)]];
}

function branchFacts(
  { whole, branches }: Outline,
  flow: FlowResult,
  index: number,
  toggles: boolean,
): Omit<ReadoutFacts, 'broken'> {
  const { id, from, to, switchable } = whole.branches[index];
  const [shown] = flow.scenarios;
  const members = branches.find(([first]) => first === index) ?? [index];
  const isOpen = flow.open.includes(id);
  const rows: FactRow[] = [[plain.state, isOpen ? plain.open : plain.closed]];
  const others = members.slice(1).map((e) => whole.branches[e].id);
  if (others.length > 0) rows.push([text.parallel, others.join(', ')]);
  const state = shown.branches.length > 0 ? jointFlow(whole, shown.branches, members) : undefined;
  if (state && !isOpen && state.currentA > 0) rows.push(...flowRows(state, from, to));
  const action = isOpen ? 'close' : 'open';
  return {
    title: plain.branch(id, from, to),
    rows,
    hint: switchable ? undefined : plain.fixedBranch,
    action: switchable && toggles ? action : undefined,
  };
}

/** The limits broken at an item, and at all that it stands for. */
function brokenAt(outline: Outline, flow: FlowResult, { kind, id }: DiagramItem): string[] {
  const broken = flow.scenarios[0].violations.filter((violation) => {
    const own = violation.branch === undefined ? 'bus' : 'branch';
    const place = outline.places[own].get(violation[own] ?? '');
    return violation[kind] === id || (place?.kind === kind && place.id === id);
  });
  const told = broken.slice(0, MOST_TOLD).map(describeViolation);
  return broken.length > MOST_TOLD ? [...told, text.moreBroken(broken.length - MOST_TOLD)] : told;
}

/** Undefined for an item that the case does not have. */
export function outlineFacts(
  outline: Outline,
  flow: FlowResult,
  item: DiagramItem,
  toggles: boolean,
): ReadoutFacts | undefined {
  const { whole, buses, case: drawn } = outline;
  const index = indexOf(whole, item);
  if (index < 0) return undefined;
  const place = drawnItem(outline, item);
  const at = place.kind === 'bus' ? indexOf(drawn, place) : -1;
  const inBlock = at >= 0 && drawn.buses[at].block !== undefined;
  const own = (): Omit<ReadoutFacts, 'broken'> => {
    if (inBlock && place === item) return blockFacts(outline, flow, buses[at]);
    if (!whole.circuit)
      return balancedFacts(whole, flow, item, toggles && whole.branches.at(index)?.switchable === true);
    return item.kind === 'bus' ? busFacts(outline, flow, index) : branchFacts(outline, flow, index, toggles);
  };
  return {
    ...own(),
    ...(place !== item &&
      at >= 0 && { action: undefined, hint: (inBlock ? text.inBlock : text.foldedInto)(place.id) }),
    broken: brokenAt(outline, flow, item),
  };
}
