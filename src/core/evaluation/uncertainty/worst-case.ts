import { readingRange } from '../../proof/enclosure';
import type { Tree } from '../../powerflow/tree';
import type { Enclosure } from '../../proof/enclosure';
import { signsHold, signsHoldOver, weightsOf } from '../../proof/sign-check';
import { WORST_POINT_GAP } from '../../proof/tolerances';
import { encloseSet } from './enclose-set';
import { searchMonotone } from './monotone';
import type { Probe } from './probe';
import { aim, limitsOf, LOSS_OUTPUT } from './output';
import type { FlowOutput } from './output';

const VERTEX_LIMIT = 100_000;

const MOST_TANGENTS = 60;

/** Why a search for the worst point is not exact. */
export type Inexact = 'too-many-vertices' | 'worst-point-unproven';

/**
 * Leaves in a probe the highest loss over its set, or a point that breaks a limit. Returns null if that is
 * proven: the loss is the highest, and no point breaks a limit unless one was found.
 */
export function searchWorstCase(probe: Probe): Inexact | null {
  probe.climb(LOSS_OUTPUT);
  if (probe.failure || probe.set.axes.length === 0) return null;
  const enclosure = encloseSet(probe);
  const atRisk = limitsOf(probe.slave.tree, probe.slave.decision).filter(
    (limit) => !enclosure || highest(limit, probe.slave.tree, enclosure) > limit.ceiling,
  );
  const convex = [LOSS_OUTPUT, ...atRisk.filter((limit) => !limit.concave)];
  const inexact = probe.set.plain ? searchPlain(probe, convex) : searchVertices(probe, convex, enclosure);
  const unproven = atRisk.filter((limit) => limit.concave && !probe.failure && !staysBelow(probe, limit));
  if (probe.failure) return null;
  return inexact ?? (unproven.length > 0 ? 'worst-point-unproven' : null);
}

function highest({ of, node, sign }: FlowOutput, tree: Tree, enclosure: Enclosure): number {
  if (typeof of === 'object') return readingRange(of, tree, enclosure, node)[1];
  if (of === 'loss') return Infinity;
  return sign > 0 ? enclosure[of].max[node] : -enclosure[of].min[node];
}

function searchPlain(probe: Probe, quantities: readonly FlowOutput[]): Inexact | null {
  const enough = (quantity: FlowOutput): number =>
    quantity === LOSS_OUTPUT ? probe.loss * (1 + WORST_POINT_GAP) : quantity.ceiling;
  const finished = quantities.every((quantity) => searchMonotone(probe, quantity, () => enough(quantity)));
  return finished ? null : 'worst-point-unproven';
}

function searchVertices(
  probe: Probe,
  quantities: readonly FlowOutput[],
  enclosure: Enclosure | null,
): Inexact | null {
  const { set, slave, multipliers } = probe;
  if (set.vertexCount > VERTEX_LIMIT) {
    for (const quantity of quantities) probe.climb(quantity);
    // Loss is high at both ends where power can flow either way, so climb from each.
    for (const side of [1, -1])
      probe.climb(LOSS_OUTPUT, probe.origin().fill((side * set.budget) / set.axes.length));
    return 'too-many-vertices';
  }
  set.eachVertex((z) => probe.visit(z) && !probe.failure);
  // The sign check needs weights that are the same all over the set, which a rating on power lacks.
  const isLinear = ({ of }: FlowOutput): boolean => typeof of !== 'object' || of.of === 'current';
  const peaksAtVertex = (quantity: FlowOutput): boolean =>
    enclosure !== null &&
    isLinear(quantity) &&
    signsHoldOver(slave.tree, enclosure, aim(quantity, slave.tree, slave.radial, multipliers));
  return probe.failure || quantities.every(peaksAtVertex) ? null : 'worst-point-unproven';
}

/**
 * Whether a concave quantity is proven to keep its limit. A tangent that passes the sign check lies above it
 * everywhere, and is highest at a vertex; moving towards that vertex (Frank and Wolfe) finds a better tangent.
 */
function staysBelow(probe: Probe, limit: FlowOutput): boolean {
  let z = probe.origin();
  for (let step = 0; step < MOST_TANGENTS && probe.visit(z) && !probe.failure; step++) {
    const slopes = probe.slopes(limit);
    const vertex = probe.set.steepest(slopes);
    const peak = slopes.reduce((sum, slope, a) => sum + slope * (vertex[a] - z[a]), probe.value(limit));
    if (peak <= limit.ceiling && signsHold(weightsOf(probe.slave.tree, probe.multipliers), -1)) return true;
    z = z.map((value, a) => value + (2 / (step + 2)) * (vertex[a] - value));
  }
  return false;
}
