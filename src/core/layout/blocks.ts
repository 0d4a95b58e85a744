/** The blocks of a network: the buses that no switch on a loop, or on a path between sources, can part. */
import type { Case } from '../model/case';
import { incidence } from '../model/network';
import { DisjointSets } from '../model/sets';
import type { BusLink } from './stubs';

interface LoopSurvey {
  /** By bus: whether some state of the switches feeds it. */
  readonly reached: Uint8Array;
  /** By link. */
  readonly onLoop: Uint8Array;
  /** The buses that were reached, nearest to a source first along any one path. */
  readonly order: readonly number[];
}

/** Tarjan's search for bridges, with all sources as one node, so that a path between two is a loop. */
function survey({ buses }: Case, links: readonly BusLink[], usable: readonly number[]): LoopSurvey {
  const root = buses.length;
  const nodeOf = (bus: number): number => (buses[bus].source ? root : bus);
  const from = Int32Array.from(links, (link) => nodeOf(link.from));
  const to = Int32Array.from(links, (link) => nodeOf(link.to));
  const { incident, incidentStart } = incidence(root + 1, from, to, usable);
  const next = incidentStart.slice();
  const [entered, low] = [new Int32Array(root + 1), new Int32Array(root + 1)];
  const above = new Int32Array(root + 1).fill(-1);
  const onLoop = new Uint8Array(links.length);
  const order = [...buses.keys()].filter((i) => buses[i].source);
  const path = [root];
  entered[root] = low[root] = 1;
  for (let node = path.at(-1); node !== undefined; node = path.at(-1)) {
    const isDone = next[node] === incidentStart[node + 1];
    const k = isDone ? above[node] : incident[next[node]++];
    if (isDone) path.pop();
    if (k < 0 || (!isDone && k === above[node])) continue;
    const other = from[k] + to[k] - node;
    if (isDone) {
      low[other] = Math.min(low[other], low[node]);
      onLoop[k] = Number(low[node] <= entered[other]);
    } else if (entered[other] > 0) {
      low[node] = Math.min(low[node], entered[other]);
      onLoop[k] = 1;
    } else {
      entered[other] = low[other] = 1 + order.push(other);
      above[other] = k;
      path.push(other);
    }
  }
  return { reached: Uint8Array.from(buses, (_, i) => Number(entered[nodeOf(i)] > 0)), onLoop, order };
}

export interface Blocks {
  /** By bus: the first of its block. A source stands alone, and all that no state can feed is one block. */
  readonly host: Int32Array;
  /** The links between blocks. */
  readonly drawn: readonly BusLink[];
}

export function blocksOf(source: Case, links: readonly BusLink[]): Blocks {
  const { buses, branches } = source;
  const branchOf = (k: number): Case['branches'][number] => branches[links[k].branches[0]];
  const usable = [...links.keys()].filter((k) => branchOf(k).closed || branchOf(k).switchable);
  const { reached, onLoop, order } = survey(source, links, usable);
  const live = usable.filter((k) => reached[links[k].from]);
  const atSource = (k: number): boolean => buses[links[k].from].source || buses[links[k].to].source;
  // A switch that is open today is an open point, though it lie on no loop.
  const isSwitch = (k: number): boolean => branchOf(k).switchable && (onLoop[k] === 1 || !branchOf(k).closed);
  const merged = (apart: ReadonlySet<number>): DisjointSets => {
    const sets = new DisjointSets(buses.length);
    for (const k of live) {
      const { from, to } = links[k];
      const parts = isSwitch(k) || atSource(k) || (onLoop[k] && (apart.has(from) || apart.has(to)));
      if (!parts) sets.join(from, to);
    }
    return sets;
  };
  // A switch with both ends in one block would have no line to stand on, so one end becomes a block of its own.
  const plain = merged(new Set());
  const inner = live.filter((k) => isSwitch(k) && plain.find(links[k].from) === plain.find(links[k].to));
  const sets = inner.length > 0 ? merged(new Set(inner.map((k) => links[k].to))) : plain;
  const first = new Int32Array(buses.length).fill(-1);
  for (const bus of order.toReversed()) first[sets.find(bus)] = bus;
  const island = reached.indexOf(0);
  const host = Int32Array.from(buses, (_, i) => (reached[i] ? first[sets.find(i)] : island));
  return { host, drawn: live.map((k) => links[k]).filter(({ from, to }) => host[from] !== host[to]) };
}
