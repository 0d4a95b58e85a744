import { sumRow } from '../../../lp/solver';
import type { Row } from '../../../lp/solver';
import { DEVICE_KINDS } from '../../../model/devices';
import { mostOpenings } from '../../../run/problem';
import type { Problem } from '../../../run/problem';
import type { Modes } from './modes';
import type { Stretch } from '../cuts/widen';

/** Each section is in one mode, each junction but a source is fed once, and few enough switches move and devices are placed. */
export function modeRows(modes: Modes, problem: Problem): Row[] {
  const { network, all, choices, reduction } = modes;
  const feeders = new Map(
    reduction.junctions.filter((j) => !network.isSource[j]).map((j): [number, number[]] => [j, []]),
  );
  for (const [m, mode] of all.entries()) feeders.get(mode.feeds)?.push(m);
  const rows = [
    ...choices.map(({ first, end }) => Array.from({ length: end - first }, (_, k) => first + k)),
    ...feeders.values(),
  ].map((columns) => sumRow(columns, 1, 1));
  for (const kind of DEVICE_KINDS) {
    const placed = network.sites.flatMap((site, k) => (site.kind === kind ? [modes.placed(k)] : []));
    if (placed.length > 0) rows.push(sumRow(placed, -Infinity, problem.mostPlaced[kind]));
  }
  if (problem.maxSwitchings === Infinity) return rows;
  const openings = [...all.keys()].filter((m) => network.today[all[m].branch] === 1);
  return [...rows, sumRow(openings, -Infinity, mostOpenings(problem))];
}

/**
 * Without load, or with generation, a ring of junctions can feed itself. This follows each junction's main feeder
 * back, and for every ring found returns "some mode must feed it from outside", if the point breaks that.
 */
export function islandRows({ all }: Modes, y: Float64Array): Row[] {
  const main = new Map<number, number>();
  for (const [m, { feeds }] of all.entries())
    if (feeds >= 0 && y[m] > (y[main.get(feeds) ?? -1] ?? 0)) main.set(feeds, m);
  const above = (j: number): number => all[main.get(j) ?? -1]?.sends ?? -1;

  const rows: Row[] = [];
  const reachedFrom = new Map<number, number>();
  for (const start of main.keys()) {
    let j = start;
    for (; j >= 0 && !reachedFrom.has(j); j = above(j)) reachedFrom.set(j, start);
    if (j < 0 || reachedFrom.get(j) !== start) continue;
    const ring = new Set<number>();
    for (; j >= 0 && !ring.has(j); j = above(j)) ring.add(j);
    if (j < 0) continue;
    const entering = [...all.keys()].filter((m) => ring.has(all[m].feeds) && !ring.has(all[m].sends));
    if (entering.reduce((sum, m) => sum + y[m], 0) < 0.99) rows.push(sumRow(entering, 1, Infinity));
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
