/** Making room for more load, by moving some that has supply to another feeder. */
import { SUPPLY } from './blocks';
import type { Feeding, SwitchBlocks } from './blocks';
import { passes } from './check';
import type { FeedingBook } from './phases-book';
import { blocksAt, grow, hasRoom } from './phases-grow';
import type { ScenarioViolation } from './types';

/** The switches from a block up to the supply. */
function pathUp(blocks: SwitchBlocks, { by }: Feeding, start: number): number[] {
  const path: number[] = [];
  for (let block = start; block !== SUPPLY; block = blocks.across(by[block], block)) path.push(by[block]);
  return path;
}

/** The places along a loop that are tried for each tie. */
const OPENINGS = 4;

/** The states that move load off the way to a broken limit, by closing one tie and opening one switch. */
function reliefsOf(book: FeedingBook, state: Feeding, violation: ScenarioViolation): Feeding[] {
  const { blocks } = book;
  const strained = new Set(
    blocksAt(book, violation).flatMap((block) => (state.fed[block] ? pathUp(blocks, state, block) : [])),
  );
  const byTie = blocks.switches
    .filter((tie) => !state.closed[tie] && blocks.ends(tie).every((block) => state.fed[block]))
    .map((tie) => {
      const paths = blocks.ends(tie).map((block) => pathUp(blocks, state, block));
      const [near, far] = paths.toSorted(
        (a, b) => b.filter((e) => strained.has(e)).length - a.filter((e) => strained.has(e)).length,
      );
      const side = near.filter((e) => !far.includes(e));
      const relief = side.filter((e) => strained.has(e)).length;
      const places = Array.from(
        { length: OPENINGS },
        (_, k) => side[Math.floor(((k + 0.5) * side.length) / OPENINGS)],
      );
      return { tie, relief, openings: [...new Set(places)] };
    })
    .filter(({ relief }) => relief > 0)
    .toSorted((a, b) => b.relief - a.relief);
  return byTie.flatMap(({ tie, openings }) =>
    openings.map((e) => blocks.feeding(state.closed.with(tie, 1).with(e, 0))),
  );
}

/** Tries to mend a state that feeds everything and breaks a limit, within so many power flows. */
export function* relieve(book: FeedingBook, state: Feeding, flows: number): Generator<void, void> {
  const until = book.priced + flows;
  const [violation] = (yield* book.price(state))?.violations ?? [];
  for (const relief of violation ? reliefsOf(book, state, violation) : []) {
    if (book.priced >= until || book.isSpent) return;
    const check = yield* book.price(relief);
    if (check && passes(check)) return;
  }
}

/** Feeds a little more than a state does, mends what that breaks by moving load aside, and grows from there. */
function* makeRoom(book: FeedingBook, state: Feeding): Generator<void, void> {
  const { blocks } = book;
  for (const first of blocks.frontier(state)) {
    const way = blocks.wayToWorth(state, first);
    if (way.length === 0) continue;
    const more = blocks.extended(state, way);
    const check = yield* book.price(more);
    const [violation] = check?.violations ?? [];
    for (const start of violation ? reliefsOf(book, more, violation) : [more]) {
      if (book.isSpent) return;
      if (hasRoom(yield* book.price(start))) yield* grow(book, start);
    }
  }
}

/** Starts again without each tie that the best state closes, and makes room, for as long as either gains. */
export function* improve(book: FeedingBook): Generator<void, void> {
  const { reset, switches, lost } = book.blocks;
  for (let state: Feeding | undefined; book.best && book.best.state !== state && !book.isSpent;) {
    ({ state } = book.best);
    if (state.dark <= lost) return;
    yield* makeRoom(book, state);
    for (const tie of switches) if (state.closed[tie] > reset.closed[tie]) yield* grow(book, reset, [tie]);
  }
}
