/** What a lasting fault on one branch does before anything is restored: the trip, the isolation and the reset. */
import { endsOf } from '../model/bundles';
import { PARTED } from '../model/decision';
import type { Decision } from '../model/decision';
import { incidence } from '../model/network';
import type { Network } from '../model/network';
import { Forest } from './forest';

/** The ends of a branch, as bits. They equal the codes in `PARTED`. */
export const AT_FROM = 1;
export const AT_TO = 2;
const AT_BOTH = AT_FROM | AT_TO;

/** Buses and branches are indices, in rising order. */
export interface Outage {
  readonly branch: number;
  /** The branch whose protection trips, and the bus at which that stands. */
  readonly trip: { readonly branch: number; readonly bus: number };
  /** The buses that the trip takes supply from. */
  readonly tripped: readonly number[];
  /** The buses that cannot be parted from the fault. */
  readonly zone: readonly number[];
  /** The branch, and all that touch the zone: open until the repair. */
  readonly out: readonly number[];
  /** The buses that had supply, and have none after the reset. The zone is among them. */
  readonly dark: readonly number[];
  /** The state after the reset, from which switchings are counted. */
  readonly state: Decision;
}

/** The outages of one radial state. A locked switch is not operated, even to isolate. */
export class Outages {
  readonly network: Network;
  readonly start: Decision;
  /** It has walked the start. */
  readonly forest: Forest;
  /** By branch: the ends with protection, a source's breakers included, and those with protection or a switch. */
  readonly guarded: Uint8Array;
  readonly partable: Uint8Array;
  /** The network's own lists leave out the branches that follow another. */
  private readonly lists: Pick<Network, 'incident' | 'incidentStart'>;
  private readonly scratch: Forest;

  /** `protectedEnds` is by branch, in `AT_FROM` and `AT_TO`. */
  constructor(network: Network, start: Decision, protectedEnds: ArrayLike<number>) {
    const { from, to, isSource, movable, busCount, case: source } = network;
    this.network = network;
    this.start = start;
    this.forest = new Forest(network).walk(start.closed);
    this.scratch = new Forest(network);
    this.guarded = movable.map(
      (_, e) => protectedEnds[e] | (isSource[from[e]] * AT_FROM) | (isSource[to[e]] * AT_TO),
    );
    this.partable = this.guarded.map((ends, e) => {
      const { openEnd } = source.branches[e];
      return movable[e] ? ends | (openEnd === 'from' || openEnd === 'to' ? PARTED[openEnd] : AT_BOTH) : ends;
    });
    this.lists = incidence(busCount, from, to, [...movable.keys()]);
  }

  /** Whether a branch is closed and has supply, so that a fault on it trips something. */
  isLive(e: number): boolean {
    return this.start.closed[e] === 1 && this.forest.position[this.network.from[e]] >= 0;
  }

  /** The branch must be live. */
  of(branch: number): Outage {
    const trip = this.tripOf(branch);
    const zone = this.zoneOf(branch);
    const touching = zone.flatMap((bus) => [...this.branchesAt(bus)]);
    const out = [...new Set([...this.pathOf(branch), ...touching])].toSorted((a, b) => a - b);
    const state = this.opened(out);
    const tripped = this.darkIn(this.opened(this.pathOf(trip.branch)));
    return { branch, trip, tripped, zone, out, dark: this.darkIn(state), state };
  }

  /** The live ones among some branches, in groups that have one trip and one zone, and so one outage. */
  alike(branches: readonly number[]): number[][] {
    const { from, to, busCount } = this.network;
    const region = new Int32Array(busCount).fill(-1);
    const regionOf = (bus: number): number => {
      if (region[bus] < 0) for (const other of this.spread([bus])) region[other] = bus;
      return region[bus];
    };
    const groups = new Map<string, number[]>();
    for (const e of branches.filter((each) => this.isLive(each))) {
      const [reached] = this.reachedBy(e);
      const { branch, bus } = this.tripOf(e);
      // A branch that reaches one end only touches that end's zone, and so is out with it.
      const key = `${branch} ${bus} ${reached === undefined ? `${from[e]} ${to[e]}` : regionOf(reached)}`;
      if (!groups.get(key)?.push(e)) groups.set(key, [e]);
    }
    return [...groups.values()];
  }

  /** The start with some branches open, each parted wherever it has a switch or protection. */
  opened(branches: readonly number[]): Decision {
    const [closed, parted] = [this.start.closed.slice(), this.start.parted.slice()];
    for (const e of branches) {
      if (closed[e]) parted[e] = this.partable[e] === AT_BOTH ? PARTED.both : this.partable[e];
      closed[e] = 0;
    }
    return { ...this.start, closed, parted };
  }

  /** The buses that have supply at the start, and none in a state. */
  darkIn({ closed }: Decision): number[] {
    const [before, after] = [this.forest.position, this.scratch.walk(closed).position];
    const dark: number[] = [];
    for (let bus = 0; bus < before.length; bus++) if (before[bus] >= 0 && after[bus] < 0) dark.push(bus);
    return dark;
  }

  /** A branch, with those in parallel that cannot be parted from it. */
  pathOf(e: number): number[] {
    const { network } = this;
    if (network.bundle[e] < 0) return [e];
    return [...this.branchesAt(network.from[e])].filter(
      (other) => network.bundle[other] >= 0 && endsOf(network, other) === endsOf(network, e),
    );
  }

  private tripOf(branch: number): Outage['trip'] {
    const { from, to } = this.network;
    const { position, parent, feeder } = this.forest;
    const isGuarded = (e: number, bus: number): boolean =>
      (this.guarded[e] & (from[e] === bus ? AT_FROM : AT_TO)) !== 0;
    let bus = position[from[branch]] < position[to[branch]] ? from[branch] : to[branch];
    if (isGuarded(branch, bus)) return { branch, bus };
    for (; ; bus = parent[bus]) {
      for (const end of [bus, parent[bus]])
        if (isGuarded(feeder[bus], end)) return { branch: feeder[bus], bus: end };
    }
  }

  private reachedBy(e: number): number[] {
    const { from, to } = this.network;
    return [...(this.partable[e] & AT_FROM ? [] : [from[e]]), ...(this.partable[e] & AT_TO ? [] : [to[e]])];
  }

  private zoneOf(branch: number): number[] {
    return [...this.spread(this.reachedBy(branch))].toSorted((a, b) => a - b);
  }

  /** It never enters a source, since every branch has a breaker there. */
  private spread(seeds: readonly number[]): Set<number> {
    const { from, to } = this.network;
    const buses = new Set(seeds);
    for (const bus of buses) {
      for (const e of this.branchesAt(bus))
        if (this.start.closed[e] && !this.partable[e]) buses.add(from[e] + to[e] - bus);
    }
    return buses;
  }

  private branchesAt(bus: number): Int32Array {
    const { incident, incidentStart } = this.lists;
    return incident.subarray(incidentStart[bus], incidentStart[bus + 1]);
  }
}
