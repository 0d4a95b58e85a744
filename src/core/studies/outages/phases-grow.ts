/** Good restorations from few power flows, where not all states can be priced. */
import { compareFeedings, SUPPLY } from './blocks';
import type { Feeding, Hung, SwitchBlocks } from './blocks';
import { passes } from './check';
import type { FeedingBook } from './phases-book';
import type { ScenarioViolation, StateCheck } from './types';

/** The dark blocks that closing a switch would feed, depth first and each one's richest limb last, so that any first few are cut off by few switches. */
function islandOf(blocks: SwitchBlocks, state: Feeding, first: Hung, barred: ReadonlySet<number>): Hung[] {
  if (barred.has(first.block)) return [];
  const limbs = new Map<number, Hung[]>([[first.block, []]]);
  for (const [block, own] of limbs) {
    for (const by of blocks.switchesAt[block]) {
      const next = blocks.across(by, block);
      if (!state.closed[by] || limbs.has(next) || barred.has(next)) continue;
      own.push({ block: next, by });
      limbs.set(next, []);
    }
  }
  const worth = blocks.worth.slice();
  for (const [block, own] of [...limbs].toReversed())
    for (const limb of own) worth[block] += worth[limb.block];
  const order: Hung[] = [];
  for (let stack = [first], next = stack.pop(); next; next = stack.pop()) {
    order.push(next);
    stack.push(...(limbs.get(next.block) ?? []).toSorted((a, b) => worth[b.block] - worth[a.block]));
  }
  return order;
}

/** For a branch, its two ends' blocks. */
function blocksAt({ task: { network }, blocks }: FeedingBook, { bus, branch }: ScenarioViolation): number[] {
  if (bus !== undefined) return [blocks.blockOf[network.busIndex.get(bus) ?? 0]];
  return blocks.ends(network.branchIndex.get(branch ?? '') ?? 0);
}

/** More load lowers a voltage that is too high, so such a state is on the near side of a bisection. */
function hasRoom(check: StateCheck | null): boolean {
  return check !== null && check.converged && check.violations.every(({ kind }) => kind === 'vmax');
}

/** Feeds as much as it can through one switch: all but what would lack a phase or run a regulator backwards, or else a first part. */
function* feedThrough(book: FeedingBook, state: Feeding, first: Hung): Generator<void, Feeding> {
  const { blocks } = book;
  const barred = new Set<number>();
  let island = islandOf(blocks, state, first, barred);
  for (let before = -1; barred.size > before && island.length > 0;) {
    before = barred.size;
    const whole = blocks.extended(state, island);
    const check = yield* book.price(whole);
    if (hasRoom(check)) return whole;
    for (const violation of check?.violations ?? []) {
      if (violation.kind !== 'dark-phase' && violation.kind !== 'backwards') continue;
      const dark = blocksAt(book, violation).filter((block) => !state.fed[block]);
      if (dark.length > 0) barred.add(dark[0]);
    }
    island = islandOf(blocks, state, first, barred);
  }
  // A part that ends in a block without worth is no better than a shorter one.
  const sizes = [...island.keys()].filter((k) => blocks.worth[island[k].block] > 0).map((k) => k + 1);
  let [best, low, high] = [state, -1, sizes.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    const part = blocks.extended(state, island.slice(0, sizes[middle]));
    if (hasRoom(yield* book.price(part))) [best, low] = [part, middle];
    else high = middle;
  }
  return best;
}

/** Takes the switch that feeds most, again and again. */
export function* grow(book: FeedingBook, start: Feeding): Generator<void, void> {
  const { blocks } = book;
  const full = new Set<number>();
  for (let state = start; !book.isSpent;) {
    const offers = blocks
      .frontier(state)
      .filter(({ by }) => !full.has(by))
      .map((first) => ({ first, whole: blocks.feeding(state.closed.with(first.by, 1)) }))
      .toSorted((a, b) => compareFeedings(a.whole, b.whole));
    let best = state;
    for (const { first, whole } of offers) {
      if (whole.dark >= best.dark || book.isSpent) break;
      const more = yield* feedThrough(book, state, first);
      if (more === state) full.add(first.by);
      else if (compareFeedings(more, best) < 0) best = more;
    }
    if (best.dark >= state.dark) best = throughEmpty(book, state, full) ?? state;
    if (best === state) return;
    state = best;
  }
}

/** Some load is reached only over blocks that have none. Gives the state that feeds the way to it, once for each switch. */
function throughEmpty({ blocks }: FeedingBook, state: Feeding, full: Set<number>): Feeding | null {
  for (const first of blocks.frontier(state)) {
    const way = full.has(first.by) ? [] : blocks.wayToWorth(state, first);
    full.add(first.by);
    if (way.length > 1) return blocks.extended(state, way.slice(0, -1));
  }
  return null;
}

/** The switches from a block up to the supply. */
function pathUp(blocks: SwitchBlocks, { by }: Feeding, start: number): number[] {
  const path: number[] = [];
  for (let block = start; block !== SUPPLY; block = blocks.across(by[block], block)) path.push(by[block]);
  return path;
}

/** The places along a loop that are tried for each tie. */
const OPENINGS = 4;

/** The states that move load off the way to a broken limit, by closing one tie and opening one switch. */
export function reliefsOf(book: FeedingBook, state: Feeding, violation: ScenarioViolation): Feeding[] {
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
