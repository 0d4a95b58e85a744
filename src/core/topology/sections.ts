import type { Closed, Network } from '../model/network';

/** A path between two junctions, which may be the same one: branches[k] joins buses[k] and buses[k + 1]. */
export interface Section {
  readonly buses: readonly number[];
  readonly branches: readonly number[];
}

/** A network seen as junctions joined by sections, with laterals hanging from both. */
export interface Reduction {
  /** The sources, the buses with a control or a site, spare buses, and those where three or more sections meet. */
  readonly junctions: readonly number[];
  readonly sections: readonly Section[];
  /** By bus: the branches that lead from it down into laterals. */
  readonly laterals: readonly (readonly number[])[];
}

/** Reduces the connected state `usable`: leaves are peeled into laterals, and what remains is cut at junctions. */
export function reduceNetwork(network: Network, usable: Closed): Reduction {
  const { from, to, isSource, incident, incidentStart, busCount } = network;
  const left = usable.slice();
  const kept = isSource.slice();
  for (const { bus } of [...network.controls, ...network.sites]) kept[bus] = 1;
  const leftAt = (bus: number): number[] =>
    [...incident.subarray(incidentStart[bus], incidentStart[bus + 1])].filter((e) => left[e]);
  const buses = [...isSource.keys()];
  const degree = buses.map((bus) => leftAt(bus).length);

  const laterals = Array.from({ length: busCount }, (): number[] => []);
  for (const bus of buses) if (network.spare[bus]) kept[bus] = Number(degree[bus] > 0);
  const isLeaf = (bus: number): boolean => degree[bus] === 1 && !kept[bus];
  const leaves = buses.filter(isLeaf);
  for (const leaf of leaves) {
    const [e] = leftAt(leaf);
    const above = from[e] + to[e] - leaf;
    left[e] = 0;
    laterals[above].push(e);
    degree[leaf]--;
    degree[above]--;
    if (isLeaf(above)) leaves.push(above);
  }

  const isJunction = (bus: number): boolean => kept[bus] === 1 || degree[bus] > 2;
  const follow = (start: number, first: number): Section => {
    const section = { buses: [start], branches: [] as number[] };
    for (let bus = start, e = first; ; [e] = leftAt(bus)) {
      left[e] = 0;
      bus = from[e] + to[e] - bus;
      section.branches.push(e);
      section.buses.push(bus);
      if (isJunction(bus)) return section;
    }
  };
  const junctions = buses.filter(isJunction);
  const sections: Section[] = [];
  for (const junction of junctions)
    for (const e of leftAt(junction)) if (left[e]) sections.push(follow(junction, e));
  return { junctions, sections, laterals };
}
