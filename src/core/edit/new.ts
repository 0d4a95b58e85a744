import { distance } from '../layout/geometry';
import type { Point } from '../layout/geometry';
import { busPositions } from '../layout/pin';
import { DisjointSets } from '../model/sets';
import { blankCase } from './blank';
import { BRANCH_DEFAULTS, BUS_DEFAULTS } from '../model/case';
import type { Branch, Bus, Case } from '../model/case';

/** One more than the highest id that is a plain number. */
function freeId(items: readonly { readonly id: string }[]): string {
  const taken = new Set(items.map(({ id }) => id));
  let next =
    1 + items.reduce((most, { id }) => (/^\d{1,9}$/.test(id) ? Math.max(most, Number(id)) : most), 0);
  while (taken.has(String(next))) next++;
  return String(next);
}

/** A bus without load, with the nominal voltage and the limits of the one drawn nearest. */
export function newBus(source: Case, at: Point): Bus {
  const gaps = busPositions(source).map((point) => distance(point, at));
  const {
    kv,
    vMinPu,
    vMaxPu,
    source: isSource,
  } = source.buses[gaps.indexOf(gaps.reduce((a, b) => Math.min(a, b)))];
  // A source's limits are often both the voltage that it holds.
  return { ...BUS_DEFAULTS, id: freeId(source.buses), kv, ...(isSource ? {} : { vMinPu, vMaxPu }) };
}

/** A line with the last branch's impedance. One that would close a loop starts open, as a tie. */
export function newBranch(source: Case, from: string, to: string): Branch {
  const { buses, branches } = source;
  const index = new Map(buses.map(({ id }, i) => [id, i]));
  const at = (id: string): number => index.get(id) ?? 0;
  const sets = new DisjointSets(buses.length + 1);
  buses.forEach((bus, i) => bus.source && sets.join(i, buses.length));
  for (const branch of branches) if (branch.closed) sets.join(at(branch.from), at(branch.to));
  const { rOhm, xOhm } = branches.at(-1) ?? blankCase().branches[0];
  const closed = sets.find(at(from)) !== sets.find(at(to));
  return {
    ...BRANCH_DEFAULTS,
    id: freeId([...branches, ...(source.outOfService ?? [])]),
    from,
    to,
    rOhm,
    xOhm,
    closed,
  };
}
