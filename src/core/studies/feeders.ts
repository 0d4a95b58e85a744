/** A power flow's figures by feeder, and the load that a switch state moves between feeders. */
import type { FlowResult, ScenarioFlow } from '../evaluation/limits/report';
import { bindingItems } from '../evaluation/phases/binding';
import { scenarioPowers } from '../model/case';
import type { Case, Topology } from '../model/case';
import { usualParting } from '../model/state';
import {
  feederOfBranches,
  feederOfBuses,
  feederOfBusesToday,
  feedersOf,
  IN_SUBSTATION,
  isTransfer,
  NO_SUPPLY,
} from '../topology/feeders';
import type { Feeder } from '../topology/feeders';

/** Of some part of a network. What comes from the power flow is null where that has no solution. */
export interface FeederFigures {
  readonly buses: number;
  /** As the scenario states them. */
  readonly loadKw: number;
  readonly genKw: number;
  readonly lossKw: number | null;
  /** With phases, these two count only the voltage levels where limits bind. */
  readonly vMinPu: number | null;
  readonly vMinBus: string | null;
  /** The largest share of a rating that a branch carries; null without ratings. */
  readonly loading: number | null;
  readonly loadingBranch: string | null;
}

export interface FeederFlow extends FeederFigures {
  readonly name: string;
  /** The busbar that it leaves, and the power that it takes there. */
  readonly bus: string;
  readonly headKw: number | null;
}

/** Load that has left today's feeder. `from` is null for load at a busbar that is now fed backwards. */
export interface LoadTransfer {
  readonly from: string | null;
  readonly to: string;
  readonly loadKw: number;
  readonly buses: readonly string[];
}

/** One scenario. The feeders' and the substations' loads and losses add up to the total's. */
export interface FeederBalance {
  readonly scenario: string;
  readonly feeders: readonly FeederFlow[];
  readonly substations: FeederFigures;
  readonly total: FeederFigures;
  /** The load of the buses without a supply, which is in none of those. */
  readonly unfedKw: number;
  /** Closed branches join feeders, so each bus counts for the nearest head. */
  readonly meshed: boolean;
  readonly transfers: readonly LoadTransfer[];
}

type Tally = { -readonly [Key in keyof FeederFigures]: FeederFigures[Key] };

/** A remainder of the loss below this is rounding. */
const ROUNDING_KW = 1e-6;

/** From today's state to another, the largest first. `open` holds bare ids. */
export function transfersOf(source: Case, open: Topology, scenario: string): LoadTransfer[] {
  const feeders = feedersOf(source);
  const [before, after] = [feederOfBusesToday(source), feederOfBuses(source, open)];
  const moved = new Map<string, { from: string | null; to: string; loadKw: number; buses: string[] }>();
  scenarioPowers(source, scenario).forEach(({ pKw }, i) => {
    if (pKw === 0 || !isTransfer(before[i], after[i])) return;
    const key = `${before[i]} ${after[i]}`;
    const from = before[i] === IN_SUBSTATION ? null : feeders[before[i]].name;
    const transfer = moved.get(key) ?? { from, to: feeders[after[i]].name, loadKw: 0, buses: [] };
    transfer.loadKw += pKw;
    transfer.buses.push(source.buses[i].id);
    moved.set(key, transfer);
  });
  return [...moved.values()].toSorted((a, b) => b.loadKw - a.loadKw);
}

interface Ownership {
  readonly buses: readonly number[];
  readonly branches: readonly number[];
}

function ownershipOf(source: Case, { open, openEnds = {} }: FlowResult): Ownership {
  const [buses, isOpen] = [feederOfBuses(source, open), new Set(open)];
  const parted = source.branches
    .filter(({ id }) => isOpen.has(id))
    .map(
      (branch) =>
        [branch.id, Object.hasOwn(openEnds, branch.id) ? openEnds[branch.id] : usualParting(branch)] as const,
    );
  return { buses, branches: feederOfBranches(source, buses, new Map(parted)) };
}

