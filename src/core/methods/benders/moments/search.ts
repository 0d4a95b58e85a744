import { clustersOf } from '../../../evaluation/steps/clusters';
import type { Decision } from '../../../model/decision';
import { withinReach } from '../../../run/problem';
import type { Run } from '../../../run/run';
import { unless } from '../../../run/steps';
import type { Modes } from '../sections/modes';
import { LossFloor } from './floor';
import { everyChoice, plainModesOf, stateOpening } from './trees';
import { MeshWalk } from './walk';

/** The look for a good tree by the lossless estimate takes at most this many nodes, and evaluates the last few that it finds. Passes to a wider gap cost less, and come first. */
const SCOUTING = { nodes: 400_000, trees: 3, gap: 0.03 };

/** Each pass leaves this share of the gap that the last one left. Once that is under `last`, the pass goes to the cut-off. */
const PASSES = { first: 0.079, closing: 0.5, last: 0.006 };

/**
 * A second search, for sums of many loadings. A linear master needs a flow model for each group of them, while here a
 * node costs a few microseconds however many they are. It raises LI in passes, each of which rules out every tree below a limit.
 */
export class MomentSearch {
  /** What its passes have proven, and what the one in hand would. */
  lowerKw = 0;
  aimKw = Infinity;
  private hasScouted = false;
  private readonly run: Run;
  private readonly modes: Modes;
  private readonly walk: MeshWalk;

  private constructor(run: Run, modes: Modes, floor: LossFloor) {
    this.run = run;
    this.modes = modes;
    this.walk = new MeshWalk(modes, floor);
  }

  /** Null unless the flows are linear in a few patterns of load, and the choice is of open points alone. */
  static for(run: Run): MomentSearch | null {
    const { network, loadings, combination } = run.problem;
    const modes = plainModesOf(run.problem);
    if (combination.kind !== 'sum' || !modes) return null;
    const clusters = clustersOf(network, loadings, combination.weights);
    const { basis, isExact } = clusters.loads;
    return isExact && basis.length > 0 ? new MomentSearch(run, modes, new LossFloor(modes, clusters)) : null;
  }

  get nodes(): number {
    return this.walk.nodes;
  }

  /** Ends when the incumbent is proven, and calls `onBound` as `lowerKw` rises. The run must have an incumbent. */
  *explore(onBound: () => void): Generator<void, void> {
    const { run, walk } = this;
    this.lowerKw = walk.rootKw;
    onBound();
    for (let gap = PASSES.first; this.lowerKw < run.proof.cutoffKw; gap *= PASSES.closing) {
      if (gap < SCOUTING.gap && !this.hasScouted) yield* this.scout();
      const limitKw = (): number =>
        Math.min(
          run.proof.cutoffKw,
          gap < PASSES.last ? Infinity : (1 - gap) * (run.incumbents.best?.objectiveKw ?? Infinity),
        );
      if (limitKw() <= Math.max(this.lowerKw, run.proof.lowerKw ?? 0) && limitKw() < run.proof.cutoffKw)
        continue;
      // A limit that is worked out at every node would cost as much as the node.
      const sought = {
        limitKw: limitKw(),
        onTree: (opens: readonly (readonly number[])[], boundKw: number) =>
          this.settle(opens, boundKw, () => (sought.limitKw = Math.min(sought.limitKw, limitKw()))),
      };
      this.aimKw = sought.limitKw;
      yield* walk.explore(sought);
      this.lowerKw = Math.max(this.lowerKw, sought.limitKw);
      onBound();
    }
  }

  private *scout(): Generator<void, void> {
    const { run, walk } = this;
    const found: Decision[] = [];
    const mostNodes = walk.nodes + SCOUTING.nodes;
    this.hasScouted = true;
    const sought = {
      estimates: true,
      limitKw: run.incumbents.best?.objectiveKw ?? Infinity,
      onTree: (opens: readonly (readonly number[])[], estimateKw: number): [] => {
        found.push(
          stateOpening(
            this.modes,
            opens.map(([e]) => e),
          ),
        );
        sought.limitKw = estimateKw;
        return [];
      },
    };
    yield* unless(walk.explore(sought), () => walk.nodes > mostNodes);
    for (const decision of found.slice(-SCOUTING.trees).toReversed()) {
      if (withinReach(run.problem, decision)) run.evaluate(decision);
      yield;
    }
  }

  /** The states that differ only within unloaded stretches lose the same, so one that is too poor speaks for them all. */
  private *settle(
    opens: readonly (readonly number[])[],
    boundKw: number,
    afterwards: () => void,
  ): Generator<void, void> {
    const { run } = this;
    for (const open of everyChoice(opens)) {
      const decision = stateOpening(this.modes, open);
      const evaluation = withinReach(run.problem, decision) && run.settle(decision, boundKw);
      yield;
      if (evaluation && evaluation.largestViolation === 0 && evaluation.objectiveKw >= run.proof.cutoffKw)
        break;
    }
    afterwards();
  }
}
