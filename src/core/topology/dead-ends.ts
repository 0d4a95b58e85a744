import type { Network } from '../model/network';

/**
 * By bus: 1 if no path from a source to a bus that needs supply can pass through it. Those are the groups of spare
 * buses that hang from the rest at a single bus, found by Tarjan's depth-first search with the sources as one root.
 */
export function deadEnds(network: Network, usable: Uint8Array): Uint8Array {
  const { busCount, sources, isSource, spare, from, to, incident, incidentStart } = network;
  const number = new Int32Array(busCount);
  const low = new Int32Array(busCount);
  const parent = new Int32Array(busCount).fill(-1);
  const next = incidentStart.slice();
  const serves = spare.map((isSpare) => 1 - isSpare);
  const order: number[] = [];
  const enter = (bus: number): number => {
    number[bus] = order.push(bus);
    low[bus] = isSource[bus] ? 0 : number[bus];
    return bus;
  };
  for (const source of sources) {
    for (let bus = number[source] ? -1 : enter(source); bus >= 0;) {
      if (next[bus] === incidentStart[bus + 1]) {
        const above = parent[bus];
        if (above >= 0)
          [low[above], serves[above]] = [Math.min(low[above], low[bus]), serves[above] | serves[bus]];
        bus = above;
        continue;
      }
      const e = incident[next[bus]++];
      const other = from[e] + to[e] - bus;
      if (!usable[e]) continue;
      if (number[other]) low[bus] = Math.min(low[bus], number[other]);
      else [parent[other], bus] = [bus, enter(other)];
    }
  }
  const dead = new Uint8Array(busCount).fill(1);
  for (const bus of order) {
    const above = parent[bus];
    dead[bus] = Number(above >= 0 && (dead[above] === 1 || (!serves[bus] && low[bus] >= number[above])));
  }
  return dead;
}
