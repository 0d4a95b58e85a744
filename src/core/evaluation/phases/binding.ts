import type { Branch, Case } from '../../model/case';
import { LOW_VOLTAGE_KV } from '../../model/circuit';
import type { Network } from '../../model/network';
import { DisjointSets } from '../../model/sets';

type Wiring = Pick<Network, 'case' | 'busIndex' | 'busCount' | 'from' | 'to' | 'isSource'>;

/** Nominal voltages within this share of each other are one level. */
const SAME_LEVEL = 0.01;

/** A winding's voltage differs from its bus's base by up to this factor, as a lone or centre-tapped one's does. */
const OFF_BASE = 2.5;

/** By bus: 1 if its voltage level has switches, so that limits bind there. Without any switch, those above low voltage bind. Elsewhere voltages and currents are only reported. */
export function bindingBuses(network: Wiring, isOffBase: (bus: number) => boolean): Uint8Array {
  const {
    case: { buses, branches },
    from,
    isSource,
  } = network;
  const switched = new Set(branches.flatMap(({ switchable }, e) => (switchable ? [buses[from[e]].kv] : [])));
  const all = [...new Set(buses.filter((_, i) => !isSource[i]).map(({ kv }) => kv))];
  const medium = all.filter((kv) => kv > LOW_VOLTAGE_KV);
  const levels = [[...switched], medium, all].find(({ length }) => length > 0) ?? [];
  return Uint8Array.from(buses, ({ kv }, i) =>
    Number(!isOffBase(i) && levels.some((level) => Math.abs(kv - level) <= SAME_LEVEL * level)),
  );
}

/**
 * A file that lists no base for some level has that level's buses take another's, so their per-unit voltages mean nothing.
 * They are told by the sources and windings that feed them.
 */
export function offBaseTest({
  case: { circuit, buses, branches },
  busIndex,
  busCount,
  from,
  to,
}: Wiring): (bus: number) => boolean {
  const levels = new DisjointSets(busCount);
  for (const [e, { line }] of branches.entries()) if (line !== false) levels.join(from[e], to[e]);
  const fits = new Map<number, boolean>();
  const feeds = circuit
    ? [...circuit.sources, ...circuit.transformers.flatMap(({ windings }) => windings)]
    : [];
  for (const { terminal, kv } of feeds) {
    const bus = busIndex.get(terminal.bus) ?? 0;
    const isNear = Math.abs(Math.log(kv / buses[bus].kv)) < Math.log(OFF_BASE);
    fits.set(levels.find(bus), isNear || fits.get(levels.find(bus)) === true);
  }
  return (bus) => fits.get(levels.find(bus)) === false;
}

/** The rated branches whose ratings bind: those whose lower end is at such a level, which leaves out service transformers. */
export function bindingBranches(
  { case: { buses, branches }, from, to }: Wiring,
  binds: Uint8Array,
): number[] {
  const lowerEnd = (e: number): number => (buses[from[e]].kv < buses[to[e]].kv ? from[e] : to[e]);
  return [...branches.keys()].filter((e) => isRated(branches[e]) && binds[lowerEnd(e)]);
}

export function isRated({ maxA, maxFromA, maxKva }: Branch): boolean {
  return (maxA ?? maxFromA ?? maxKva) !== undefined;
}

const known = new WeakMap<Case, { readonly buses: Uint8Array; readonly branches: ReadonlySet<number> }>();

/** `bindingBuses` and `bindingBranches` for a case that has not been compiled. */
export function bindingItems(source: Case): {
  readonly buses: Uint8Array;
  readonly branches: ReadonlySet<number>;
} {
  let items = known.get(source);
  if (items) return items;
  const busIndex = new Map(source.buses.map(({ id }, i) => [id, i]));
  const [from, to] = (['from', 'to'] as const).map((end) =>
    Int32Array.from(source.branches, (branch) => busIndex.get(branch[end]) ?? 0),
  );
  const isSource = Uint8Array.from(source.buses, (bus) => Number(bus.source));
  const wiring = { case: source, busIndex, busCount: source.buses.length, from, to, isSource };
  const buses = bindingBuses(wiring, offBaseTest(wiring));
  known.set(source, (items = { buses, branches: new Set(bindingBranches(wiring, buses)) }));
  return items;
}
