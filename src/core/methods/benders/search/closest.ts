import { amended } from '../../../model/loading';
import type { OperatingLimits } from '../../../model/limits';
import type { Network } from '../../../model/network';
import type { Run } from '../../../run/run';
import { SwitchSpace } from '../../../topology/space';
import { Descent } from '../../exchange/descent';
import { Search } from './search';

/** A topology must break the limits by this share less to count as closer. */
const CLOSER_BY = 1e-3;

/** The answer is already known to be "infeasible", so looking further is worth only this many nodes. */
const NODES = 400;

/**
 * With nothing feasible, seeks the topology that breaks the limits least: widens every limit by a little less
 * than the closest topology needs, and searches for any topology that is then feasible, until there is none.
 */
export function* findClosest(run: Run, descent: Descent): Generator<void, void> {
  if (run.problem.budget !== null || run.problem.network.controls.length > 0) return;
  for (let nodes = 0; run.incumbents.closest && run.incumbents.closest.largestViolation < 1;) {
    const { largestViolation } = run.incumbents.closest;
    const excess = largestViolation * (1 - CLOSER_BY);
    const network = { ...run.problem.network, ...widened(run.problem.network, run.problem.network, excess) };
    const loadings = run.problem.loadings.map((loading) =>
      loading.limits
        ? amended(loading, { limitsOf: () => widened(network, loading.limits ?? network, excess) })
        : loading,
    );
    const inner = run.nest({ network, loadings, space: new SwitchSpace(network) });
    // Its limits are now just broken, which tells the master where to begin.
    inner.evaluate(run.incumbents.closest.decision);
    const search = new Search(inner, new Descent(inner));
    for (const _ of search.explore()) {
      if (inner.incumbents.best) break;
      if (nodes + search.nodes > NODES) return;
      yield;
    }
    nodes += search.nodes;
    if (!inner.incumbents.best) return run.incumbents.reportClosest(inner.proof.unresolvedKw === Infinity);
    for (const _ of descent.improve(inner.incumbents.best.decision, 2, 'largestViolation')) yield;
    if (run.incumbents.closest.largestViolation >= largestViolation) return;
  }
}

/** The limits that a point keeps just when its excess over the real ones is at most `excess`. */
function widened(network: Network, limits: OperatingLimits, excess: number): OperatingLimits {
  const kept = 1 - excess;
  const lower = (limit: number): number => (limit > 0 ? limit * kept : limit / kept);
  const raise = (limit: number): number => -lower(-limit);
  return {
    lo: limits.lo.map((lo, i) => (network.isSource[i] ? lo : lo * kept ** 2)),
    hi: limits.hi.map((hi, i) => (network.isSource[i] ? hi : hi / kept ** 2)),
    rated: limits.rated.map((rating) => rating / kept ** 2),
    pMin: limits.pMin.map(lower),
    qMin: limits.qMin.map(lower),
    pMax: limits.pMax.map(raise),
    qMax: limits.qMax.map(raise),
  };
}