/** The figures of each feeder, then of the substations, and last of them all. */
function talliesOf(source: Case, owners: Ownership, flow: ScenarioFlow): Tally[] {
  const { length } = feedersOf(source);
  const none = { vMinPu: null, vMinBus: null, loading: null, loadingBranch: null };
  const tallies = Array.from({ length: length + 2 }, (): Tally => ({
    buses: 0,
    loadKw: 0,
    genKw: 0,
    lossKw: flow.converged ? 0 : null,
    ...none,
  }));
  const [substations, total] = tallies.slice(length);
  const countedIn = (owner: number): Tally[] =>
    owner === NO_SUPPLY ? [] : [tallies[owner] ?? substations, total];
  const binding = source.circuit && bindingItems(source);
  scenarioPowers(source, flow.name).forEach(({ pKw, genKw }, i) => {
    const vPu = binding?.buses[i] === 0 ? null : (flow.buses.at(i)?.vPu ?? null);
    for (const tally of countedIn(owners.buses[i])) {
      tally.buses += 1;
      tally.loadKw += pKw;
      tally.genKw += genKw;
      if (vPu !== null && vPu < (tally.vMinPu ?? Infinity))
        [tally.vMinPu, tally.vMinBus] = [vPu, source.buses[i].id];
    }
  });
  flow.branches.forEach(({ id, closed, lossKw, loading }, e) => {
    const isRated = loading !== undefined && (closed || loading > 0) && binding?.branches.has(e) !== false;
    for (const tally of countedIn(owners.branches[e])) {
      tally.lossKw = (tally.lossKw ?? 0) + lossKw;
      if (isRated && loading > (tally.loading ?? -1)) [tally.loading, tally.loadingBranch] = [loading, id];
    }
  });
  // With phases some loss may lie in no branch, as a grounding transformer's does.
  const rest = (flow.lossKw ?? 0) - (total.lossKw ?? 0);
  if (Math.abs(rest) > ROUNDING_KW) substations.lossKw = (substations.lossKw ?? 0) + rest;
  total.lossKw = flow.lossKw;
  return tallies;
}

function joinsFeeders({ buses, branches }: Case, owners: Ownership, open: Topology): boolean {
  const [ownerOf, isOpen] = [new Map(buses.map(({ id }, i) => [id, owners.buses[i]])), new Set(open)];
  return branches.some(
    ({ id, from, to }, e) =>
      !isOpen.has(id) &&
      [from, to].some((bus) => ![owners.branches[e], IN_SUBSTATION].includes(ownerOf.get(bus) ?? NO_SUPPLY)),
  );
}

/** For each scenario of a power flow of this case. */
export function feederBalances(source: Case, result: FlowResult): FeederBalance[] {
  const owners = ownershipOf(source, result);
  const feeders = feedersOf(source);
  const meshed = result.loops.length > 0 && joinsFeeders(source, owners, result.open);
  const indexOf = new Map(source.branches.map(({ id }, e) => [id, e]));
  return result.scenarios.map((flow) => {
    const tallies = talliesOf(source, owners, flow);
    const headKw = ({ heads, bus }: Feeder, f: number): number =>
      heads
        .flatMap((id) => indexOf.get(id) ?? [])
        .filter((e) => owners.branches[e] === f)
        .reduce((sum, e) => sum + flow.branches[e][source.branches[e].from === bus ? 'pFromKw' : 'pToKw'], 0);
    const powers = scenarioPowers(source, flow.name);
    return {
      scenario: flow.name,
      feeders: feeders.map((feeder, f) => ({
        name: feeder.name,
        bus: feeder.bus,
        headKw: flow.branches.length > 0 ? headKw(feeder, f) : null,
        ...tallies[f],
      })),
      substations: tallies[feeders.length],
      total: tallies[feeders.length + 1],
      unfedKw: powers.reduce((sum, { pKw }, i) => sum + (owners.buses[i] === NO_SUPPLY ? pKw : 0), 0),
      meshed,
      transfers: transfersOf(source, result.open, flow.name),
    };
  });
}
