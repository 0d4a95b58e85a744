/** Good restorations from few power flows, where not all states can be priced. */
import { compareFeedings } from './blocks';
import type { Feeding, Hung, SwitchBlocks } from './blocks';
import type { FeedingBook } from './phases-book';
import type { ScenarioViolation, StateCheck } from './types';

/** Where flows are few, a bisection ends within this share of its answer. */
const COARSE = 0.3;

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
export function blocksAt(
  { task: { network }, blocks }: FeedingBook,
  { bus, branch }: ScenarioViolation,
): number[] {
  if (bus !== undefined) return [blocks.blockOf[network.busIndex.get(bus) ?? 0]];
  return blocks.ends(network.branchIndex.get(branch ?? '') ?? 0);
}

/** More load lowers a voltage that is too high, so such a state is on the near side of a bisection. */
export function hasRoom(check: StateCheck | null): boolean {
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
  return yield* largestPart(book, state, island);
}

/** The longest start of an island that has room, by bisection on its worth. The least is tried first, since many a tie has no room at all. */
function* largestPart(book: FeedingBook, state: Feeding, island: readonly Hung[]): Generator<void, Feeding> {
  const { blocks } = book;
  const parts: { size: number; worth: number }[] = [];
  for (const [k, { block }] of island.entries())
    if (blocks.worth[block] > 0)
      parts.push({ size: k + 1, worth: (parts.at(-1)?.worth ?? 0) + blocks.worth[block] });
  let [best, low, high] = [state, -1, parts.length];
  while (high - low > 1) {
    const [least, most] = [parts[low]?.worth ?? 0, parts[Math.min(high, parts.length - 1)].worth];
    if (book.isTight && low >= 0 && most - least < COARSE * most) break;
    // Far from the answer, the geometric mean finds its size in fewer tries.
    const aim = low < 0 ? 0 : Math.max(Math.sqrt(least * most), most / 4);
    const middle = Math.min(
      high - 1,
      parts.findIndex(({ worth }, k) => k > low && worth >= aim),
    );
    const part = blocks.extended(state, island.slice(0, parts[middle].size));
    if (hasRoom(yield* book.price(part))) [best, low] = [part, middle];
    else high = middle;
  }
  return best;
}

/** Takes the switch that feeds most, again and again; or the first that feeds any, where flows are few. It does not use those in `shunned`. */
export function* grow(
  book: FeedingBook,
  start: Feeding,
  shunned: readonly number[] = [],
): Generator<void, void> {
  const { blocks } = book;
  const full = new Set(shunned);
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
      if (!book.isTight || best === state) continue;
      // What lies beyond this switch's part is better tried from another side.
      for (const { by } of blocks.frontier(best)) if (blocks.reset.closed[by]) full.add(by);
      break;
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
