import { PARTED } from '../model/decision';
import type { Decision } from '../model/decision';
import { Forest } from '../topology/forest';
import type { SwitchSpace } from '../topology/space';
import { tieKw } from '../proof/tolerances';
import type { Run } from './run';

/** Takes back each of the incumbent's switchings that gains nothing. Of topologies that tie, the ranking keeps the one that moves least. */
export function* undoIdleMoves(run: Run): Generator<void, void> {
  const { space, network } = run.problem;
  for (let start = null; run.incumbents.best !== start;) {
    start = run.incumbents.best;
    for (let e = 0; e < network.branchCount && run.incumbents.best; e++) {
      const { best } = run.incumbents;
      for (const decision of waysBack(space, best.decision, e)) {
        yield* run.evaluator.prepare?.(decision, Infinity) ?? [];
        run.evaluate(decision, best.objectiveKw + tieKw(best.objectiveKw));
        yield;
        if (run.incumbents.best !== best) break;
      }
    }
  }
}

/** The states that move fewer switches of the open branch e, or close it again together with undoing one closing. */
function* waysBack(space: SwitchSpace, decision: Decision, e: number): Generator<Decision, void> {
  const { network } = space;
  const { closed, parted } = decision;
  const { today, from, to } = network;
  if (closed[e] || (!today[e] && parted[e] === network.parted[e])) return;
  const simpler = today[e]
    ? parted[e] === PARTED.both
      ? [PARTED.from, PARTED.to]
      : []
    : [network.parted[e], PARTED.both];
  for (const way of simpler)
    if (way !== parted[e] && space.partings.get(e)?.includes(way))
      yield { ...decision, parted: parted.with(e, way) };
  if (!today[e] || !space.conducts[e]) return;
  const forest = new Forest(network).walk(closed);
  const reclosed = closed.with(e, 1);
  if (forest.position[from[e]] < 0 || forest.position[to[e]] < 0) {
    if (forest.walk(reclosed).radial) yield space.admit({ ...decision, closed: reclosed });
    return;
  }
  for (const tie of forest.loopOf(e).filter((other) => !today[other]))
    yield space.admit({
      ...decision,
      closed: reclosed.with(tie, 0),
      parted: parted.with(tie, network.parted[tie]),
    });
}
