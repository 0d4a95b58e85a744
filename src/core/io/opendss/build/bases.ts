/** Each bus's base voltage. OpenDSS solves the circuit without load and takes the nearest base; this carries the sources' voltages outwards instead. */
import type { Circuit, CircuitTerminal, CircuitTransformer, Winding } from '../../../model/circuit';
import { magnitude, plus, times, ZERO } from '../../../model/complex';
import type { Complex } from '../../../model/complex';
import { phaseKv } from '../classes/object';
import type { Link } from './branches';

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

const ROOT_3 = Math.sqrt(3);
/** From a voltage between two phases to that of the first to ground. */
const TO_GROUND: Complex = [0.5, -0.5 / ROOT_3];
/** A base further than this from the bus's voltage without load is noted. */
const FAR = 0.25;

/** Carries voltages to the nodes of an element that have none yet. */
type Carrier = () => void;

class NoLoad {
  /** By bus, in the order met: kV to ground by node. */
  readonly volts = new Map<string, Map<number, Complex>>();
  private readonly carriers = new Map<string, Carrier[]>();
  private readonly waiting: string[] = [];

  add({ bus }: CircuitTerminal): void {
    if (!this.volts.has(bus)) this.volts.set(bus, new Map());
  }

  attach(terminals: readonly CircuitTerminal[], carrier: Carrier): void {
    for (const { bus } of terminals) {
      if (!this.carriers.get(bus)?.push(carrier)) this.carriers.set(bus, [carrier]);
      if (this.volts.get(bus)?.size) this.waiting.push(bus);
    }
  }

  at(bus: string, node: number): Complex | undefined {
    return this.volts.get(bus)?.get(node);
  }

  give(bus: string, node: number, voltage: Complex | undefined): void {
    const nodes = this.volts.get(bus);
    if (!voltage || !nodes || node === 0 || nodes.has(node)) return;
    nodes.set(node, voltage);
    if (this.waiting.at(-1) !== bus) this.waiting.push(bus);
  }

  /** Balanced, from `kv` between phases. */
  energise({ bus, nodes }: CircuitTerminal, phases: number, kvToGround: number): void {
    for (const [k, node] of nodes.slice(0, phases).entries()) {
      const angle = (-2 * Math.PI * k) / Math.max(phases, 2);
      this.give(bus, node, [kvToGround * Math.cos(angle), kvToGround * Math.sin(angle)]);
    }
    this.spread();
  }

  spread(): void {
    for (const bus of this.waiting) for (const carry of this.carriers.get(bus) ?? []) carry();
    this.waiting.length = 0;
  }

  join(from: CircuitTerminal, to: CircuitTerminal): void {
    this.attach([from, to], () => {
      for (let k = 0; k < from.nodes.length; k++) {
        this.give(to.bus, to.nodes[k], this.at(from.bus, from.nodes[k]));
        this.give(from.bus, from.nodes[k], this.at(to.bus, to.nodes[k]));
      }
    });
  }

  transform({ phases, windings }: CircuitTransformer, withTaps: boolean): void {
    const turns = ({ kv, connection, tap }: Winding): number =>
      phaseKv(kv, phases, connection) * (withTaps ? tap : 1);
    const terminals = windings.map(({ terminal }) => terminal);
    this.attach(terminals, () => {
      for (let phase = 0; phase < phases; phase++) {
        const coils = windings.map((winding) => coilOf(winding, phases, phase));
        const fed = coils.findIndex((coil) => this.across(coil));
        const across = fed >= 0 && this.across(coils[fed]);
        if (!across) continue;
        for (const [at, coil] of coils.entries())
          this.induce(coil, times(across, turns(windings[at]) / turns(windings[fed])));
      }
    });
  }

  /** A neutral is taken to be at ground. */
  private across({ bus, ends: [a, b], isBetweenPhases }: Coil): Complex | undefined {
    const [first, second] = [this.at(bus, a), this.at(bus, b)];
    if (isBetweenPhases ? !first || !second : !first && !second) return undefined;
    return plus(first ?? ZERO, times(second ?? ZERO, -1));
  }

