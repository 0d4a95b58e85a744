import { Clusters } from '../../../evaluation/steps/clusters';
import { withinReach } from '../../../run/problem';
import type { Run } from '../../../run/run';
import { unless } from '../../../run/steps';
import { settleTies } from '../../../run/ties';
import type { SwitchSpace } from '../../../topology/space';
import { LossFloor } from './floor';
import { everyChoice, plainModesOf, stateOpening } from './trees';
import { MeshWalk } from './walk';

/** The walk gives way to branch and cut after so many nodes, or so many trees times buses. */
const MOST = { nodes: 300_000, buses: 1_500_000 };

const TREES_BETWEEN_YIELDS = 200;

/** Where one round of a job has given way, the later ones would too. */
const tooHard = new WeakSet<SwitchSpace>();

/**
 * For `worst` or `regret` on a few of a job's steps. A largest value is at least the mean, so a walk of the mesh that
 * evaluates every tree whose mean may lie below the cut-off is a proof. Returns whether it came to its end.
 */
export function* walkForLargest(run: Run): Generator<void, boolean> {
  const { problem, proof, incumbents } = run;
  const { network, loadings, combination, space, places } = problem;
  if (!places || combination.kind !== 'max' || !incumbents.best || tooHard.has(space)) return false;
  const modes = plainModesOf(problem);
  if (!modes) return false;
  // Without offsets, the step that loses most says more than a mean.
  const isRegret = combination.offsetsKw.some((offsetKw) => offsetKw > 0);
  const weighed = isRegret ? loadings : [incumbents.best.critical];
  const clusters = new Clusters(
    network,
    weighed,
    weighed.map(() => 1 / weighed.length),
  );
  if (!clusters.loads.isExact || clusters.loads.basis.length === 0) return false;
  const offsetKw = combination.offsetsKw.reduce((sum, each) => sum + each, 0) / loadings.length;
  const walk = new MeshWalk(modes, new LossFloor(modes, clusters));
  let trees = 0;
  const sought = {
    limitKw: proof.cutoffKw + offsetKw,
    *onTree(opens: readonly (readonly number[])[], boundKw: number): Generator<void, void> {
      for (const open of everyChoice(opens)) {
        const decision = stateOpening(modes, open);
        if (withinReach(problem, decision)) run.settle(decision, boundKw - offsetKw);
        if (++trees % TREES_BETWEEN_YIELDS === 0) yield;
      }
      sought.limitKw = proof.cutoffKw + offsetKw;
    },
  };
  const isSpent = (): boolean => walk.nodes > MOST.nodes || trees * network.busCount > MOST.buses;
  if (proof.cutoffKw > 0 && (yield* unless(walk.explore(sought), isSpent)) === null) {
    tooHard.add(space);
    return false;
  }
  yield* settleTies(run);
  const { objectiveKw: upperKw, decision } = incumbents.best;
  const lowerKw = Math.max(0, Math.min(proof.cutoffKw, proof.droppedKw, upperKw));
  run.record({ lowerKw, lowerKind: 'proven', upperKw }, decision);
  return true;
}
