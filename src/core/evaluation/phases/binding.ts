import type { Branch } from '../../model/case';
import type { Network } from '../../model/network';

/** Nominal voltages within this share of each other are one level. */
const SAME_LEVEL = 0.01;

/** In a case without a switch, limits bind above this. */
const LOW_VOLTAGE_KV = 1;

/** By bus: 1 if its voltage level has switches, so that limits bind there. Elsewhere voltages and currents are only reported. */
export function bindingBuses({ case: { buses, branches }, from, isSource }: Network): Uint8Array {
  const switched = new Set(branches.flatMap(({ switchable }, e) => (switchable ? [buses[from[e]].kv] : [])));
  const all = [...new Set(buses.filter((_, i) => !isSource[i]).map(({ kv }) => kv))];
  const medium = all.filter((kv) => kv > LOW_VOLTAGE_KV);
  const levels = [[...switched], medium, all].find(({ length }) => length > 0) ?? [];
  return Uint8Array.from(buses, ({ kv }) =>
    Number(levels.some((level) => Math.abs(kv - level) <= SAME_LEVEL * level)),
  );
}

/** The rated branches whose ratings bind: those whose lower end is at such a level, which leaves out service transformers. */
export function bindingBranches(
  { case: { buses, branches }, from, to }: Network,
  binds: Uint8Array,
): number[] {
  const lowerEnd = (e: number): number => (buses[from[e]].kv < buses[to[e]].kv ? from[e] : to[e]);
  return [...branches.keys()].filter((e) => isRated(branches[e]) && binds[lowerEnd(e)]);
}

function isRated({ maxA, maxFromA, maxKva }: Branch): boolean {
  return (maxA ?? maxFromA ?? maxKva) !== undefined;
}
