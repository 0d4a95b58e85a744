import type { Method, Verdict } from '../../run/method';
import type { Run } from '../../run/run';
import { Descent } from '../exchange/descent';
import { exchangeFromStarts } from '../exchange/exchange';
import { findClosest } from './closest';
import { Search } from './search';

/** Benders decomposition by feeder section. Every cut is checked to be valid, so LI is a true bound. */
export const benders: Method = { proves: true, search, explain: (run) => findClosest(run, new Descent(run)) };

function* search(run: Run): Generator<void, Verdict> {
  const descent = new Descent(run);
  // Nothing is lost below zero, unless a branch is given a negative conductance.
  const lowerKw = run.problem.network.gHalf.every((g) => g >= 0) ? 0 : null;
  let upperKw: number | null | undefined;
  yield* exchangeFromStarts(run, descent, 0, (closed) => {
    if (upperKw === (run.best?.objectiveKw ?? null)) return;
    upperKw = run.best?.objectiveKw ?? null;
    run.record({ lowerKw, lowerKind: 'proven', upperKw }, closed);
  });
  yield* new Search(run, descent).explore();
  return 'proven';
}