  private induce({ bus, ends: [a, b], isBetweenPhases }: Coil, across: Complex): void {
    if (!isBetweenPhases)
      return isPhase(a) || !isPhase(b) ? this.give(bus, a, across) : this.give(bus, b, times(across, -1));
    const second = this.at(bus, b);
    const first = this.at(bus, a) ?? (second ? plus(second, across) : times(across, TO_GROUND));
    this.give(bus, a, first);
    this.give(bus, b, plus(first, times(across, -1)));
  }
}

interface Coil {
  readonly bus: string;
  readonly ends: readonly [number, number];
  readonly isBetweenPhases: boolean;
}

function isPhase(node: number): boolean {
  return node >= 1 && node <= 3;
}

function coilOf({ terminal: { bus, nodes }, connection }: Winding, phases: number, phase: number): Coil {
  const isDelta = connection === 'delta' && phases > 1;
  const ends = [nodes[phase], nodes[isDelta ? (phase + 1) % 3 : phases]] as const;
  return { bus, ends, isBetweenPhases: (isDelta || phases === 1) && ends.every(isPhase) };
}

/** Every bus of the circuit, sources first, with its base between phases; and those whose base is far from their voltage. */
export function voltageBases(
  circuit: Circuit,
  links: readonly Link[],
  rules: BaseRules,
): { kv: Map<string, number>; far: string[] } {
  const listed = rules.listedKv?.filter((kv) => kv > 0) ?? [];
  const isListed = listed.length > 0;
  const { volts } = energised(circuit, links, isListed ? rules.held : undefined);
  const [kv, far] = [new Map<string, number>(), [] as string[]];
  for (const [bus, nodes] of volts) {
    let found = 0;
    for (const voltage of nodes.values()) found = Math.max(found, ROOT_3 * magnitude(voltage));
    const off = (base: number): number => Math.abs(1 - found / base);
    const nearest = isListed
      ? listed.reduce((best, base) => (off(base) < off(best) ? base : best))
      : Number(found.toPrecision(4));
    const base =
      rules.busKv.get(bus) ?? (nearest > 0 && nearest < Infinity ? nearest : circuit.sources[0].kv);
    kv.set(bus, base);
    if (found > 0 && off(base) > FAR) far.push(bus);
  }
  return { kv, far };
}

/** What is fed today comes first, then what lies behind open switches, and last the islands, by their own ratings. */
function energised(
  circuit: Circuit,
  links: readonly Link[],
  held?: ReadonlyMap<string, HeldVoltage>,
): NoLoad {
  const { sources, lines, reactors, capacitors, transformers, loads, generators } = circuit;
  const network = new NoLoad();
  const pairs = [...lines, ...reactors, ...capacitors];
  for (const { terminal } of sources) network.add(terminal);
  for (const { from, to } of pairs) for (const end of [from, to]) network.add(end);
  for (const { windings } of transformers) for (const { terminal } of windings) network.add(terminal);
  for (const { terminal } of [...loads, ...generators]) network.add(terminal);
  const open = new Set(links.filter((link) => !link.closed).map((link) => link.id));
  const attach = (areOpen: boolean): void => {
    for (const { branch, from, to } of pairs)
      if (branch && open.has(branch) === areOpen) network.join(from, to);
    for (const each of transformers)
      if (open.has(each.id) === areOpen) network.transform(each, held !== undefined);
  };
  attach(false);
  for (const { id, terminal, kv } of sources) {
    const phases = terminal.nodes.length;
    const toGround = phases === 1 ? kv : kv / (2 * Math.sin(Math.PI / phases));
    network.energise(terminal, phases, toGround * (held?.get(id)?.pu ?? 1));
  }
  attach(true);
  network.spread();
  const rated = transformers.map(({ phases, windings: [first] }) => ({ phases, ...first }));
  for (const { terminal, phases, kv } of [...rated, ...loads, ...generators]) {
    if (network.volts.get(terminal.bus)?.size) continue;
    const isBetweenPhases = phases > 1 || terminal.nodes.every(isPhase);
    network.energise(terminal, phases, isBetweenPhases ? kv / ROOT_3 : kv);
  }
  return network;
}
