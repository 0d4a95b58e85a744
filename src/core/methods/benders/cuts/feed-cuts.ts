import { valueOf } from '../../../lp/linear';
import type { Term } from '../../../lp/linear';
import { readingTangent } from '../../../powerflow/readings';
import type { FlowModel } from '../model/flow-model';
import type { Feed } from '../model/terms';
import { ABSENT, LARGEST_KAPPA, LIMIT_WORTH, lossTerms, targetsOf } from './cuts';
import type { CutSink } from './cuts';
import { planeTerms } from '../model/floors';
import type { FeedPoint } from '../sections/guide';
import { aggregationRange, signsHold } from '../../../proof/sign-check';
import type { Output, SectionSlave } from '../sections/section-slave';

/** The worth of one unit of squared voltage at the far end, where a section carries a tenth of the load and no upper limit can bind. */
const VOLTAGE_WORTH = 0.1;

/** The point that a solution of the master gives a mode, or null if the mode has no part in it. */
export function feedPoint(
  { limits: { lo }, bounds: { hi } }: FlowModel,
  feed: Feed,
  point: Float64Array,
): FeedPoint | null {
  const y = valueOf(feed.y, point);
  if (y < ABSENT) return null;
  const { junction } = feed.piece;
  const v = Math.min(hi[junction], Math.max(lo[junction], valueOf(feed.w, point) / y));
  return { v, P: valueOf(feed.P, point) / y, Q: valueOf(feed.Q, point) / y };
}

/** Solves a feeding mode at a point, and offers every cut taken there. */
export function cutFeed(
  slave: SectionSlave,
  flowModel: FlowModel,
  feed: Feed,
  at: FeedPoint,
  sink: CutSink,
): void {
  if (!solveNear(slave, flowModel, feed, at)) return;
  const { units, bounds, withUpperCuts } = flowModel;
  const { far } = slave;
  const { bus, network } = slave.tree;
  /** `own` is what stands for the output in the master. */
  const offer = (output: Output, own: readonly Term[], unit: number, worth: number): void => {
    const terms = checkedCut(slave, feed, output, own, (LARGEST_KAPPA * unit) / units.loss);
    if (terms) sink.offer(terms, unit, worth);
  };
  for (const { output, worth } of targetsOf(feed, flowModel)) {
    offer(output, lossTerms(feed, output, 1), units.loss, worth);
  }
  const voltageWorth = withUpperCuts ? 1 : VOLTAGE_WORTH;
  offer({ v: -1, node: far }, [[-1, feed.u]], units.voltage, voltageWorth);
  // Cables charge less and iron loses less at a lower voltage, so a master that may let it drop gains by that.
  if (withUpperCuts || network.charged.length > 0)
    offer({ v: 1, node: far }, [[1, feed.u]], units.voltage, voltageWorth);

  const { low, high } = worstNodes(slave, flowModel);
  if (low > 0) offer({ v: -1, node: low }, [[-bounds.lo[bus[low]], feed.y]], units.voltage, LIMIT_WORTH);
  if (withUpperCuts && high > 0)
    offer({ v: 1, node: high }, [[bounds.hi[bus[high]], feed.y]], units.voltage, LIMIT_WORTH);
  const hot = slave.mostLoaded();
  if (hot && hot.share > 1) {
    const limit = flowModel.limits.rated[hot.rating];
    const { constant, ...weights } = readingTangent(
      network.ratings[hot.rating],
      slave.tree,
      slave.flow,
      hot.node,
    );
    offer(
      { ...weights, node: hot.node },
      [[limit - constant, feed.y]],
      (limit * hot.share) / 10,
      LIMIT_WORTH,
    );
  }
}

/** A tangent taken anywhere is valid, so where the point has no solution a milder one serves. */
function solveNear(slave: SectionSlave, flowModel: FlowModel, feed: Feed, { v, P, Q }: FeedPoint): boolean {
  slave.take(feed.piece, flowModel.loading);
  const solves = (at: number, share: number): boolean =>
    slave.solveMildly({ v: at, P: P * share, Q: Q * share });
  if (solves(v, 1)) return true;
  for (let share = 1; share > 1e-3; share *= 0.7)
    if (solves(flowModel.bounds.hi[feed.piece.junction], share)) return true;
  return false;
}

/** The inner nodes that break a lower and an upper limit the most; 0 where none does. */
function worstNodes(
  { tree, flow, far }: SectionSlave,
  { bounds }: FlowModel,
): Record<'low' | 'high', number> {
  const worst = { low: 0, high: 0 };
  let [below, above] = [0, 0];
  for (let k = 1; k < tree.size; k++) {
    const under = bounds.lo[tree.bus[k]] - flow.v[k];
    const beyond = flow.v[k] - bounds.hi[tree.bus[k]];
    if (k !== far && under > below) [below, worst.low] = [under, k];
    if (k !== far && beyond > above) [above, worst.high] = [beyond, k];
  }
  return worst;
}

/**
 * The cut own ≥ tangent, if it passes the sign check. If not, the same for f + κ·partner, with the least κ that
 * makes it pass. Lp is tried first, since the master pays for any of it that it wastes. Null if no κ does.
 */
function checkedCut(
  slave: SectionSlave,
  feed: Feed,
  output: Output,
  own: readonly Term[],
  largestKappa: number,
): Term[] | null {
  const tangent = slave.tangent(output);
  const terms = [...own, ...planeTerms(feed, tangent, -1)];
  if (signsHold(tangent)) return terms;
  for (const partner of [{ lp: 1 }, slave.lossPartner()]) {
    const help = slave.tangent(partner);
    const [kappa, most] = aggregationRange(tangent, help);
    if (kappa > Math.min(most, largestKappa)) continue;
    return [...terms, ...lossTerms(feed, partner, kappa), ...planeTerms(feed, help, -kappa)];
  }
  return null;
}
