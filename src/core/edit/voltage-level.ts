import type { Branch, Case } from '../model/case';
import { DisjointSets } from '../model/sets';
import { lineTest } from '../model/switchable';

/** The buses named, and all of the same nominal voltage that lines join to them, whether open or closed. */
export function voltageLevel(source: Case, ids: readonly string[]): string[] {
  const { buses, branches, outOfService = [] } = source;
  const index = new Map(buses.map(({ id }, at) => [id, at]));
  const sets = new DisjointSets(buses.length);
  for (const { from, to } of [...branches, ...outOfService].filter(lineTest(source))) {
    const [one, other] = [index.get(from), index.get(to)];
    if (one !== undefined && other !== undefined && buses[one].kv === buses[other].kv) sets.join(one, other);
  }
  const roots = new Set(ids.flatMap((id) => index.get(id) ?? []).map((at) => sets.find(at)));
  return buses.filter((_, at) => roots.has(sets.find(at))).map(({ id }) => id);
}

/** Gives whole voltage levels a nominal voltage. Every line stays a line, and every transformer a transformer. */
export function withNominalKv(source: Case, ids: readonly string[], kv: number): Case {
  const level = new Set(voltageLevel(source, ids));
  const next = { ...source, buses: source.buses.map((bus) => (level.has(bus.id) ? { ...bus, kv } : bus)) };
  const [was, is] = [lineTest(source), lineTest(next)];
  const kept = (branch: Branch): Branch =>
    was(branch) === is(branch) ? branch : { ...branch, line: was(branch) };
  return {
    ...next,
    branches: source.branches.map(kept),
    ...(source.outOfService && { outOfService: source.outOfService.map(kept) }),
  };
}
