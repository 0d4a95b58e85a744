import type { Network } from '../model/network';

/** A spanning tree under one extra node, `root`, whose children are the sources and any island's first bus. */
export interface LayoutTree {
  readonly root: number;
  /** Every bus after its parent. */
  readonly order: readonly number[];
  readonly parent: Int32Array;
  /** The branch to the parent, or -1. */
  readonly feeder: Int32Array;
  /** The child with the longest path beneath it comes first. */
  readonly children: readonly (readonly number[])[];
  /** The number of buses on the longest path down from a bus, itself included. */
  readonly reach: Int32Array;
}

/** Follows today's closed branches, and an open one only to reach what they do not. */
export function spanningTree(network: Network): LayoutTree {
  const { busCount: root, from, to, incident, incidentStart, today } = network;
  const parent = new Int32Array(root + 1).fill(-1);
  const feeder = new Int32Array(root + 1).fill(-1);
  const order: number[] = [];
  const postponed: [number, number, number][] = [];
  const adopt = (bus: number, above: number, branch: number): void => {
    if (parent[bus] >= 0) return;
    parent[bus] = above;
    feeder[bus] = branch;
    order.push(bus);
  };
  for (const source of network.sources) adopt(source, root, -1);
  let [taken, island] = [0, 0];
  for (let head = 0; head < root; head++) {
    while (head === order.length) {
      if (taken < postponed.length) adopt(...postponed[taken++]);
      else adopt(island++, root, -1);
    }
    const i = order[head];
    for (const e of incident.subarray(incidentStart[i], incidentStart[i + 1])) {
      if (today[e]) adopt(from[e] + to[e] - i, i, e);
      else postponed.push([from[e] + to[e] - i, i, e]);
    }
  }
  return { root, order, parent, feeder, ...descendants(order, parent) };
}

function descendants(order: readonly number[], parent: Int32Array): Pick<LayoutTree, 'children' | 'reach'> {
  const children = Array.from(parent, (): number[] => []);
  const reach = new Int32Array(parent.length).fill(1);
  for (const bus of order) children[parent[bus]].push(bus);
  for (const bus of order.toReversed()) reach[parent[bus]] = Math.max(reach[parent[bus]], reach[bus] + 1);
  for (const list of children) list.sort((a, b) => reach[b] - reach[a]);
  return { children, reach };
}
