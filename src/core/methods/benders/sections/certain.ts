import { mayBeDark, modesOf } from './modes';
import type { Allowed, Modes } from './modes';

/**
 * Takes from a node the modes that its certain ones rule out. A mode is certain if it is the last of its section, or the
 * last that can feed its junction.
 */
export function dropRivals(modes: Modes, allowed: Allowed): void {
  const groups = [
    ...modes.sections.map(modesOf),
    ...[...modes.feeders].flatMap(([j, feeders]) => (mayBeDark(modes, j) ? [] : [feeders])),
  ];
  const done = new Set<number>();
  for (let before = -1; done.size > before;) {
    before = done.size;
    for (const group of groups) {
      const left = group.filter((m) => allowed[m]);
      if (left.length !== 1 || done.has(left[0])) continue;
      done.add(left[0]);
      for (const rival of rivalsOf(modes, left[0])) allowed[rival] = 0;
    }
  }
}

/** The modes that cannot be on together with one: the others of its section, and those that feed the same junction. */
export function rivalsOf({ all, feeders }: Modes, m: number): number[] {
  return [...modesOf(all[m].section), ...(feeders.get(all[m].feeds) ?? [])].filter((other) => other !== m);
}

/** The sources, and the junctions that are reached from them through feeding modes that pass a test. */
export function reachedThrough(
  { all, feeders, network }: Modes,
  passes: (m: number) => boolean,
): Set<number> {
  const feeds = [...feeders.values()].flat().filter(passes);
  const reached = new Set<number>(network.sources);
  for (let before = 0; reached.size > before;) {
    before = reached.size;
    for (const m of feeds) if (reached.has(all[m].sends)) reached.add(all[m].feeds);
  }
  return reached;
}
