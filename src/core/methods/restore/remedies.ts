/** For each thing that can be wrong with a state, the branches of which at least one must change. */
import type { Decision } from '../../model/decision';
import type { Network } from '../../model/network';
import type { Forest } from '../../topology/forest';
import type { Failing } from './judge';

/** A loop is opened, unless it can be left dark as a whole. */
export function loopRemedies(forest: Forest, { from, to }: Network, must: Uint8Array): number[] {
  const [link] = forest.links;
  const loop = forest.loopOf(link);
  if (loop.some((e) => must[from[e]] || must[to[e]])) return loop;
  return [...new Set([...loop, ...pathTo(forest, from[link])])];
}

/**
 * A limit is mended by a branch that touches the breach's extent. The likeliest come first: the path to the worst
 * bus, then the feeder's other closed branches, by how much of that path they load, and then its open ones.
 */
export function breachRemedies(
  forest: Forest,
  network: Network,
  { closed }: Decision,
  breach: Pick<Failing, 'bus' | 'extent'>,
): number[] {
  const { incident, incidentStart, from, to } = network;
  const { parent, feeder, order, fedCount } = forest;
  const listed = new Uint8Array(network.branchCount);
  const remedies: number[] = [];
  const open: number[] = [];
  const spread = (top: number): void => {
    const buses = [top];
    for (const i of buses) {
      for (let slot = incidentStart[i]; slot < incidentStart[i + 1]; slot++) {
        const e = incident[slot];
        if (listed[e]) continue;
        listed[e] = 1;
        (closed[e] ? remedies : open).push(e);
        if (closed[e]) buses.push(from[e] + to[e] - i);
      }
    }
  };
  for (const e of pathTo(forest, breach.bus)) {
    listed[e] = 1;
    remedies.push(e);
  }
  let bus = breach.bus;
  for (; feeder[bus] >= 0; bus = parent[bus]) spread(bus);
  remedies.push(...open.splice(0));
  if (breach.extent !== 'feeder') spread(bus);
  if (breach.extent === 'network') for (const i of order.subarray(0, fedCount)) if (feeder[i] < 0) spread(i);
  return remedies.concat(open);
}

/** From the source outwards. */
function pathTo({ parent, feeder }: Forest, bus: number): number[] {
  const path: number[] = [];
  for (let i = bus; feeder[i] >= 0; i = parent[i]) path.push(feeder[i]);
  return path.toReversed();
}
