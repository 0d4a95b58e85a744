import type { Closed } from '../../model/network';
import type { Method, Verdict } from '../../run/method';
import type { Run } from '../../run/run';
import { Descent } from './descent';

/** A last look at every loop may cost about this many power flows, counted in buses. */
const WORK_OF_LAST_LOOK = 5_000_000;

/** Branch exchange on its own: quick at any size, and without a proof. */
export const exchange: Method = { proves: false, robust: true, search };

function* search(run: Run): Generator<void, Verdict> {
  const record = (closed: Closed): void =>
    run.record({ lowerKw: null, lowerKind: 'estimate', upperKw: run.best?.objectiveKw ?? null }, closed);
  yield* exchangeFromStarts(run, new Descent(run), widestBreadth(run), record);
  return 'local-search';
}

function widestBreadth({ problem: { network, loadings } }: Run): number {
  const loops = network.branchCount - network.busCount + network.sources.length;
  return Math.max(2, WORK_OF_LAST_LOOK / (loops * network.busCount * loadings.length));
}

/** Descends from each start, calling `onStep` at the start and after every move. Broken limits get the widest search. */
export function* exchangeFromStarts(
  run: Run,
  descent: Descent,
  breadth: number,
  onStep: (closed: Closed) => void,
): Generator<void, void> {
  function* follow(closed: Closed, steps: Generator<boolean, unknown>): Generator<void, void> {
    for (const moved of steps) {
      if (moved) onStep(closed);
      yield;
    }
  }
  for (const closed of descent.starts()) {
    run.evaluate(closed);
    onStep(closed);
    yield* follow(closed, descent.improve(closed, breadth));
    if (!run.best) yield* follow(closed, descent.improve(closed, widestBreadth(run)));
  }
  if (run.best || !run.closest) return;
  const closest = run.closest.closed.slice();
  yield* follow(closest, descent.improve(closest, widestBreadth(run), 'breach'));
}
