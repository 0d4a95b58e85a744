import { sumRow } from '../../../lp/solver';
import type { Row } from '../../../lp/solver';
import { mayBeDark } from '../sections/modes';
import type { Modes } from '../sections/modes';
import { ABSENT } from './cuts';

/** A set of junctions must lack this much of its supply to be worth a row. */
const LEAST_SHORTFALL = 0.02;

/** One direction of a feeding mode, in the search for a largest flow. */
interface SupplyArc {
  readonly to: number;
  readonly mode: number;
  readonly sign: 1 | -1;
}

/**
 * Every set of junctions that holds a load and no source is entered by some feeding mode. This finds the sets for
 * which a fractional solution breaks that, as least cuts: each junction must be able to draw one unit from the
 * sources, through modes that carry no more than their y.
 */
export function supplyRows(modes: Modes, y: Float64Array): Row[] {
  const { all, network, reduction } = modes;
  const feeds = [...all.keys()].filter((m) => all[m].feeds >= 0);
  // The arcs run against the supply, from a junction towards the sources.
  const arcs = new Map(reduction.junctions.map((j): [number, SupplyArc[]] => [j, []]));
  for (const mode of feeds.filter((m) => y[m] > ABSENT)) {
    arcs.get(all[mode].feeds)?.push({ to: all[mode].sends, mode, sign: 1 });
    arcs.get(all[mode].sends)?.push({ to: all[mode].feeds, mode, sign: -1 });
  }
  const supplied = network.isSource.slice();
  const rows: Row[] = [];
  for (const j of reduction.junctions) {
    if (supplied[j] || mayBeDark(modes, j)) continue;
    const starved = starvedSet(arcs, y, supplied, j);
    // From here on it counts as a source: a set that holds it is either supplied, or much like the one just found.
    supplied[j] = 1;
    if (!starved) continue;
    const entering = feeds.filter((m) => starved.has(all[m].feeds) && !starved.has(all[m].sends));
    rows.push(sumRow(entering, 1, Infinity));
  }
  return rows;
}

/** The smallest of the sets around a junction that are worst supplied, or null if it can draw enough. */
function starvedSet(
  arcs: ReadonlyMap<number, readonly SupplyArc[]>,
  y: Float64Array,
  supplied: Uint8Array,
  junction: number,
): Set<number> | null {
  const carried = new Map<number, number>();
  const roomOf = ({ mode, sign }: SupplyArc): number =>
    (sign > 0 ? y[mode] : 0) - sign * (carried.get(mode) ?? 0);
  for (let lacking = 1; lacking > LEAST_SHORTFALL;) {
    const reached = new Map<number, { from: number; arc: SupplyArc } | null>([[junction, null]]);
    let end = -1;
    for (const from of reached.keys()) {
      if (supplied[from]) {
        end = from;
        break;
      }
      for (const arc of arcs.get(from) ?? [])
        if (!reached.has(arc.to) && roomOf(arc) > ABSENT) reached.set(arc.to, { from, arc });
    }
    if (end < 0) return new Set(reached.keys());
    const path: SupplyArc[] = [];
    for (let step = reached.get(end); step; step = reached.get(step.from)) path.push(step.arc);
    const amount = Math.min(lacking, ...path.map(roomOf));
    for (const { mode, sign } of path) carried.set(mode, (carried.get(mode) ?? 0) + sign * amount);
    lacking -= amount;
  }
  return null;
}
