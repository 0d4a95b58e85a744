import { flowsToReject } from '../../evaluation/step-screen';
import type { Decision } from '../../model/decision';
import type { Method } from '../../run/method';
import type { Verdict } from '../../run/proof';
import type { Run } from '../../run/run';
import { undoIdleMoves } from '../../run/undo';
import { Descent } from './descent';
import type { Repair } from './descent';

/** A last look at every loop may cost about this many power flows, counted in buses. */
const WORK_OF_LAST_LOOK = 5_000_000;

/** Branch exchange on its own: quick at any size, and without a proof. */
export const exchange: Method = { proves: false, robust: true, modelsLoss: false, search };

function* search(run: Run): Generator<void, Verdict> {
  const record = (decision: Decision): void =>
    run.record(
      { lowerKw: null, lowerKind: 'estimate', upperKw: run.incumbents.best?.objectiveKw ?? null },
      decision,
    );
  yield* exchangeFromStarts(run, new Descent(run), widestBreadth(run), record);
  return 'local-search';
}

function widestBreadth({ problem }: Run): number {
  const { network } = problem;
  const loops = network.branchCount - network.busCount + network.sources.length;
  return Math.max(
    2,
    WORK_OF_LAST_LOOK /
      (Math.max(1, loops) *
        network.busCount *
        (network.case.circuit ? problem.loadings.length : flowsToReject(problem))),
  );
}

/** Descends from each start, calling `onStep` at the start and after every move. Broken limits get the widest search. */
export function* exchangeFromStarts(
  run: Run,
  descent: Descent,
  breadth: number,
  onStep: (decision: Decision) => void,
): Generator<void, void> {
  function* follow(from: Decision, width: number, repair?: Repair): Generator<void, Decision> {
    for (const steps = descent.improve(from, width, repair); ; yield) {
      const { done, value } = steps.next();
      if (done) return value;
      if (value) onStep(value);
    }
  }
  for (const start of descent.starts()) {
    run.evaluate(start);
    onStep(start);
    const reached = yield* follow(start, breadth);
    if (!run.incumbents.best) yield* follow(reached, widestBreadth(run));
  }
  if (!run.incumbents.best && run.incumbents.closest)
    yield* follow(run.incumbents.closest.decision, widestBreadth(run), 'largestViolation');
  yield* undoIdleMoves(run);
}
