import type { Method } from '../../run/method';
import type { Verdict } from '../../run/proof';
import type { Run } from '../../run/run';
import { Descent } from '../exchange/descent';
import { exchangeFromStarts } from '../exchange/exchange';
import { walkForLargest } from './moments/largest';
import { leastLossBound } from './moments/step-floor';
import { assist } from './search/assist';
import { findClosest } from './search/closest';
import { race } from './search/race';
import { Search } from './search/search';
import type { TreeWatcher } from './tree/watcher';

/** Benders decomposition by feeder section. Every cut is checked to be valid, so LI is a true bound. */
export const benders: Method = {
  proves: true,
  robust: true,
  lists: true,
  modelsLoss: true,
  search,
  leastLossBound,
  assist,
  explain: (run) => findClosest(run, new Descent(run)),
};

/** The same method, with its tree on show. It is for one run of a sum on one core, which has one tree. */
export function watchedBenders(watcher: TreeWatcher): Method {
  return { ...benders, search: (run) => search(run, watcher) };
}

function* search(run: Run, watcher?: TreeWatcher): Generator<void, Verdict> {
  const descent = new Descent(run);
  const round = run.problem.budget ? 0 : undefined;
  let upperKw: number | null | undefined;
  yield* exchangeFromStarts(run, descent, 0, (decision) => {
    if (upperKw === (run.incumbents.best?.objectiveKw ?? null)) return;
    upperKw = run.incumbents.best?.objectiveKw ?? null;
    run.record({ lowerKw: run.proof.lowerKw ?? 0, lowerKind: 'proven', upperKw, round }, decision);
  });
  if (yield* walkForLargest(run)) return 'proven';
  yield* race(run, new Search(run, descent, undefined, undefined, watcher));
  return 'proven';
}
