import { balancedEvaluator } from '../../evaluation/balanced';
import type { PhaseEvaluator } from '../../evaluation/phases/evaluator';
import { decisionOf, keyOf } from '../../model/decision';
import type { Decision } from '../../model/decision';
import { problemOf, withinReach } from '../../run/problem';
import type { Run } from '../../run/run';
import { unless } from '../../run/steps';
import { spanningTree } from '../../topology/freedom';
import { benders } from '../benders/benders';
import { Descent } from '../exchange/descent';

/** The equivalent's best few, of which the best are starts for exchanges. */
const PROPOSALS = { listed: 8, starts: 3 };

/** The equivalent is only a guide, so its search is rough, and ends after so many steps. */
const EQUIVALENT = { gap: 2e-3, steps: 250 };

/** At a state that no promising exchange improves, each loop's likeliest few are priced all the same. */
const BREADTH = 2;

/** A better state is often two exchanges away, behind a runner-up. So many of those are starts too. */
const RUNNERS_UP = 6;

const MOST_ROUNDS = 5;

/**
 * The search for cases with too many states to price. `benders` proposes the best few states of a balanced equivalent,
 * these are priced in three phases and improved by exchanges, and the equivalent is drawn again around the best. It
 * proves nothing. `onEstimate` hears of the least that each equivalent can lose, as an estimate for the case.
 */
export function* guidedSearch(
  run: Run,
  evaluator: PhaseEvaluator,
  onEstimate: (lowerKw: number) => void,
): Generator<void, void> {
  const { network, space, start } = run.problem;
  const descent = new Descent(run);
  const descended = new Set<string>();
  const leading = (): Decision | undefined => (run.incumbents.best ?? run.incumbents.closest)?.decision;
  function* descend(from: Decision, breadth: number): Generator<void, void> {
    if (descended.has(breadth + keyOf(from)) || !withinReach(run.problem, from)) return;
    descended.add(breadth + keyOf(from));
    for (const _ of descent.improve(from, breadth)) yield;
  }
  const treeOf = (closed: Uint8Array): Decision =>
    space.admit(
      decisionOf(
        network,
        spanningTree(space, (e) => closed[e]),
      ),
    );

  const first = treeOf(start?.closed ?? network.today);
  yield* descend(first, 0);
  for (let round = 0, around = ''; round < MOST_ROUNDS && keyOf(leading() ?? first) !== around; round++) {
    around = keyOf(leading() ?? first);
    const priced = [];
    for (const closed of yield* proposals(run, evaluator, leading() ?? first, onEstimate)) {
      const decision = treeOf(closed);
      priced.push({ decision, ...run.evaluate(decision, Infinity) });
      yield;
    }
    const ranked = priced.toSorted(
      (a, b) => a.totalViolation - b.totalViolation || a.objectiveKw - b.objectiveKw,
    );
    for (const { decision } of ranked.slice(0, PROPOSALS.starts)) yield* descend(decision, 0);
    yield* descend(leading() ?? first, BREADTH);
    for (const { decision } of run.incumbents.kept.slice(1, 1 + RUNNERS_UP)) yield* descend(decision, 0);
  }
  // A list is filled from the neighbours of those already on it.
  for (let before = -1; run.problem.shortlist && descended.size > before;) {
    before = descended.size;
    for (const { decision } of run.incumbents.listed) yield* descend(decision, BREADTH);
  }
}

/** The best few states of the equivalent around one state, by the case's own branches. */
function* proposals(
  run: Run,
  evaluator: PhaseEvaluator,
  around: Decision,
  onEstimate: (lowerKw: number) => void,
): Generator<void, Uint8Array[]> {
  const { network, space, combination, maxSwitchings } = run.problem;
  const equivalent = evaluator.equivalent(space, around);
  if (!equivalent || equivalent.branches.length === 0) return [];
  const own = equivalent.branches.map(({ id }) => network.branchIndex.get(id) ?? 0);
  const problem = problemOf(equivalent, {
    scenarios: ['all'],
    gap: EQUIVALENT.gap,
    best: PROPOSALS.listed,
    distinct: true,
  });
  const start = problem.space.admit(
    decisionOf(
      problem.network,
      Uint8Array.from(own, (e) => around.closed[e]),
    ),
  );
  // The laterals' loss is folded away, so a maximum over scenarios would be of the wrong amounts. Their sum guides instead.
  const inner = run.nest(
    {
      ...problem,
      ...(combination.kind === 'sum' && { combination }),
      maxSwitchings,
      start,
      gapKw: undefined,
      references: undefined,
    },
    balancedEvaluator,
  );
  const offsetKw = run.evaluate(around, Infinity).objectiveKw - inner.evaluate(start, Infinity).objectiveKw;
  let steps = 0;
  yield* unless(benders.search(inner), () => ++steps > EQUIVALENT.steps);
  const { lowerKw } = inner.proof;
  if (lowerKw && Number.isFinite(offsetKw) && combination.kind === 'sum') onEstimate(lowerKw + offsetKw);
  return inner.incumbents.kept.slice(0, PROPOSALS.listed).map(({ decision }) => {
    const closed = network.today.slice();
    for (const [k, e] of own.entries()) closed[e] = decision.closed[k];
    return closed;
  });
}
