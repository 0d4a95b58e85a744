import { POWER_FIELDS } from './case';
import type { Branch, Case } from './case';
import { DisjointSets } from './sets';

/** By bus: whether it has load, generation, a shunt or reactive dispatch in any scenario. */
export function loadedBuses({ buses, scenarios }: Case): boolean[] {
  const changed = new Set<string>();
  for (const { changes } of scenarios) {
    for (const change of changes) if (POWER_FIELDS.some((field) => change[field])) changed.add(change.bus);
  }
  return buses.map(
    (bus) =>
      changed.has(bus.id) ||
      POWER_FIELDS.some((field) => bus[field]) ||
      Boolean(bus.shuntKw || bus.shuntKvar) ||
      (!bus.source && Boolean(bus.qMinKvar || bus.qMaxKvar)),
  );
}

/** By bus: whether some of the branches join it to a source. Branches to unknown buses are passed over. */
export function joinedBuses({ buses }: Case, branches: readonly Branch[]): boolean[] {
  const index = new Map(buses.map((bus, i) => [bus.id, i]));
  const supply = buses.length;
  const sets = new DisjointSets(supply + 1);
  for (const [i, bus] of buses.entries()) if (bus.source) sets.join(supply, i);
  for (const branch of branches) {
    const [from, to] = [index.get(branch.from), index.get(branch.to)];
    if (from !== undefined && to !== undefined) sets.join(from, to);
  }
  return buses.map((_, i) => sets.find(i) === sets.find(supply));
}

/** By bus: whether it is a source without a branch. A case's only bus is not counted as one. */
export function loneSources({ buses, branches }: Case): boolean[] {
  const ends = new Set(branches.flatMap(({ from, to }) => [from, to]));
  return buses.map((bus) => bus.source && buses.length > 1 && !ends.has(bus.id));
}

/** By bus: whether it is unloaded and no branch can ever link it to anything that matters. */
export function leftOutMask(source: Case): boolean[] {
  const [loaded, joined, lone] = [
    loadedBuses(source),
    joinedBuses(source, source.branches),
    loneSources(source),
  ];
  // A calculation needs one source, even if it feeds nothing.
  const hasOther = source.buses.some((bus, i) => bus.source && !lone[i]);
  return loaded.map((isLoaded, i) => !isLoaded && (lone[i] ? hasOther : !joined[i]));
}

/** The buses that stay in a case and are left out of every calculation. */
export function leftOutBuses(source: Case): string[] {
  const mask = leftOutMask(source);
  return source.buses.filter((_, i) => mask[i]).map((bus) => bus.id);
}

/** By bus: whether it is spare, that is, unloaded and unfed today. A spare bus is fed only as a path to others. With phases it may have loads, which are then without supply. */
export function spareMask(source: Case): boolean[] {
  const fed = joinedBuses(
    source,
    source.branches.filter((branch) => branch.closed),
  );
  const leftOut = leftOutMask(source);
  return loadedBuses(source).map(
    (isLoaded, i) => leftOut[i] || (!fed[i] && (!isLoaded || source.circuit !== undefined)),
  );
}
