import type { Closed, Network } from '../model/network';
import { Forest } from './forest';
import { allClosed, findObstacle, onLoops } from './freedom';
import type { Free } from './freedom';
import { busSets } from './sets';

/**
 * Every radial topology, once each. The array yielded is reused: copy one to keep it.
 *
 * Branches are opened in rising order, each on a loop. Those passed over stay closed for good, so the choice
 * stops where they would close a loop among themselves, and no choice is a dead end.
 */
export function* radialTopologies(network: Network, free: Free): Generator<Closed, void> {
  if (findObstacle(network, free)) return;
  const { from, to, branchCount } = network;
  const closed = allClosed(network, free);
  const forest = new Forest(network);

  function* openFrom(first: number, loops: number): Generator<Closed, void> {
    const looped = onLoops(network, forest.walk(closed));
    const kept = busSets(network);
    for (let e = 0; e < branchCount; e++) if (closed[e] && (e < first || !free[e])) kept.join(from[e], to[e]);
    for (let e = first; e < branchCount; e++) {
      if (!free[e]) continue;
      if (looped[e]) {
        closed[e] = 0;
        if (loops === 1) yield closed;
        else yield* openFrom(e + 1, loops - 1);
        closed[e] = 1;
      }
      if (!kept.join(from[e], to[e])) return;
    }
  }

  const loops = forest.walk(closed).links.length;
  if (loops === 0) yield closed;
  else yield* openFrom(0, loops);
}
