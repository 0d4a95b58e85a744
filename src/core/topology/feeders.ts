/** Feeders: the lines that leave a substation's busbar, and what each supplies in a switch state. */
import { todayOpen } from '../model/case';
import type { Case, Topology } from '../model/case';
import { reached, substationBuses, waysOf } from './substations';
import type { Way } from './substations';

export interface Feeder {
  /** The id of its first head. */
  readonly name: string;
  /** The busbar that it leaves. */
  readonly bus: string;
  /** The branch by which it leaves, and any in parallel with it. */
  readonly heads: readonly string[];
  /** Its heads are open today, so it supplies nothing until one closes. */
  readonly standby: boolean;
  /** The places in the list of the feeders that a branch joins it to, as they run today. */
  readonly tiedTo: readonly number[];
}

/** In place of a feeder: a bus or branch of a substation, and one without a supply. */
export const IN_SUBSTATION = -1;
export const NO_SUPPLY = -2;

interface Head extends Way {
  readonly from: number;
  readonly feeder: number;
}

interface FeederMap {
  readonly ways: readonly Way[][];
  readonly station: ReadonlySet<number>;
  readonly heads: readonly Head[];
}

function mapOf(source: Case): FeederMap {
  const ways = waysOf(source);
  const station = substationBuses(source, ways);
  const places = new Map<string, number>();
  const heads = [...station]
    .flatMap((from) => ways[from].map(({ branch, to }) => ({ branch, to, from })))
    .filter(({ to }) => !station.has(to))
    .toSorted((a, b) => a.branch - b.branch)
    .map(({ branch, to, from }) => {
      const feeder = places.get(`${from} ${to}`) ?? places.size;
      places.set(`${from} ${to}`, feeder);
      return { branch, to, from, feeder };
    });
  return { ways, station, heads };
}

/** Gives each bus without a supply the feeder of the nearest of `starts`, counted in branches. */
function spread(ways: readonly Way[][], owners: number[], starts: number[], closed?: boolean[]): void {
  const queue = [...starts];
  for (const from of queue)
    for (const { branch, to } of ways[from]) {
      if (owners[to] !== NO_SUPPLY || closed?.[branch] === false) continue;
      owners[to] = owners[from];
      queue.push(to);
    }
}

function closedIn({ branches }: Case, open: Topology): boolean[] {
  const isOpen = new Set(open);
  return branches.map(({ id }) => !isOpen.has(id));
}

function ownersOf({ buses }: Case, { ways, station, heads }: FeederMap, closed: boolean[]): number[] {
  const sources = [...station].filter((bus) => buses[bus].source);
  const live = reached(ways, sources, ({ branch, to }) => closed[branch] && station.has(to));
  const owners: number[] = buses.map((_, i) => (live.has(i) ? IN_SUBSTATION : NO_SUPPLY));
  const starts: number[] = [];
  for (const { branch, from, to, feeder } of heads) {
    if (!closed[branch] || !live.has(from) || owners[to] !== NO_SUPPLY) continue;
    owners[to] = feeder;
    starts.push(to);
  }
  spread(ways, owners, starts, closed);
  return owners;
}

function listed(source: Case, { ways, heads }: FeederMap, today: readonly number[]): Feeder[] {
  const owners = [...today];
  // A section that is dark today can still join the feeders on either side of it.
  const fed = [...owners.keys()].filter((bus) => owners[bus] >= 0);
  spread(ways, owners, fed);
  const own: Head[][] = [];
  for (const head of heads) (own[head.feeder] ??= []).push(head);
  const ties = own.map(() => new Set<number>());
  const tie = (a: number, b: number): void => {
    if (a < 0 || b < 0 || a === b) return;
    ties[a].add(b);
    ties[b].add(a);
  };
  ways.forEach((leaving, from) => leaving.forEach(({ to }) => tie(owners[from], owners[to])));
  for (const { feeder, to } of heads) tie(feeder, owners[to]);
  return own.map((members, feeder) => {
    const branches = members.map(({ branch }) => source.branches[branch]);
    return {
      name: branches[0].id,
      bus: source.buses[members[0].from].id,
      heads: branches.map(({ id }) => id),
      standby: branches.every(({ closed }) => !closed),
      tiedTo: [...ties[feeder]].toSorted((a, b) => a - b),
    };
  });
}

interface FeederSurvey extends FeederMap {
  readonly today: readonly number[];
  readonly feeders: readonly Feeder[];
}

const known = new WeakMap<Case, FeederSurvey>();

function surveyed(source: Case): FeederSurvey {
  let survey = known.get(source);
  if (!survey) {
    const map = mapOf(source);
    const today = ownersOf(source, map, closedIn(source, todayOpen(source)));
    known.set(source, (survey = { ...map, today, feeders: listed(source, map, today) }));
  }
  return survey;
}

/** In the order of their heads. They depend on the case alone, and not on the state shown. */
export function feedersOf(source: Case): readonly Feeder[] {
  return surveyed(source).feeders;
}

/**
 * For each bus, its feeder's place in `feedersOf`, or `IN_SUBSTATION` or `NO_SUPPLY`. `open` holds bare ids. Where a loop
 * joins feeders, a bus goes to the head that is the fewest branches away. A busbar that is fed backwards through a
 * feeder belongs to that feeder, with all that it supplies.
 */
export function feederOfBuses(source: Case, open: Topology): number[] {
  return ownersOf(source, surveyed(source), closedIn(source, open));
}

export function feederOfBusesToday(source: Case): readonly number[] {
  return surveyed(source).today;
}

/**
 * The same for each branch, given `feederOfBuses`. A head is its own feeder's while its busbar is live. Any other branch
 * between two feeders is that of its `from` bus, or of the end that it hangs from where `parted` names the other.
 */
export function feederOfBranches(
  source: Case,
  owners: readonly number[],
  parted: ReadonlyMap<string, string | undefined> = new Map(),
): number[] {
  const { ways, heads } = surveyed(source);
  const { buses, branches } = source;
  const result = branches.map(() => NO_SUPPLY);
  ways.forEach((leaving, bus) => {
    for (const { branch, to } of leaving) {
      const { id, from } = branches[branch];
      if (buses[bus].id !== from) continue;
      const [near, far] = parted.get(id) === 'from' ? [to, bus] : [bus, to];
      result[branch] = owners[near] === NO_SUPPLY ? owners[far] : owners[near];
    }
  });
  for (const { branch, from, feeder } of heads)
    if (owners[from] === IN_SUBSTATION && (!parted.has(branches[branch].id) || result[branch] < 0))
      result[branch] = feeder;
  return result;
}

/** Whether a bus has passed to a feeder from another supply. One that goes dark, or was dark, has not. */
export function isTransfer(before: number, after: number): boolean {
  return after !== before && after >= 0 && before !== NO_SUPPLY;
}
