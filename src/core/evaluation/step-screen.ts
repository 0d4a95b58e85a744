import type { Loading } from '../model/loading';
import { BASE_KVA } from '../model/per-unit';
import { Multipliers } from '../powerflow/radial';
import { signsHold, weightsOf } from '../proof/sign-check';
import { LOSS } from './objective';
import type { Objective } from './objective';
import type { Slave } from './slave/slave';
import { clustersOf } from './steps/clusters';
import type { Clusters } from './steps/clusters';

/** Fewer steps than this are simply priced. */
const FEWEST_STEPS = 48;

/** The first look takes this many clusters, and each later one this many times as many. */
const FINER = 6;

/** A state may hide this many times as much loss in a cluster as today's does. */
const HIDDEN_MARGIN = 2;

/** About how many power flows it takes to turn a state down. */
const SCREENING_FLOWS = 50;

/** The weights of a sum of losses over many steps; null for any other objective. */
export function weightsOverSteps({ quantity, combination, loadings }: Objective): readonly number[] | null {
  const isMany = loadings.length >= FEWEST_STEPS && loadings[0].step !== undefined;
  return isMany && quantity === LOSS && combination.kind === 'sum' ? combination.weights : null;
}

/** About how many power flows the evaluation of a poor state takes. */
export function flowsToReject(objective: Objective): number {
  return weightsOverSteps(objective) ? SCREENING_FLOWS : objective.loadings.length;
}

/**
 * Turns poor states down without pricing every step. Where the sign check holds at a cluster's mean, each member's loss
 * lies above the tangent there, so the members together lose at least what the mean does.
 */
export class StepScreen {
  private readonly slave: Slave;
  private readonly clusters: Clusters;
  private readonly multipliers: Multipliers;
  private readonly levels: {
    readonly hiddenKw: number;
    readonly means: readonly (readonly [Loading, number])[];
  }[] = [];

  constructor(slave: Slave, loadings: readonly Loading[], weights: readonly number[]) {
    this.slave = slave;
    this.clusters = clustersOf(slave.network, loadings, weights);
    this.multipliers = new Multipliers(slave.network.busCount);
  }

  /** A true lower bound on the sum for the slave's state, made finer for as long as it may yet reach `enoughKw`. */
  boundKw(enoughKw: number): number {
    let boundKw = 0;
    if (this.slave.forest.links.length > 0) return boundKw;
    for (let level = 0; 3 * FINER ** (level + 1) <= this.clusters.loadings.length; level++) {
      const { means, hiddenKw } = this.levelAt(level);
      boundKw = means.reduce((sum, [mean, weight]) => sum + weight * this.floorKw(mean), 0);
      if (boundKw >= enoughKw || boundKw + HIDDEN_MARGIN * hiddenKw < enoughKw) break;
    }
    return boundKw;
  }

  private floorKw(mean: Loading): number {
    const { tree, radial } = this.slave;
    const point = this.slave.solve(mean);
    if (!point) return 0;
    radial.differentiateLoss(tree, this.multipliers);
    return signsHold(weightsOf(tree, this.multipliers)) ? point.loss * BASE_KVA : 0;
  }

  private levelAt(level: number): StepScreen['levels'][number] {
    const { clusters, levels } = this;
    if (!levels[level]) {
      const parts = clusters.upTo(FINER ** (level + 1));
      levels[level] = {
        hiddenKw: parts.reduce((sum, { hiddenKw }) => sum + hiddenKw, 0),
        means: parts.map((part) => [clusters.meanOf(part), part.weight]),
      };
    }
    return levels[level];
  }
}
