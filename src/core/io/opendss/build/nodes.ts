import type { Circuit, CircuitTerminal, Winding } from '../../../model/circuit';
import { DisjointSets } from '../../../model/sets';

/** Nodes up to this number have places side by side; the few others are looked up. */
const USUAL = 4;
export const GROUND = -1;

export function isPhase(node: number): boolean {
  return node >= 1 && node <= 3;
}

/** One phase of a winding. */
export interface WindingCoil {
  /** The places of its two ends. */
  readonly ends: readonly [number, number];
  /** For each end: whether it is a phase, and not a neutral or ground. */
  readonly live: readonly [boolean, boolean];
}

/** Gives each node of a circuit a place, and knows which are one conductor today. */
export class NodePlaces {
  /** Sources first, and then in the order met. */
  readonly buses = new Map<string, number>();
  private readonly others = new Map<string, number>();
  private readonly otherBuses: number[] = [];
  private readonly sets: DisjointSets;

  constructor(circuit: Circuit, open: ReadonlySet<string>) {
    const { sources, lines, reactors, capacitors, transformers, loads, generators } = circuit;
    const pairs = [...lines, ...reactors, ...capacitors];
    for (const { terminal } of sources) this.add(terminal);
    for (const { from, to } of pairs) {
      this.add(from);
      this.add(to);
    }
    for (const { windings } of transformers) for (const { terminal } of windings) this.add(terminal);
    for (const { terminal } of [...loads, ...generators]) this.add(terminal);
    this.sets = new DisjointSets(this.count);
    for (const line of lines)
      if (!open.has(line.branch ?? '')) this.join(line.from, line.to, line.openConductors);
    for (const { branch, from, to } of [...reactors, ...capacitors])
      if (branch && !open.has(branch)) this.join(from, to);
  }

  get count(): number {
    return USUAL * this.buses.size + this.others.size;
  }

  /** The place that stands for a node and all that are joined to it. */
  at(bus: string, node: number): number {
    if (node === 0) return GROUND;
    if (node <= USUAL) return this.sets.find(USUAL * (this.buses.get(bus) ?? 0) + node - 1);
    return this.sets.find(USUAL * this.buses.size + (this.others.get(`${bus}.${node}`) ?? 0));
  }

  of({ bus, nodes }: CircuitTerminal): number[] {
    return nodes.map((node) => this.at(bus, node));
  }

  /** By bus: the largest of some values by place. */
  largestByBus(values: Float64Array): Float64Array {
    const largest = new Float64Array(this.buses.size);
    const usual = USUAL * this.buses.size;
    for (let place = 0; place < this.count; place++) {
      const bus = place < usual ? Math.floor(place / USUAL) : this.otherBuses[place - usual];
      largest[bus] = Math.max(largest[bus], values[this.sets.find(place)]);
    }
    return largest;
  }

  coil({ terminal: { bus, nodes }, connection }: Winding, phases: number, phase: number): WindingCoil {
    const isDelta = connection === 'delta' && phases > 1;
    const [a, b] = [nodes[phase], nodes[isDelta ? (phase + 1) % 3 : phases]];
    const isFarLive = (isDelta || phases === 1) && isPhase(b);
    return {
      ends: [this.at(bus, a), this.at(bus, b)],
      live: [isPhase(a) || (a > 0 && !isFarLive), isFarLive],
    };
  }

  private add({ bus, nodes }: CircuitTerminal): void {
    if (!this.buses.has(bus)) this.buses.set(bus, this.buses.size);
    for (const node of nodes) {
      if (node <= USUAL || this.others.has(`${bus}.${node}`)) continue;
      this.others.set(`${bus}.${node}`, this.others.size);
      this.otherBuses.push(this.buses.get(bus) ?? 0);
    }
  }

  private join(from: CircuitTerminal, to: CircuitTerminal, parted?: readonly number[]): void {
    for (let k = 0; k < from.nodes.length; k++) {
      if (from.nodes[k] && to.nodes[k] && !parted?.includes(k))
        this.sets.join(this.at(from.bus, from.nodes[k]), this.at(to.bus, to.nodes[k]));
    }
  }
}
