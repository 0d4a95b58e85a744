import { copyOf } from '../model/decision';
import type { Decision } from '../model/decision';
import { openIndices } from '../model/ids';
import { tieKw } from '../proof/tolerances';
import { treeOfState } from '../topology/freedom';
import type { Exchange } from '../evaluation/evaluator';
import { withinReach } from './problem';
import type { Candidate } from './ranking';
import type { Run } from './run';

/** An estimated change this small may be none at all. */
const NO_CHANGE = 1e-12;

/**
 * Walks from the incumbent to the first in rank of the states that tie with it, by moving one open point or device at a time.
 * Which of them a search meets depends on its cores' timing; where this walk ends does not.
 */
export function* settleTies(run: Run): Generator<void, void> {
  const { problem, incumbents } = run;
  const { space } = problem;
  const estimates = run.evaluator.estimates(space);
  for (let start = null; incumbents.best && incumbents.best !== start;) {
    start = incumbents.best;
    for (const decision of replaced(run, start.decision)) {
      run.evaluate(decision, start.objectiveKw + tieKw(start.objectiveKw));
      yield;
    }
    let tree = treeOfState(space, start.decision);
    estimates.standAt(tree);
    for (const tie of openIndices(tree.closed).filter((e) => space.free[e])) {
      const best: Candidate = incumbents.best;
      if (tree.closed[tie]) continue;
      for (const decision of exchanged(run, tree, tie, estimates.movesOf(tie)))
        if (withinReach(problem, decision))
          run.evaluate(decision, best.objectiveKw + tieKw(best.objectiveKw));
      if (incumbents.best !== best) estimates.standAt((tree = treeOfState(space, incumbents.best.decision)));
      yield;
    }
  }
}

/** The states reached by the moves that are estimated to cost nothing, and by the best of the others. */
function* exchanged(
  { problem: { network, space } }: Run,
  tree: Decision,
  tie: number,
  moves: readonly Exchange[],
): Generator<Decision, void> {
  for (const { branch } of moves.slice(0, moves.findLastIndex(({ change }) => change <= NO_CHANGE) + 2)) {
    for (const way of space.partings.get(branch) ?? [network.parted[branch]]) {
      const next = copyOf(tree);
      [next.closed[tie], next.closed[branch], next.parted[branch]] = [1, 0, way];
      yield space.admit(next);
    }
  }
}

/** The decisions in which one device is left out, or stands at an earlier site. */
function* replaced({ problem: { network } }: Run, decision: Decision): Generator<Decision, void> {
  for (const [k, { kind }] of network.sites.entries()) {
    if (!decision.placed[k]) continue;
    const without = decision.placed.with(k, 0);
    yield { ...decision, placed: without };
    for (let other = 0; other < k; other++)
      if (network.sites[other].kind === kind && !without[other])
        yield { ...decision, placed: without.with(other, 1) };
  }
}
