import { isFollower } from '../model/bundles';
import { PARTED } from '../model/decision';
import type { Decision } from '../model/decision';
import type { Closed, Network } from '../model/network';
import { DisjointSets } from '../model/sets';
import { deadEnds } from './dead-ends';
import { Forest } from './forest';

/**
 * The switch states that a run may choose. In each, every bus that is not spare is fed by one path; a branch that
 * is open today is closed only to feed such a bus; and a branch that is dark at both ends is as it is today.
 *
 * Methods move between *trees*, which span every bus that can be fed. `admit` turns a tree into a state by leaving
 * dark the spare buses that it feeds for nothing. Without such buses, a tree is its own state.
 */
export class SwitchSpace {
  /** Its bundles must be merged. */
  readonly network: Network;
  /** By branch: whether it can carry power in some state, and whether it may also be open or closed at will. */
  readonly conducts: Uint8Array;
  readonly free: Uint8Array;
  /** By branch: closed in every tree, without being a part of it. */
  readonly inert: Closed;
  /** By bus: whether it is fed in some state. */
  readonly reachable: Uint8Array;
  /** Whether some spare bus is fed in one state and dark in another. */
  readonly darkens: boolean;
  /** The branches for which it matters where they are parted, each with its ways to part, the usual one first. */
  readonly partings: ReadonlyMap<number, readonly number[]>;
  private readonly forest: Forest;

  constructor(network: Network) {
    const { from, to, today, movable, spare } = network;
    this.network = network;
    this.forest = new Forest(network);
    const usable = usableBranches(network);
    const { position } = this.forest.walk(usable);
    const reachable = Uint8Array.from(position, (place) => Number(place >= 0));
    this.reachable = reachable;
    this.conducts = usable.map((isUsable, e) => isUsable & reachable[from[e]]);
    this.free = this.conducts.map((conducts, e) => conducts & movable[e]);
    this.inert = today.map((closed, e) =>
      Number(closed === 1 && (isFollower(network, e) || !(reachable[from[e]] || reachable[to[e]]))),
    );
    this.darkens = spare.some((isSpare, bus) => isSpare === 1 && reachable[bus] === 1);
    const ways = network.charged.map((e) => [e, this.waysToPart(e)] as const);
    this.partings = new Map(ways.filter(([, each]) => each.length > 1));
  }

  /** Whether every state is a tree with its branches parted as usual. */
  get isPlain(): boolean {
    return !this.darkens && this.partings.size === 0;
  }

  /** The state that a tree, or any forest that feeds all that needs it, stands for. */
  admit(tree: Decision): Decision {
    if (!this.darkens) return tree;
    const { network } = this;
    const { from, to, today } = network;
    const { order, parent, feeder, fedCount } = this.forest.walk(tree.closed);
    const serves = this.serving();
    const fed = network.isSource.slice();
    for (const bus of order.subarray(network.sources.length, fedCount))
      fed[bus] = fed[parent[bus]] & (serves[bus] | today[feeder[bus]]);
    const fedEnds = (e: number): number => fed[from[e]] + fed[to[e]];
    return {
      closed: tree.closed.map((closed, e) => [today[e], 0, closed][fedEnds(e)]),
      parted: tree.parted.map((parted, e) => (fedEnds(e) === 0 ? network.parted[e] : parted)),
      placed: tree.placed,
    };
  }

  /** The closed branches of a state that may be opened, because only spare buses lie beyond them. */
  deadEndSwitches({ closed }: Decision): number[] {
    if (!this.darkens) return [];
    const { order, feeder, fedCount } = this.forest.walk(closed);
    const serves = this.serving();
    return [...order.subarray(0, fedCount)]
      .filter((bus) => !serves[bus] && this.free[feeder[bus]])
      .map((bus) => feeder[bus]);
  }

  /** The open branches of a state that may be parted in another way, and have an end that is fed. */
  repartable({ closed }: Decision): number[] {
    const open = [...this.partings.keys()].filter((e) => !closed[e]);
    if (!this.darkens || open.length === 0) return open;
    const { position } = this.forest.walk(closed);
    return open.filter((e) => position[this.network.from[e]] >= 0 || position[this.network.to[e]] >= 0);
  }

  /** By bus of the last walk: whether it, or any bus that it feeds, needs supply. */
  private serving(): Uint8Array {
    const { order, parent, fedCount } = this.forest;
    const serves = this.network.spare.map((isSpare) => 1 - isSpare);
    for (let k = fedCount - 1; k >= this.network.sources.length; k--)
      serves[parent[order[k]]] |= serves[order[k]];
    return serves;
  }

  /** A parting that leaves the branch on a bus that is never fed does the same as parting it at both ends. */
  private waysToPart(e: number): number[] {
    const { movable, parted, hanging, case: source } = this.network;
    if (!movable[e] || source.branches[e].openEnd !== 'any') return [parted[e]];
    const effectOf = (way: number): number =>
      this.reachable[hanging[e][way]?.bus ?? -1] ? way : PARTED.both;
    const ways = [parted[e], PARTED.both, PARTED.from, PARTED.to];
    return ways.filter((way, k) => ways.findIndex((other) => effectOf(other) === effectOf(way)) === k);
  }
}

/** Leaves out the ties that lead nowhere, and the spare buses that could not be fed without feeding a fixed loop. */
function usableBranches(network: Network): Uint8Array {
  const { from, to, today, movable, spare, busCount } = network;
  const usable = today.map((closed, e) =>
    Number((closed === 1 || movable[e] === 1) && !isFollower(network, e)),
  );
  if (!spare.includes(1)) return usable;
  const sets = new DisjointSets(busCount);
  const looping = [...usable.keys()].filter((e) => usable[e] && !movable[e] && !sets.join(from[e], to[e]));
  const looped = new Set(looping.map((e) => sets.find(from[e])));
  for (const [bus, isSpare] of spare.entries()) if (!isSpare) looped.delete(sets.find(bus));
  const safe = usable.map((is, e) =>
    looped.has(sets.find(from[e])) || looped.has(sets.find(to[e])) ? 0 : is,
  );
  const dead = deadEnds(network, safe);
  return safe.map((is, e) =>
    !today[e] && (dead[from[e]] & spare[from[e]] || dead[to[e]] & spare[to[e]]) ? 0 : is,
  );
}
