import type { Network } from '../../../model/network';
import type { Run } from '../../../run/run';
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
  if (run.problem.objective.kind === 'budget' || run.problem.network.controls.length > 0) return;
  for (let nodes = 0; run.closest && run.closest.breach < 1;) {
    const { breach } = run.closest;
    const inner = run.nest({ network: widened(run.problem.network, breach * (1 - CLOSER_BY)) });
    // Its limits are now just broken, which tells the master where to begin.
    inner.evaluate(run.closest.closed);
    const search = new Search(inner, new Descent(inner));
    for (const _ of search.explore()) {
      if (inner.best) break;
      if (nodes + search.nodes > NODES) return;
      yield;
    }
    nodes += search.nodes;
    if (!inner.best) return run.reportClosest(inner.doubtKw === Infinity);
    for (const _ of descent.improve(inner.best.closed.slice(), 2, 'breach')) yield;
    if (run.closest.breach >= breach) return;
  }
}

/** The network whose limits a point keeps just when its excess over the real ones is at most `excess`. */
function widened(network: Network, excess: number): Network {
  const kept = 1 - excess;
  const lower = (limit: number): number => (limit > 0 ? limit * kept : limit / kept);
  const raise = (limit: number): number => -lower(-limit);
  return {
    ...network,
    lo: network.lo.map((lo, i) => (network.isSource[i] ? lo : lo * kept ** 2)),
    hi: network.hi.map((hi, i) => (network.isSource[i] ? hi : hi / kept ** 2)),
    ellMax: network.ellMax.map((rating) => rating / kept ** 2),
    pMin: network.pMin.map(lower),
    qMin: network.qMin.map(lower),
    pMax: network.pMax.map(raise),
    qMax: network.qMax.map(raise),
  };
}
