/** Which buses of a case with phases hang from the network that can be switched, and need not be drawn. */
import type { Case } from '../model/case';
import { LOW_VOLTAGE_KV } from '../model/circuit';
import type { Circuit } from '../model/circuit';

/** One path between two buses: a branch, or several in parallel that cannot be parted. */
export interface BusLink {
  readonly from: number;
  readonly to: number;
  readonly branches: readonly number[];
}

/** In the order of their first branches. */
export function linksOf({ buses, branches }: Case): BusLink[] {
  const busIndex = new Map(buses.map(({ id }, i) => [id, i]));
  const links = new Map<number, BusLink & { branches: number[] }>();
  for (const [e, branch] of branches.entries()) {
    const [from, to] = [busIndex.get(branch.from) ?? 0, busIndex.get(branch.to) ?? 0];
    const isFixed = branch.closed && !branch.switchable;
    const key = isFixed ? Math.min(from, to) * buses.length + Math.max(from, to) : -1 - e;
    if (!links.get(key)?.branches.push(e)) links.set(key, { from, to, branches: [e] });
  }
  return [...links.values()];
}

/** The buses with fewer than two phases. Nodes past 3 are neutrals. */
function lonePhased({ lines, reactors, capacitors, transformers }: Circuit): (bus: string) => boolean {
  const terminals = [
    ...[...lines, ...reactors, ...capacitors].flatMap(({ from, to }) =>
      from.bus === to.bus ? [] : [from, to],
    ),
    ...transformers.flatMap(({ windings }) => windings.map(({ terminal }) => terminal)),
  ];
  const masks = new Map<string, number>();
  for (const { bus, nodes } of terminals)
    for (const node of nodes) if (node >= 1 && node <= 3) masks.set(bus, (masks.get(bus) ?? 0) | (1 << node));
  return (bus) => {
    const mask = masks.get(bus) ?? 0;
    return (mask & (mask - 1)) === 0;
  };
}

/** By bus. A file's voltage bases may lack a customer's level, so the windings are asked too. */
function lowVoltageBuses({ buses, circuit }: Case): boolean[] {
  const windings = circuit?.transformers.flatMap((transformer) => transformer.windings) ?? [];
  const served = new Set(
    windings.filter(({ kv }) => kv <= LOW_VOLTAGE_KV).map(({ terminal }) => terminal.bus),
  );
  return buses.map(({ id, kv }) => kv <= LOW_VOLTAGE_KV || served.has(id));
}

interface DeadEnds {
  /** Each bus comes before the one that it hangs from. */
  readonly order: readonly number[];
  readonly parent: Int32Array;
  /** How many buses hang from each, with itself. */
  readonly size: Int32Array;
}

/** Takes off leaves until only sources, loops, open switches and the ways between them are left. */
function deadEndsOf({ buses, branches }: Case, links: readonly BusLink[]): DeadEnds {
  const degree = new Int32Array(buses.length);
  // With one link left at a bus, the sum of its neighbours is that neighbour.
  const parent = new Int32Array(buses.length);
  const stays = buses.map(({ source }) => source);
  for (const { from, to, branches: members } of links) {
    const { closed, switchable } = branches[members[0]];
    if (switchable && !closed) stays[from] = stays[to] = true;
    degree[from]++;
    degree[to]++;
    parent[from] += to;
    parent[to] += from;
  }
  const size = new Int32Array(buses.length).fill(1);
  const order: number[] = [];
  for (const first of buses.keys()) {
    for (let bus = first; degree[bus] === 1 && !stays[bus]; bus = parent[bus]) {
      order.push(bus);
      degree[bus] = 0;
      degree[parent[bus]]--;
      parent[parent[bus]] -= bus;
      size[parent[bus]] += size[bus];
    }
  }
  return { order, parent, size };
}

/** By bus: the one that it folds into, or itself. */
export function hostsOf(source: Case, circuit: Circuit, links: readonly BusLink[]): Int32Array {
  const { buses } = source;
  const { order, parent, size } = deadEndsOf(source, links);
  const isLone = lonePhased(circuit);
  const isLow = lowVoltageBuses(source);
  // What holds most of the case is the feeder itself, though it have one phase or a low voltage.
  const isMost = (bus: number): boolean => 2 * size[bus] > buses.length;
  const hasLoneTrunk = order.some((bus) => isMost(bus) && isLone(buses[bus].id));
  const isStub = (bus: number): boolean =>
    (!hasLoneTrunk && isLone(buses[bus].id)) || (isLow[bus] && !isLow[parent[bus]] && !isMost(bus));
  const host = Int32Array.from(buses.keys());
  for (const bus of order.toReversed())
    if (host[parent[bus]] !== parent[bus] || isStub(bus)) host[bus] = host[parent[bus]];
  return host;
}
