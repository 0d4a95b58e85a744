import { busSets } from '../../../topology/sets';
import { mayBeDark, modesOf } from '../sections/modes';
import type { Allowed, Modes } from '../sections/modes';

/** With more sections that may be either open or closed, a node is taken to be too large without counting. */
const MOST_UNDECIDED = 40;

/** A section or a site in a node: its modes that feed nothing, and whether it may feed. */
interface NodeChoice {
  readonly a: number;
  readonly b: number;
  readonly idle: readonly number[];
  readonly feeds: boolean;
}

/**
 * Every topology in a node, as its modes that feed nothing. The list may also hold some that feed a section the other
 * way, or that are not radial for their spare buses. Null if there are more than `most`.
 */
export function listTopologies(modes: Modes, allowed: Allowed, most: number): number[][] | null {
  const choices = modes.choices.map((section): NodeChoice => {
    const left = modesOf(section).filter((m) => allowed[m]);
    const idle = left.filter((m) => modes.all[m].feeds < 0);
    return { a: section.a, b: section.b, idle, feeds: idle.length < left.length };
  });
  const undecided = choices.filter(({ idle, feeds }) => feeds && idle.length > 0);
  if (undecided.length > MOST_UNDECIDED) return null;
  const open = choices.filter(({ feeds }) => !feeds);
  const patterns: NodeChoice[][] = [];
  let count = 0;
  for (const opened of treesOf(
    modes,
    choices.filter(({ idle, feeds }) => feeds && idle.length === 0),
    undecided,
  )) {
    patterns.push([...open, ...opened]);
    count += patterns[patterns.length - 1].reduce((product, { idle }) => product * idle.length, 1);
    if (count > most || patterns.length > most) return null;
  }
  return patterns.flatMap((pattern) =>
    pattern.reduce<number[][]>(
      (heads, { idle }) => heads.flatMap((head) => idle.map((m) => [...head, m])),
      [[]],
    ),
  );
}

/** The ways to open some undecided sections so that the closed ones form no loop and reach every junction that needs it. */
function* treesOf(
  modes: Modes,
  closed: readonly NodeChoice[],
  undecided: readonly NodeChoice[],
): Generator<NodeChoice[], void> {
  const { network, reduction } = modes;
  const sets = busSets(network);
  if (!closed.every(({ a, b }) => sets.join(a, b))) return;
  // A section between two junctions that are already joined has to be open.
  const [forced, rest] = [true, false].map((joined) =>
    undecided.filter(({ a, b }) => (sets.find(a) === sets.find(b)) === joined),
  );
  for (const { a, b } of rest) sets.join(a, b);
  const supply = sets.find(network.sources[0]);
  if (reduction.junctions.some((j) => sets.find(j) !== supply && !mayBeDark(modes, j))) return;
  const [next, ...others] = rest;
  if (!next) return yield forced;
  for (const opened of treesOf(modes, [...closed, next], others)) yield [...forced, ...opened];
  for (const opened of treesOf(modes, closed, others)) yield [...forced, next, ...opened];
}
