import { weightsOverSteps } from '../../../evaluation/step-screen';
import type { Run } from '../../../run/run';
import { settleTies } from '../../../run/ties';
import { MomentSearch } from '../moments/search';
import type { Search } from './search';

/** A sum of at least this many listed scenarios gets the second search, once the first's nodes, times the square of the sections, come to this. */
const HARD_SUM = { scenarios: 4, work: 6000 };

/** The share of the time that goes to the search whose bound is the lower. */
const LAGGARD = 0.05;

/** Branch and cut, with the search by moments beside it where that applies. Either one's proof ends both. */
export function* race(run: Run, search: Search): Generator<void, void> {
  const { clock, problem } = run;
  const isOverSteps = weightsOverSteps(problem) !== null;
  const linear = search.explore();
  try {
    const isDue = (): boolean =>
      run.incumbents.best !== null &&
      (isOverSteps ||
        (problem.loadings.length >= HARD_SUM.scenarios &&
          search.nodes * search.modes.sections.length ** 2 >= HARD_SUM.work &&
          search.nodes > 1));
    for (; !isDue(); yield) if (linear.next().done) return;
    const moments = MomentSearch.for(run);
    if (!moments) return yield* linear;
    search.watcher?.onRival('moments');
    const walk = moments.explore(() => search.record(moments.lowerKw, run.incumbents.best?.decision ?? null));
    // The walk has the first second to itself, which is all that a small network needs.
    for (let owedSeconds = -LAGGARD; ; yield) {
      const [startedAt, isLinear] = [clock.seconds, owedSeconds > 0];
      search.otherNodes = moments.nodes;
      if ((isLinear ? linear : walk).next().done) {
        if (isLinear) return;
        break;
      }
      const share =
        search.lowerKw > moments.aimKw ? 1 - LAGGARD : search.lowerKw > moments.lowerKw ? 0.5 : LAGGARD;
      owedSeconds += (share - Number(isLinear)) * (clock.seconds - startedAt);
    }
    search.watcher?.onOvertaken();
    yield* settleTies(run);
    search.record(moments.lowerKw, run.incumbents.best?.decision ?? null);
  } finally {
    linear.return();
  }
}
