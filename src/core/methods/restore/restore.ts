/** The proven restoration of a balanced network: least weight left dark, then fewest switchings, then least loss. */
import type { Clock } from '../../run/clock';
import type { RestoreAnswer, RestoreTask } from '../../run/restoration';
import { HeldTree } from './held';
import { Judge } from './judge';
import { climb, deepen } from './passes';
import type { Searching } from './passes';
import { Blackout } from './blackout';

/** The pauses for which the search for a whole restoration runs alone. Nearly every fault is settled in them. */
const HEAD_START = 4;
/** Without a time limit, a search gives up after this many pauses, so that one fault cannot hold up a study for good. */
const MOST_PAUSES = 3000;

type Paced = Generator<void, void>;

export function* searchRestoration(task: RestoreTask): Generator<void, RestoreAnswer> {
  const blackout = new Blackout(task);
  const judge = new Judge(blackout);
  const searching: Searching = { blackout, judge, held: new HeldTree(blackout), floor: 0 };
  // The state after the reset is an answer however soon the search is stopped.
  judge.try(blackout.start);
  const isDone = yield* runOut(search(searching), task.clock);
  return answerOf(searching, isDone);
}

function* search(searching: Searching): Paced {
  const { blackout, judge } = searching;
  const isWhole = (): boolean => judge.best !== null && judge.best.dark <= blackout.tie;
  const whole = deepen(searching, 0);
  let isWholeSettled = false;
  const stepWhole = (): boolean => (isWholeSettled ||= whole.next().done === true) && isWhole();
  for (let pause = 0; pause < HEAD_START && !isWholeSettled; pause++) {
    if (stepWhole()) return;
    yield;
  }
  const partial = inPart(searching);
  for (;;) {
    if (stepWhole() || (!isWhole() && partial.next().done)) return;
    yield;
  }
}

function* inPart(searching: Searching): Paced {
  yield* climb(searching);
  yield* deepen(searching, Infinity);
}

/** False if it had to end early. */
function* runOut(steps: Paced, clock: Clock): Generator<void, boolean> {
  try {
    for (let pauses = 0; !steps.next().done; pauses++) {
      if (clock.interruption || (pauses >= MOST_PAUSES && clock.secondsLeft === Infinity)) return false;
      yield;
    }
    return true;
  } finally {
    steps.return();
  }
}

function answerOf({ blackout, judge, floor }: Searching, isDone: boolean): RestoreAnswer {
  const { best, unresolved } = judge;
  const isProven = isDone && !(unresolved && (!best || judge.compare(unresolved, best) < 0));
  const least = Math.min(isDone ? Infinity : floor, best?.dark ?? Infinity, unresolved?.dark ?? Infinity);
  const statuses = best ? (['feasible', 'optimal'] as const) : (['unknown', 'infeasible'] as const);
  return {
    status: statuses[Number(isProven)],
    decision: best?.decision ?? null,
    bound: blackout.lostWeight + least,
  };
}
