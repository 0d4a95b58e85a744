import { refuse } from '../../model/faults';
import type { Method, Verdict } from '../../run/method';
import { withinReach } from '../../run/problem';
import type { Problem } from '../../run/problem';
import type { Run } from '../../run/run';
import { countTopologies } from '../../topology/count';
import { radialTopologies } from '../../topology/trees';

export const ENUMERATION_LIMIT = 1_000_000;

/** Power flows between two reports of progress, counted in buses. */
const WORK_BETWEEN_REPORTS = 200_000;

/** Prices every radial topology: the truth that the other methods are held to. */
export const enumerate: Method = { proves: true, robust: true, check, search };

function check({ network, free }: Problem): void {
  const { count, log10 } = countTopologies(network, free);
  if (count > ENUMERATION_LIMIT)
    refuse({ code: 'too-many-topologies', count, log10, limit: ENUMERATION_LIMIT });
}

function* search(run: Run): Generator<void, Verdict> {
  const { network, free, loadings } = run.problem;
  const topologies = countTopologies(network, free).count;
  const batch = Math.ceil(WORK_BETWEEN_REPORTS / (network.busCount * loadings.length));
  let done = 0;
  for (const closed of radialTopologies(network, free)) {
    const before = run.best;
    if (withinReach(run.problem, closed)) run.settle(closed);
    done++;
    if (run.best && run.best !== before && done < topologies) {
      run.record({ lowerKw: null, lowerKind: 'proven', upperKw: run.best.objectiveKw }, closed, done);
    }
    if ((done - 1) % batch === 0) {
      run.emit({ type: 'counted', topologies, done });
      yield;
    }
  }
  run.emit({ type: 'counted', topologies, done });
  const upperKw = run.best?.objectiveKw ?? null;
  const lowerKw = upperKw === null ? null : Math.min(upperKw, run.doubtKw);
  run.record({ lowerKw, lowerKind: 'proven', upperKw }, run.best?.closed ?? null, done);
  run.reportClosest(run.doubtKw === Infinity);
  return 'proven';
}
