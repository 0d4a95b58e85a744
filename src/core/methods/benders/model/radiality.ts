import { sumRow } from '../../../lp/solver';
import type { Row } from '../../../lp/solver';
import { DEVICE_KINDS } from '../../../model/devices';
import { isSwitched } from '../../../model/decision';
import { rowOf, valueOfTerms } from '../../../lp/linear';
import { nearestSwitchings } from '../../../topology/freedom';
import { mayBeDark, modesOf } from '../sections/modes';
import { deadEndRows, spareRows, sumOf } from './spare-rows';
import type { Problem } from '../../../run/problem';
import type { Modes } from '../sections/modes';
import type { Stretch } from '../sections/modes';

/** Each section is in one mode, each junction is fed once unless it is a source or stays dark, and few enough switches move and devices are placed. */
export function modeRows(modes: Modes, problem: Problem): Row[] {
  const { network, choices, feeders } = modes;
  const rows = [
    ...choices.map((section) => sumRow(modesOf(section), 1, 1)),
    ...[...feeders].map(([j, columns]) => sumRow(columns, mayBeDark(modes, j) ? 0 : 1, 1)),
    ...spareRows(modes),
  ];
  for (const kind of DEVICE_KINDS) {
    const placed = network.sites.flatMap((site, k) => (site.kind === kind ? [modes.placed(k)] : []));
    if (placed.length > 0) rows.push(sumRow(placed, -Infinity, problem.mostPlaced[kind]));
  }
  return problem.maxSwitchings === Infinity ? rows : [...rows, switchingRow(modes, problem.maxSwitchings)];
}

/** Between plain trees switchings come in pairs, so a cap that allows half a pair more is rounded down. */
function switchingRow({ network, space, all, reduction }: Modes, cap: number): Row {
  const values = all.map(
    ({ section, branch, parted }) =>
      section.branches.filter((e) => isSwitched(network, e, Number(e !== branch), parted)).length,
  );
  const always = reduction.laterals.flat().filter((e) => !network.today[e]).length;
  const odd = space.isPlain ? Math.abs(cap - nearestSwitchings(space).length) % 2 : 0;
  const columns = [...all.keys()].filter((m) => values[m] > 0);
  return { columns, values: columns.map((m) => values[m]), lower: -Infinity, upper: cap - odd - always };
}

/**
 * Without load, or with generation, a ring of junctions can feed itself. This follows each junction's main feeder
 * back, and for every ring found returns "some mode must feed it from outside", if the point breaks that. It also
 * returns the rows against ties that lead nowhere.
 */
export function islandRows(modes: Modes, y: Float64Array): Row[] {
  const { all, space } = modes;
  const main = new Map<number, number>();
  for (const [m, { feeds }] of all.entries())
    if (feeds >= 0 && y[m] > (y[main.get(feeds) ?? -1] ?? 0)) main.set(feeds, m);
  const above = (j: number): number => all[main.get(j) ?? -1]?.sends ?? -1;

  const rows = space.darkens ? deadEndRows(modes, y, main) : [];
  const reachedFrom = new Map<number, number>();
  for (const start of main.keys()) {
    let j = start;
    for (; j >= 0 && !reachedFrom.has(j); j = above(j)) reachedFrom.set(j, start);
    if (j < 0 || reachedFrom.get(j) !== start) continue;
    const ring = new Set<number>();
    for (; j >= 0 && !ring.has(j); j = above(j)) ring.add(j);
    if (j < 0) continue;
    const entering = [...all.keys()].filter((m) => ring.has(all[m].feeds) && !ring.has(all[m].sends));
    // A ring of spare junctions needs feeding only as far as one of them is fed.
    const isOptional = [...ring].every((member) => mayBeDark(modes, member));
    const own = isOptional ? [...all.keys()].filter((m) => all[m].feeds === j) : [];
    const [terms, least] = [[...sumOf(entering, 1), ...sumOf(own, -1)], isOptional ? 0 : 1];
    if (valueOfTerms(terms, y) < least - 0.01) rows.push(rowOf(terms, least, Infinity, 1));
  }
  return rows;
}

/** Rules out every topology that has an open point in each of the stretches. */
export function exclusionRow(stretches: readonly Stretch[]): Row {
  const columns = stretches.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, k) => first + k),
  );
  return sumRow(columns, -Infinity, stretches.length - 1);
}
