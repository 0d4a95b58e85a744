import type { Network } from '../model/network';
import { DisjointSets } from '../model/sets';

/** Every bus alone, but for the sources, which radiality treats as one node. */
export function busSets(network: Network): DisjointSets {
  const sets = new DisjointSets(network.busCount);
  for (const source of network.sources) sets.join(network.sources[0], source);
  return sets;
}
