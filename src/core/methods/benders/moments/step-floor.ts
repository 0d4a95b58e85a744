import { Clusters } from '../../../evaluation/steps/clusters';
import type { LeastLossBound } from '../../../run/method';
import type { Problem } from '../../../run/problem';
import { unless } from '../../../run/steps';
import { LossFloor } from './floor';
import { plainModesOf } from './trees';
import { MeshWalk } from './walk';

/** Past this, branch and cut is likely to be the quicker. */
const MOST_NODES = 200_000;

/** Bounds one loading's least loss by a walk of the mesh, with no power flow and no linear programme. */
export function leastLossBound(problem: Problem): LeastLossBound | null {
  const modes = plainModesOf(problem);
  if (!modes) return null;
  return function* (loading, neededKw) {
    const clusters = new Clusters(problem.network, [loading], [1]);
    if (!clusters.loads.isExact || clusters.loads.basis.length === 0) return 0;
    const walk = new MeshWalk(modes, new LossFloor(modes, clusters));
    const { rootKw } = walk;
    if (rootKw >= neededKw) return rootKw;
    const sought = {
      limitKw: neededKw,
      onTree(_: unknown, boundKw: number): [] {
        sought.limitKw = boundKw;
        return [];
      },
    };
    const ended = yield* unless(walk.explore(sought), () => walk.nodes > MOST_NODES);
    return ended === null ? rootKw : sought.limitKw;
  };
}
