/** Each bus's base voltage: as in OpenDSS, the listed one that is nearest to its voltage without load. */
import type { Circuit, CircuitLoad } from '../../../model/circuit';
import type { Link } from './branches';
import { NoLoad } from './no-load';
import { isPhase, NodePlaces } from './nodes';

export interface HeldVoltage {
  readonly pu: number;
  readonly angleDeg: number;
}

interface BaseRules {
  /** Absent where the file never calculates its bases. Each bus then has its nominal voltage. */
  readonly listedKv: readonly number[] | undefined;
  readonly busKv: ReadonlyMap<string, number>;
  /** By source. */
  readonly held: ReadonlyMap<string, HeldVoltage>;
}

export interface BusBases {
  /** Every bus of the circuit, sources first, with its base between phases. */
  readonly kv: ReadonlyMap<string, number>;
  /** The buses whose base is far from their voltage. */
  readonly far: readonly string[];
  /** The loads with a phase that no source reaches today. */
  readonly unsupplied: readonly CircuitLoad[];
}

const ROOT_3 = Math.sqrt(3);
const FAR = 0.25;

export function voltageBases(circuit: Circuit, links: readonly Link[], rules: BaseRules): BusBases {
  const listed = rules.listedKv?.filter((kv) => kv > 0) ?? [];
  const open = new Set(links.filter((link) => !link.closed).map((link) => link.id));
  const places = new NodePlaces(circuit, open);
  const network = new NoLoad(places);
  feedToday(network, circuit, open, listed.length > 0 ? rules.held : undefined);
  const unsupplied = circuit.loads.filter(({ terminal: { bus, nodes } }) =>
    nodes.some((node) => isPhase(node) && !network.isLive(places.at(bus, node))),
  );
  feedTheRest(network, places, circuit, open);
  const highest = network.highest();
  const [kv, far] = [new Map<string, number>(), [] as string[]];
  for (const [bus, at] of places.buses) {
    const found = ROOT_3 * highest[at];
    const base = rules.busKv.get(bus) ?? nearest(listed, found) ?? circuit.sources[0].kv;
    kv.set(bus, base);
    if (found > 0 && Math.abs(1 - found / base) > FAR) far.push(bus);
  }
  return { kv, far, unsupplied };
}

function nearest(listed: readonly number[], kv: number): number | undefined {
  if (listed.length === 0) return kv > 1e-9 && kv < 1e9 ? Number(kv.toPrecision(4)) : undefined;
  return listed.reduce((best, base) => (Math.abs(1 - kv / base) < Math.abs(1 - kv / best) ? base : best));
}

/** Without `held`, sources and taps are at their nominal values. */
function feedToday(
  network: NoLoad,
  circuit: Circuit,
  open: ReadonlySet<string>,
  held?: BaseRules['held'],
): void {
  for (const each of circuit.transformers)
    if (!open.has(each.id)) network.transform(each, held !== undefined);
  for (const { id, terminal, kv } of circuit.sources) {
    const phases = terminal.nodes.length;
    const toGround = phases === 1 ? kv : kv / (2 * Math.sin(Math.PI / phases));
    network.energise(terminal, phases, toGround * (held?.get(id)?.pu ?? 1));
  }
}

/** What lies behind open switches gets the voltage that it would have, and an island that of its own ratings. */
function feedTheRest(network: NoLoad, places: NodePlaces, circuit: Circuit, open: ReadonlySet<string>): void {
  const { lines, reactors, capacitors, transformers, loads, generators } = circuit;
  for (const { branch, from, to, openConductors } of lines)
    if (openConductors || open.has(branch ?? '')) network.join(from, to);
  for (const { branch, from, to } of [...reactors, ...capacitors])
    if (open.has(branch ?? '')) network.join(from, to);
  for (const each of transformers) if (open.has(each.id)) network.transform(each, false);
  network.spread();
  const rated = transformers.map(({ phases, windings: [{ terminal, kv }] }) => ({ terminal, phases, kv }));
  for (const { terminal, phases, kv } of [...rated, ...loads, ...generators]) {
    if ([1, 2, 3].some((node) => network.isLive(places.at(terminal.bus, node)))) continue;
    const isBetweenPhases = phases > 1 || terminal.nodes.every(isPhase);
    network.energise(terminal, phases, isBetweenPhases ? kv / ROOT_3 : kv);
  }
}
