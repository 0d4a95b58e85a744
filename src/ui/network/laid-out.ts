import type { DrawnCase } from '../../core/layout/drawn';
import type { Layout } from '../../core/layout/geometry';
import { layOut, layoutKey } from '../../core/layout/layout';

interface LaidOut {
  readonly source: DrawnCase;
  readonly layout: Layout;
}

/** One for each layout of a case, so that going to and fro between them is quick. */
const KEPT = 3;
const SINGLE_LINE = { key: layoutKey, layOut };

const asked = new WeakMap<DrawnCase, LaidOut>();
let latest: readonly { key: string; made: LaidOut }[] = [];

/** The same object for as long as the drawing is the same, so that editing a load keeps the view. */
export function laidOut(source: DrawnCase): LaidOut {
  const known = asked.get(source);
  if (known) return known;
  const arrangement = source.arrangement ?? SINGLE_LINE;
  const key = arrangement.key(source);
  const made = latest.find((one) => one.key === key)?.made ?? { source, layout: arrangement.layOut(source) };
  latest = [{ key, made }, ...latest.filter((one) => one.made !== made)].slice(0, KEPT);
  asked.set(source, made);
  return made;
}
