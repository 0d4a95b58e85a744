import type { Case } from '../model/case';

/** Reads ids and ranges, such as `2-18, 23` or `2-18; 23`. A range takes the buses between its ends in the case's order. */
export function readBuses(source: Case, typed: string): { buses: string[]; unknown: string[] } {
  const ids = source.buses.map(({ id }) => id);
  const placeOf = new Map(ids.map((id, place) => [id, place]));

  function expand(item: string): string[] | null {
    if (placeOf.has(item)) return [item];
    for (const { index } of item.matchAll(/[-–]/g)) {
      const [from, to] = [item.slice(0, index), item.slice(index + 1)].map((end) => placeOf.get(end.trim()));
      if (from !== undefined && to !== undefined)
        return ids.slice(Math.min(from, to), Math.max(from, to) + 1);
    }
    return null;
  }

  const items = typed
    .split(',')
    .map((item) => item.trim())
    .flatMap((item) => (expand(item) ? [item] : item.split(/\s*;\s*/)))
    .flatMap((item) => (expand(item) ? [item] : item.split(/\s+/)))
    .filter((item) => item !== '');
  return {
    buses: [...new Set(items.flatMap((item) => expand(item) ?? []))],
    unknown: items.filter((item) => !expand(item)),
  };
}

/** The scenarios that a maker would have named: the prefix, then a number. */
export function setNamed(source: Case, prefix: string): string[] {
  return source.scenarios
    .map(({ name }) => name)
    .filter((name) => name.startsWith(prefix) && /^\d+$/.test(name.slice(prefix.length)));
}
