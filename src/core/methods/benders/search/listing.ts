import { busSets } from '../../../topology/sets';
import type { Modes } from '../sections/modes';
import type { Allowed } from '../sections/modes';

/** Every subset of the sections that may be either open or closed is tried. */
const MOST_UNDECIDED = 10;

/**
 * The open modes of every radial topology in a node, and perhaps of some that feed a section the other way.
 * Null if there are more than `most`, or devices to place or spare buses to feed as well.
 */
export function listTopologies(modes: Modes, allowed: Allowed, most: number): number[][] | null {
  const choices = modes.sections.map(({ a, b, first, end }) => {
    const left = [...allowed.subarray(first, end).keys()].map((k) => first + k).filter((m) => allowed[m]);
    const opens = left.filter((m) => modes.all[m].branch >= 0);
    return { a, b, opens, closes: opens.length < left.length };
  });
  const undecided = choices.filter(({ opens, closes }) => closes && opens.length > 0);
  if (undecided.length > MOST_UNDECIDED || modes.network.sites.length > 0 || modes.space.darkens) return null;

  const fed =
    modes.reduction.junctions.filter((j) => modes.space.reachable[j]).length - modes.network.sources.length;
  const patterns: number[][][] = [];
  let count = 0;
  for (let subset = 0; subset < 2 ** undecided.length; subset++) {
    const opened = new Set(undecided.filter((_, k) => (subset >> k) & 1));
    const closed = choices.filter((choice) => choice.closes && !opened.has(choice));
    if (closed.length !== fed) continue;
    const sets = busSets(modes.network);
    if (!closed.every(({ a, b }) => sets.join(a, b))) continue;
    const pattern = choices
      .filter((choice) => !choice.closes || opened.has(choice))
      .map(({ opens }) => opens);
    count += pattern.reduce((product, opens) => product * opens.length, 1);
    if (count > most) return null;
    patterns.push(pattern);
  }
  return patterns.flatMap((pattern) =>
    pattern.reduce<number[][]>(
      (heads, opens) => heads.flatMap((head) => opens.map((m) => [...head, m])),
      [[]],
    ),
  );
}
