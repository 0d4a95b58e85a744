/** The restoration of a case with phases. It knows the physics only by pricing states, so only pricing them all is a proof. */
import type { StatePricer } from '../../evaluation/pricer';
import type { RestoreAnswer, RestoreTask } from '../../run/restoration';
import { compareFeedings } from './blocks';
import type { Feeding } from './blocks';
import { FeedingBook } from './phases-book';
import { grow } from './phases-grow';
import { improve, relieve } from './phases-relief';
import { everyFeeding, fewestClosings } from './phases-states';

/** The share of the power flows that may go to feeding everything in the plainest ways, and again to mending those. */
const WHOLE_SHARE = 0.15;
const MOST_MENDED = 3;

export function* searchByPricing(task: RestoreTask, pricer: StatePricer): Generator<void, RestoreAnswer> {
  const book = new FeedingBook(task, pricer);
  const { blocks } = book;
  const answer = (isProven: boolean, bound: number): RestoreAnswer => {
    if (!book.best) return { status: isProven ? 'infeasible' : 'unknown', decision: null, bound };
    const { closed, dark } = book.best.state;
    const decision = { ...task.outage.state, closed };
    return { status: isProven ? 'optimal' : 'feasible', decision, bound: Math.min(bound, dark) };
  };
  const feedsAll = (): boolean => book.best !== null && book.best.state.dark <= blocks.lost;

  const plainest = fewestClosings(blocks) ?? [];
  const tried: Feeding[] = [];
  for (const state of plainest) {
    if (!feedsAll() && book.priced >= book.allowed * WHOLE_SHARE) break;
    if (yield* book.price(state)) tried.push(state);
  }
  if (feedsAll()) return answer(tried.length === plainest.length, blocks.lost);

  yield* grow(book, blocks.reset);
  if (!book.best) yield* book.price(blocks.reset);
  const mended = tried.slice(0, MOST_MENDED);
  for (const state of mended) yield* relieve(book, state, (book.allowed * WHOLE_SHARE) / mended.length);
  yield* improve(book);
  const states = book.isSpent ? null : everyFeeding(blocks);
  if (!states) return answer(false, blocks.lost);
  const open = yield* firstUndecided(book, states);
  return answer(open === null, open?.dark ?? Infinity);
}

/** Prices the states from the best down to the incumbent. Gives the first that was not priced, or has no solution and might beat it. */
function* firstUndecided(book: FeedingBook, states: readonly Feeding[]): Generator<void, Feeding | null> {
  const allowed = states.filter(({ switchings }) => switchings <= book.task.maxSwitchings);
  let unsolved: Feeding | null = null;
  for (const state of allowed.toSorted(compareFeedings)) {
    if (book.best && compareFeedings(state, book.best.state) > 0) break;
    const check = yield* book.price(state);
    if (!check) return unsolved ?? state;
    if (!check.converged && check.violations.length === 0) unsolved ??= state;
  }
  return unsolved && (!book.best || compareFeedings(unsolved, book.best.state) < 0) ? unsolved : null;
}
