import { PARTINGS } from './case';
import type { Closed, Network } from './network';

/** The codes in `Decision.parted`, which are the places in `PARTINGS`. */
export const PARTED = { both: 0, from: 1, to: 2 } as const satisfies Record<
  (typeof PARTINGS)[number],
  number
>;

/** All that a run chooses. Its arrays may be shared with other decisions, so copy one to change it. */
export interface Decision {
  readonly closed: Closed;
  /** By branch: where it is parted if it is open. */
  readonly parted: Uint8Array;
  /** By site: 1 where a device is placed. */
  readonly placed: Uint8Array;
}

/** A switch state with every open branch parted as usual, and no device. The default is today's state. */
export function decisionOf(network: Network, closed: Closed = network.today): Decision {
  return { closed, parted: network.parted, placed: new Uint8Array(network.sites.length) };
}

export function copyOf({ closed, parted, placed }: Decision): Decision {
  return { closed: closed.slice(), parted: parted.slice(), placed: placed.slice() };
}

/** Equal for equal decisions, and for no others. */
export function keyOf({ closed, parted, placed }: Decision): string {
  let key = placed.join('');
  for (let e = 0; e < closed.length; e++) if (!closed[e]) key += `,${PARTINGS.length * e + parted[e]}`;
  return key;
}

/** An order that tells any two decisions apart: the one that opens an earlier branch comes first, and then the one with fewer devices. */
export function compareDecisions(a: Decision, b: Decision): number {
  for (let e = 0; e < a.closed.length; e++) {
    const difference = a.closed[e] - b.closed[e] || (a.closed[e] ? 0 : a.parted[e] - b.parted[e]);
    if (difference !== 0) return difference;
  }
  const site = a.placed.findIndex((placed, k) => placed !== b.placed[k]);
  const more = a.placed.reduce((sum, placed, k) => sum + placed - b.placed[k], 0);
  return more || (site < 0 ? 0 : b.placed[site] - a.placed[site]);
}

/** Whether a branch differs from today's state. It is one switching, however many of its switches move. */
export function isSwitched(network: Network, e: number, closed: number, parted: number): boolean {
  return closed !== network.today[e] || (!closed && parted !== network.parted[e]);
}

export function switchingsOf(network: Network, { closed, parted }: Decision): number {
  let count = 0;
  for (let e = 0; e < closed.length; e++) if (isSwitched(network, e, closed[e], parted[e])) count++;
  return count;
}

/** Orders decisions that cost the same: fewer switchings first, and then fewer switches. */
export function disturbanceOf(network: Network, { closed, parted }: Decision): number {
  const openEnds = (isClosed: number, code: number): number =>
    isClosed ? 0 : code || PARTED.from | PARTED.to;
  let sum = 0;
  for (let e = 0; e < closed.length; e++) {
    const moved = openEnds(closed[e], parted[e]) ^ openEnds(network.today[e], network.parted[e]);
    if (moved === 0) continue;
    const movesTwo = moved === (PARTED.from | PARTED.to) && network.case.branches[e].openEnd === 'any';
    sum += 1 + (movesTwo ? 1 / (closed.length + 1) : 0);
  }
  return sum;
}
