import { reachedThrough } from '../sections/certain';
import type { Allowed, Modes } from '../sections/modes';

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

/** The dichotomy that has a feeding mode alone on one side. */
export function dichotomyAround({ all }: Modes, y: Float64Array, m: number): Dichotomy {
  return all[m].at < 0 ? { at: m + 1, share: y[m] } : { at: m, share: 1 - y[m] };
}

/**
 * The fractional feeding mode that carries most, of those that start where the way from a source is whole. Settling
 * these first, outwards from the sources, is what stops a relaxation from lifting its voltages.
 */
export function outwardDichotomy(modes: Modes, y: Float64Array, carried: Float64Array): Dichotomy | null {
  const settled = reachedThrough(modes, (m) => y[m] > 1 - WHOLE);
  const [heaviest] = [...modes.all.keys()]
    .filter((m) => settled.has(modes.all[m].sends) && y[m] >= WHOLE && y[m] <= 1 - WHOLE)
    .toSorted((a, b) => carried[b] - carried[a]);
  return heaviest === undefined ? null : dichotomyAround(modes, y, heaviest);
}
