/** The listing's passes, put together into searches. */
import type { Clock } from '../../run/clock';
import type { HeldTree } from './held';
import type { Judge } from './judge';
import { Listing } from './listing';
import { Rebuilder } from './rebuild';
import type { Blackout } from './blackout';

/** The pauses for which the search for a whole restoration runs alone. Nearly every fault is settled in them. */
const HEAD_START = 12;
/** A climb looks this many moves ahead at most: a transfer is two, and a further pick-up the third. */
const CLIMB_DEPTH = 3;
/** Passes that deepen repeat each other's work, so from this depth on one pass takes all that is left. */
const LAST_DEPTH = 9;

export interface Searching {
  readonly blackout: Blackout;
  readonly judge: Judge;
  readonly held: HeldTree;
  readonly clock: Clock;
  /** No state that is better than the best so far leaves less weight dark. Any search may raise it. */
  floor: number;
}

/** Seeks to restore all that can be reached, which prunes hardest, and beside that the best restoration in part. */
export function* list(searching: Searching): Generator<void, void> {
  const { blackout, judge } = searching;
  const isWhole = (): boolean => judge.best !== null && judge.best.dark <= blackout.tie;
  const [whole, partial] = [deepen(searching, 0), inPart(searching)];
  for (let pause = 0; ; pause++) {
    const isSettled = whole.next().done;
    if (isWhole() ? isSettled : (isSettled || pause >= HEAD_START) && partial.next().done) return;
    yield;
  }
}

/** Looks for good states first, since each prunes the proof, and then goes on with both in turn. */
function* inPart(searching: Searching): Generator<void, void> {
  yield* climb(searching, CLIMB_DEPTH - 1);
  const improving = improve(searching);
  for (let pause = 0; pause < HEAD_START && !improving.next().done; pause++) yield;
  for (const _ of deepen(searching, Infinity)) {
    improving.next();
    yield;
  }
}

function* improve(searching: Searching): Generator<void, void> {
  const { blackout, judge } = searching;
  const rebuilder = new Rebuilder(blackout, judge);
  if (judge.best) yield* rebuilder.grow(judge.best.decision);
  for (const start of rebuilder.starts()) yield* rebuilder.shed(start);
  for (let before = null; judge.best && judge.best !== before;) {
    before = judge.best;
    yield* climb(searching, CLIMB_DEPTH);
    if (judge.best !== before) yield* rebuilder.grow(judge.best.decision);
  }
}

/** Settles every state that leaves at most `mostDark` dark, by rising number of switchings. */
function* deepen(searching: Searching, mostDark: number): Generator<void, void> {
  const { blackout, judge, held } = searching;
  for (let depth = 1; ; depth = depth < LAST_DEPTH ? depth + 1 : Infinity) {
    const listing = new Listing(blackout, judge, held, { origin: blackout.start, depth, mostDark });
    yield* listing.run();
    searching.floor = Math.max(searching.floor, Math.min(listing.beyond, mostDark));
    if (listing.beyond === Infinity) return;
  }
}

/** Moves to the best state within a few moves of the best so far, until there is no better. It proves nothing. */
function* climb({ blackout, judge, held }: Searching, deepest: number): Generator<void, void> {
  for (let depth = 1; depth <= deepest && judge.best; depth++) {
    const before = judge.best;
    yield* new Listing(blackout, judge, held, { origin: before.decision, depth, mostDark: Infinity }).run();
    if (judge.compare(judge.best, before) < 0) depth = 0;
  }
}
