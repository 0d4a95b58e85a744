/** The proven restoration of a balanced network: least weight left dark, then fewest switchings, then least loss. */
import { MeteredSolver } from '../../lp/metered';
import type { Solver } from '../../lp/solver';
import type { Clock } from '../../run/clock';
import type { RestoreAnswer, RestoreTask } from '../../run/restoration';
import { Blackout } from './blackout';
import { HeldTree } from './held';
import { Judge } from './judge';
import { branchAndCut } from './master';
import { list } from './passes';
import type { Searching } from './passes';

/** The master joins after this many of the listing's pauses, and then does this much metered work for each. */
const MASTER_DELAY = 40;
const MASTER_WORK = 250_000;
/** Without a time limit, a search gives up after this many pauses, so that one fault cannot hold up a study for good. */
const MOST_PAUSES = 800;

type Paced = Generator<void, void>;

/** The listing and the master take turns, and either one's proof ends both. `only` leaves the other out. */
export function* searchRestoration(
  task: RestoreTask,
  only?: 'listing' | 'master',
): Generator<void, RestoreAnswer> {
  const { solver, clock } = task;
  const blackout = new Blackout(task);
  const judge = new Judge(blackout);
  const searching: Searching = { blackout, judge, clock, held: new HeldTree(blackout), floor: 0 };
  // The state after the reset is an answer however soon the search is stopped.
  judge.try(blackout.start);
  const searches = only === 'master' ? [] : [list(searching)];
  if (solver && only !== 'listing') searches.push(pacedMaster(searching, solver, only ? 0 : MASTER_DELAY));
  return answerOf(searching, yield* race(searches, clock));
}

/** Its pauses are counted in work, not time, so the answer is the same on every machine. */
function* pacedMaster(searching: Searching, solver: Solver, delay: number): Paced {
  for (let pause = 0; pause < delay; pause++) yield;
  const metered = new MeteredSolver(solver);
  let paid = 0;
  for (const _ of branchAndCut(searching, metered))
    for (; paid + MASTER_WORK <= metered.work; paid += MASTER_WORK) yield;
}

/** False if it had to end before any search did. */
function* race(searches: readonly Paced[], clock: Clock): Generator<void, boolean> {
  try {
    for (let pauses = 0; !searches.some((search) => search.next().done); pauses++) {
      if (clock.interruption || (pauses >= MOST_PAUSES && clock.secondsLeft === Infinity)) return false;
      yield;
    }
    return true;
  } finally {
    for (const search of searches) search.return();
  }
}

function answerOf({ blackout, judge, floor }: Searching, isDone: boolean): RestoreAnswer {
  const { best, unresolved } = judge;
  const isProven = isDone && !(unresolved && (!best || judge.compare(unresolved, best) < 0));
  const searched = isDone ? Infinity : blackout.roundedUp(floor);
  const statuses = best ? (['feasible', 'optimal'] as const) : (['unknown', 'infeasible'] as const);
  return {
    status: statuses[Number(isProven)],
    decision: best?.decision ?? null,
    bound: blackout.lostWeight + Math.min(searched, best?.dark ?? Infinity, unresolved?.dark ?? Infinity),
  };
}
