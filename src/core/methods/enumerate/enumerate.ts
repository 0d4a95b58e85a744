import { refuse } from '../../model/faults';
import type { Method } from '../../run/method';
import type { Verdict } from '../../run/proof';
import { withinReach } from '../../run/problem';
import type { Problem } from '../../run/problem';
import type { Run } from '../../run/run';
import { countAtLeast, countTopologies } from '../../topology/count';
import { allStates } from '../../topology/trees';
import { allDecisions, countPlacements } from './placements';

const ENUMERATION_LIMIT = 1_000_000;

/** With more loops, an exact count can take minutes. */
const MOST_LOOPS_COUNTED = 500;

/** Power flows between two reports of progress, counted in buses. */
const WORK_BETWEEN_REPORTS = 200_000;

/** Evaluates every radial topology: the truth that the other methods are held to. */
export const enumerate: Method = {
  proves: true,
  robust: true,
  lists: true,
  modelsLoss: false,
  check,
  search,
};

function check(problem: Problem): void {
  const { network, space } = problem;
  const least = network.branchCount - network.busCount > MOST_LOOPS_COUNTED ? countAtLeast(space) : null;
  if (least && least.count > ENUMERATION_LIMIT)
    refuse({ code: 'too-many-topologies', ...least, limit: ENUMERATION_LIMIT, atLeast: true });
  const trees = countTopologies(space);
  const ways = countPlacements(problem);
  const [count, log10] = [trees.count * ways, trees.log10 + Math.log10(ways)];
  if (count > ENUMERATION_LIMIT)
    refuse({ code: 'too-many-topologies', count, log10, limit: ENUMERATION_LIMIT });
}

/** Where several trees can stand for one state, the states are counted by listing them. */
function* countStates({ space }: Problem): Generator<void, number> {
  if (!space.darkens) return countTopologies(space).count;
  let count = 0;
  for (const _ of allStates(space)) if (++count % 100 === 0) yield;
  return count;
}

function* search(run: Run): Generator<void, Verdict> {
  const { network, loadings } = run.problem;
  const topologies = (yield* countStates(run.problem)) * countPlacements(run.problem);
  const batch = Math.ceil(WORK_BETWEEN_REPORTS / (network.busCount * loadings.length));
  let done = 0;
  for (const decision of allDecisions(run.problem)) {
    const before = run.incumbents.best;
    if (withinReach(run.problem, decision)) run.settle(decision);
    done++;
    if (run.incumbents.best && run.incumbents.best !== before && done < topologies) {
      run.record(
        { lowerKw: null, lowerKind: 'proven', upperKw: run.incumbents.best.objectiveKw },
        decision,
        done,
      );
    }
    if ((done - 1) % batch === 0) {
      run.log.emit({ type: 'counted', topologies, done });
      yield;
    }
  }
  run.log.emit({ type: 'counted', topologies, done });
  const upperKw = run.incumbents.best?.objectiveKw ?? null;
  const lowerKw = upperKw === null ? null : Math.min(upperKw, run.proof.droppedKw);
  run.record({ lowerKw, lowerKind: 'proven', upperKw }, run.incumbents.best?.decision ?? null, done);
  run.incumbents.reportClosest(run.proof.unresolvedKw === Infinity);
  return 'proven';
}
