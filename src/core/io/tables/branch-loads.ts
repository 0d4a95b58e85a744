import type { Fault } from '../../model/faults';
import type { Note } from '../../model/notes';
import { DisjointSets } from '../../model/sets';
import type { ImportOptions } from '../common/import-types';
import type { ReadTable } from './assemble';
import { CARRIED_COLUMNS } from './columns';
import { wholeId } from './ids';
import type { TableItem } from './rows';

const POWER_KEYS = Object.keys(CARRIED_COLUMNS).filter((key) => key !== 'kv');

function isLoaded(item: TableItem): boolean {
  return POWER_KEYS.some((key) => item[key]);
}

/** The buses that a table of branches names, in order of first mention, each with the index of that row. */
export function impliedBuses(
  { items }: ReadTable,
  { sources }: ImportOptions,
): { items: TableItem[]; indices: number[]; roots: string[] } {
  const first = new Map<string, { id: string; index: number }>();
  items.forEach(({ from, to }, index) => {
    for (const id of [String(from), String(to)])
      if (!first.has(wholeId(id))) first.set(wholeId(id), { id, index });
  });
  const closed = items.filter((item) => item.closed !== false && !item.open && !item.outOfService);
  const [senders, receivers] = ['from', 'to'].map(
    (end) => new Set(closed.map((item) => wholeId(String(item[end])))),
  );
  const buses = [...first.values()];
  const unfed = buses.filter(({ id }) => senders.has(wholeId(id)) && !receivers.has(wholeId(id)));
  const roots = sources?.length ? [] : (unfed.length > 0 ? unfed : buses.slice(0, 1)).map(({ id }) => id);
  const isRoot = new Set(roots);
  return {
    // A bus that no branch ends at has the voltage of the row that starts at it.
    items: buses.map(({ id, index }) => ({
      id,
      source: isRoot.has(id),
      ...(!receivers.has(wholeId(id)) && items[index].kv !== undefined && { kv: items[index].kv }),
    })),
    indices: buses.map(({ index }) => index),
    roots,
  };
}

/** Moves what branch rows say of their `to` buses to those buses. A value given twice is a fault. */
export function moveLoads(
  { table, mapping }: ReadTable,
  branches: readonly TableItem[],
  buses: readonly TableItem[],
): { faults: Fault[]; notes: Note[] } {
  const busOf = new Map(buses.map((bus) => [bus.id, bus]));
  const file = table.sheet.key;
  const faults: Fault[] = [];
  branches.forEach((branch, index) => {
    const bus = busOf.get(branch.to) ?? {};
    for (const [key, { header: field }] of Object.entries(CARRIED_COLUMNS)) {
      const value = branch[key];
      if (value === undefined || (value === 0 && key in bus) || (key === 'kv' && bus.kv === value)) continue;
      const place = { file, row: mapping.body[index].row, field };
      if (bus[key]) faults.push({ code: 'repeated-load', bus: String(branch.to), place });
      else bus[key] = value;
    }
  });
  const moved = branches.some(isLoaded);
  return { faults, notes: moved ? [{ kind: 'assumed', code: 'loads-at-to', place: { file } }] : [] };
}

/** The rows without a load that close a loop or join two sources, by index. Papers print the ties so, and last. */
export function impliedTies(branches: readonly TableItem[], buses: readonly TableItem[]): number[] {
  const indexOf = new Map(buses.map(({ id }, index) => [id, index]));
  const sets = new DisjointSets(buses.length);
  const source = buses.findIndex((bus) => bus.source);
  buses.forEach((bus, index) => bus.source && sets.join(source, index));
  const ties: number[] = [];
  for (const loaded of [true, false]) {
    branches.forEach((branch, index) => {
      if (isLoaded(branch) !== loaded || branch.outOfService) return;
      const [from, to] = [indexOf.get(branch.from) ?? 0, indexOf.get(branch.to) ?? 0];
      if (sets.find(from) !== sets.find(to)) sets.join(from, to);
      else if (!loaded) ties.push(index);
    });
  }
  return ties;
}
