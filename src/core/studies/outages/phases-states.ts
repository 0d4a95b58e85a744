/** Lists of the states that a restoration may choose, which need no power flow. Each is null where they are too many. */
import { SUPPLY } from './blocks';
import type { Feeding, Hung, SwitchBlocks } from './blocks';

/** Listing may visit this many switches in all. */
const MOST_VISITS = 3_000_000;
const MOST_STATES = 30_000;

function mostStates({ switches, reset }: SwitchBlocks): number {
  return Math.min(MOST_STATES, MOST_VISITS / (1 + switches.length + reset.closed.length / 20));
}

/** The switches that a state has moved. */
export function keyOfFeeding({ switches, reset }: SwitchBlocks, { closed }: Feeding): string {
  return switches.filter((e) => closed[e] !== reset.closed[e]).join();
}

/**
 * All the states that feed everything within reach by the fewest switchings. They only close: a state that also opens
 * needs as many closings, since these reach as much without its openings.
 */
export function fewestClosings(blocks: SwitchBlocks): Feeding[] | null {
  let left = mostStates(blocks);
  for (let level = [blocks.reset]; level.length > 0;) {
    const whole = level.filter(({ dark }) => dark <= blocks.lost);
    if (whole.length > 0) return whole;
    const next = new Map<string, Feeding>();
    for (const state of level) {
      for (const first of blocks.frontier(state)) {
        if (blocks.wayToWorth(state, first).length === 0) continue;
        if (--left < 0) return null;
        const more = blocks.feeding(state.closed.with(first.by, 1));
        next.set(keyOfFeeding(blocks, more), more);
      }
    }
    level = [...next.values()];
  }
  return null;
}

/** Every radial state that feeds all that the reset feeds, once each. */
export function everyFeeding(blocks: SwitchBlocks): Feeding[] | null {
  const { reset, switches } = blocks;
  const most = mostStates(blocks);
  const states: Feeding[] = [];
  const fed = new Uint8Array(reset.fed.length);
  const barred = new Uint8Array(reset.closed.length);
  const closed = new Uint8Array(reset.closed.length);
  const hungOn = (block: number): Hung[] =>
    blocks.switchesAt[block].map((by) => ({ by, block: blocks.across(by, block) }));
  const keepsHealthy = (): boolean => {
    const { fed: within } = blocks.feeding(barred.map((isBarred) => 1 - isBarred));
    return reset.fed.every((isHealthy, block) => within[block] >= isHealthy);
  };
  let visits = MOST_VISITS;
  // The last switch at the edge of the tree either joins it or is barred.
  const grow = (given: readonly Hung[]): void => {
    const edge = given.filter(({ block }) => !fed[block]);
    const next = edge.pop();
    if (!next) return void states.push(blocks.feeding(closed));
    visits -= switches.length + closed.length / 20;
    if (states.length > most || visits < 0) return;
    fed[next.block] = closed[next.by] = 1;
    grow([...edge, ...hungOn(next.block)]);
    fed[next.block] = closed[next.by] = 0;
    barred[next.by] = 1;
    if (visits >= 0 && keepsHealthy()) grow(edge);
    barred[next.by] = 0;
  };
  // Each switch may cost a call on the stack.
  if (switches.length ** 2 > MOST_VISITS) return null;
  fed[SUPPLY] = 1;
  grow(hungOn(SUPPLY));
  return states.length > most || visits < 0 ? null : states;
}
