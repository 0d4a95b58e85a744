import type { Allowed } from '../sections/modes';
import type { Modes } from '../sections/modes';

/** A binary nearer than this to 0 or 1 is whole. */
const WHOLE = 1e-5;

/**
 * The question "does this section's power from a stop before mode `at`?". Side 0 keeps the section's modes
 * before `at`, and side 1 the rest; `share` is the weight that the relaxation has on side 0.
 */
export interface Dichotomy {
  readonly at: number;
  readonly share: number;
}

export type Side = 0 | 1;
export const SIDES: readonly Side[] = [0, 1];

/** One dichotomy between each two modes that share a section's weight. */
export function dichotomiesOf({ choices }: Modes, y: Float64Array): Dichotomy[] {
  const dichotomies: Dichotomy[] = [];
  for (const { first, end } of choices) {
    let [share, previous] = [0, -1];
    for (let m = first; m < end; m++) {
      if (y[m] < WHOLE) continue;
      if (previous >= 0) dichotomies.push({ at: Math.ceil((previous + m) / 2), share });
      share += y[m];
      previous = m;
    }
  }
  return dichotomies;
}

/** For a node whose relaxation gives no guidance: halves the first section that still has a choice. */
export function anyDichotomy({ choices }: Modes, allowed: Allowed): Dichotomy | null {
  for (const { first, end } of choices) {
    const left = [...allowed.subarray(first, end).keys()].filter((k) => allowed[first + k]);
    if (left.length > 1) return { at: first + left[left.length >> 1], share: 0.5 };
  }
  return null;
}

export function narrow({ all }: Modes, allowed: Allowed, { at }: Dichotomy, side: Side): Allowed {
  const { first, end } = all[at].section;
  return side === 0 ? allowed.slice().fill(0, at, end) : allowed.slice().fill(0, first, at);
}

/** What taking each side of each dichotomy has done to the bound so far, for each unit of weight that it moved. */
export class PseudoCosts {
  private readonly modes: Modes;
  private readonly sums: Float64Array;
  private readonly counts: Float64Array;
  private readonly overall = { sum: 0, count: 0 };

  constructor(modes: Modes) {
    this.modes = modes;
    this.sums = new Float64Array(2 * modes.all.length);
    this.counts = this.sums.slice();
  }

  learn(dichotomy: Dichotomy, side: Side, gainKw: number): void {
    const rate = Math.max(0, gainKw) / Math.max(0.02, moved(dichotomy, side));
    this.sums[2 * dichotomy.at + side] += rate;
    this.counts[2 * dichotomy.at + side]++;
    this.overall.sum += rate;
    this.overall.count++;
  }

  /** How often the less tried side has been tried. */
  trials({ at }: Dichotomy): number {
    return Math.min(this.counts[2 * at], this.counts[2 * at + 1]);
  }

  /** An untried dichotomy is taken to be like the others of its section, or else like all. */
  gainKw(dichotomy: Dichotomy, side: Side): number {
    const { first, end } = this.modes.all[dichotomy.at].section;
    let [sum, count] = [this.sums[2 * dichotomy.at + side], this.counts[2 * dichotomy.at + side]];
    if (count === 0) {
      for (let m = first; m < end; m++)
        [sum, count] = [sum + this.sums[2 * m + side], count + this.counts[2 * m + side]];
    }
    if (count === 0) ({ sum, count } = this.overall);
    return (count === 0 ? 1 : sum / count) * moved(dichotomy, side);
  }
}

function moved({ share }: Dichotomy, side: Side): number {
  return side === 0 ? 1 - share : share;
}
