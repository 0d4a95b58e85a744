import type { Branch, Bus } from '../../model/case';
import { LOW_VOLTAGE_KV } from '../../model/circuit';
import type { Complex } from '../../model/complex';
import type { PhaseAdmittance } from './admittance';
import { busOf, type PhaseGrid } from './grid';

/** They add up to the loss. Lines and reactors count as low voltage at 1 kV or less. */
export interface LossParts {
  readonly mediumVoltageKw: number;
  readonly transformerKw: number;
  readonly lowVoltageKw: number;
}

/** The current in one conductor, at a branch's `from` end. */
export interface PhaseCurrent {
  readonly node: number;
  readonly currentA: number;
}

/** Powers are those that enter the branch at each end. */
export interface PhaseBranchFlow {
  readonly pFromKw: number;
  readonly qFromKvar: number;
  readonly pToKw: number;
  readonly qToKvar: number;
  readonly lossKw: number;
  readonly currents: PhaseCurrent[];
  /** The largest at either end, at the `to` bus's voltage. */
  readonly currentA: number;
}

/** A current, in amperes. */
export interface NodePhasor {
  readonly node: number;
  readonly re: number;
  readonly im: number;
}

const [MEDIUM, TRANSFORMER, LOW, UNCOUNTED] = [0, 1, 2, 3];

/** Reads currents, powers and losses off the voltages by row. */
export class PhaseMeter {
  private readonly grid: PhaseGrid;
  /** By passive element: the part of the loss that it belongs to. */
  private readonly part: Uint8Array;
  /** By passive element: closed, it loses only by the difference between its ends. */
  private readonly inSeries: Uint8Array;
  private readonly across: Float64Array;
  /** By branch, once asked for: the ratio of its buses' voltages. */
  private readonly ratios: Float64Array;
  private readonly atFrom = new NodeCurrents();
  private readonly atTo = new NodeCurrents();

  constructor(
    private readonly admittance: PhaseAdmittance,
    private readonly buses: readonly Bus[],
    private readonly v: Float64Array,
  ) {
    const { circuit, firstOf, terminals, passive, conductors } = (this.grid = admittance.grid);
    this.part = new Uint8Array(passive.length).fill(TRANSFORMER);
    this.inSeries = new Uint8Array(passive.length);
    for (let k = 0; k < firstOf.transformers; k++) {
      const { 0: from, 1: to } = terminals[k];
      const isLine = k < firstOf.reactors;
      const low = buses[busOf(this.grid, k)].kv <= LOW_VOLTAGE_KV;
      this.part[k] = !isLine && from.bus === to.bus ? UNCOUNTED : low ? LOW : MEDIUM;
      this.inSeries[k] = isLine && circuit.lines[k].openConductors?.length ? 0 : 1;
    }
    const widest = conductors.start.reduce(
      (most, at, k, start) => Math.max(most, at - (start[k - 1] ?? 0)),
      0,
    );
    this.ratios = new Float64Array(this.grid.elementsOf.start.length);
    this.across = new Float64Array(2 * widest);
  }

  lossParts(): LossParts {
    const watts = new Float64Array(UNCOUNTED);
    for (let k = 0; k < this.part.length; k++)
      if (this.part[k] !== UNCOUNTED) watts[this.part[k]] += this.lossWatts(k);
    return {
      mediumVoltageKw: watts[MEDIUM] / 1000,
      transformerKw: watts[TRANSFORMER] / 1000,
      lowVoltageKw: watts[LOW] / 1000,
    };
  }

  /** Vᴴ G V. Taking the drop first keeps a switch's large conductance from magnifying the rounding. */
  private lossWatts(element: number): number {
    const { v, across } = this;
    const { blocks, blockStart, conducts } = this.admittance;
    const { start, items: rows } = this.grid.conductors;
    const first = start[element];
    const order = start[element + 1] - first;
    const byDrop = this.inSeries[element] & conducts[element];
    const count = order >> byDrop;
    let watts = 0;
    for (let i = 0; i < count; i++) {
      const row = 2 * rows[first + i];
      const far = byDrop ? 2 * rows[first + count + i] : v.length - 2;
      const re = (across[2 * i] = v[row] - v[far]);
      const im = (across[2 * i + 1] = v[row + 1] - v[far + 1]);
      const at = blockStart[element] + 2 * i * order;
      watts += blocks[at + 2 * i] * (re * re + im * im);
      for (let j = 0; j < i; j++)
        watts += 2 * blocks[at + 2 * j] * (re * across[2 * j] + im * across[2 * j + 1]);
    }
    return watts;
  }

  /** To ground, at an element's conductor. Conductors are counted through all its terminals. */
  voltage(element: number, conductor: number): Complex {
    const { start, items } = this.grid.conductors;
    return this.voltageAt(items[start[element] + conductor]);
  }

  voltageAt(row: number): Complex {
    return [this.v[2 * row], this.v[2 * row + 1]];
  }

  /** Into a passive element. */
  current(element: number, conductor: number): Complex {
    const { v } = this;
    const { blocks, blockStart } = this.admittance;
    const { start, items: rows } = this.grid.conductors;
    let at = blockStart[element] + 2 * conductor * (start[element + 1] - start[element]);
    let re = 0;
    let im = 0;
    for (let c = start[element]; c < start[element + 1]; c++, at += 2) {
      re += blocks[at] * v[2 * rows[c]] - blocks[at + 1] * v[2 * rows[c] + 1];
      im += blocks[at] * v[2 * rows[c] + 1] + blocks[at + 1] * v[2 * rows[c]];
    }
    return [re, im];
  }

  /** Into one terminal of a passive element, in kW and kvar. `each` is given the conductors' currents on the way. */
  power(element: number, terminal: number, each?: (node: number, current: Complex) => void): Complex {
    const { nodes } = this.grid.terminals[element][terminal];
    let p = 0;
    let q = 0;
    for (let k = 0; k < nodes.length; k++) {
      if (nodes[k] === 0) continue;
      const v = this.voltage(element, terminal * nodes.length + k);
      const i = this.current(element, terminal * nodes.length + k);
      p += v[0] * i[0] + v[1] * i[1];
      q += v[1] * i[0] - v[0] * i[1];
      each?.(nodes[k], i);
    }
    return [p / 1000, q / 1000];
  }

  /** Into a branch at one of its buses, for each conductor there. */
  phasorsInto(e: number, bus: string): NodePhasor[] {
    const { elementsOf, terminals } = this.grid;
    const phasors: NodePhasor[] = [];
    for (const element of elementsOf.items.subarray(elementsOf.start[e], elementsOf.start[e + 1]))
      for (const [t, terminal] of terminals[element].entries())
        if (terminal.bus === bus) this.power(element, t, (node, [re, im]) => phasors.push({ node, re, im }));
    return phasors;
  }

  /** A winding on a third bus is a branch without loss: the transformer's own branch carries the rest, and all the loss. */
  branchFlow(e: number, { from, to }: Branch): PhaseBranchFlow {
    const { elementsOf, terminals, branchOf, busIndex } = this.grid;
    const ratio = (this.ratios[e] ||= this.buses[busIndex.get(from)!].kv / this.buses[busIndex.get(to)!].kv);
    const atFrom = this.atFrom.cleared();
    const atTo = this.atTo.cleared();
    let [pFromKw, qFromKvar, pToKw, qToKvar, lossKw] = [0, 0, 0, 0, 0];
    let isOwn = true;
    for (let at = elementsOf.start[e]; at < elementsOf.start[e + 1]; at++) {
      const element = elementsOf.items[at];
      isOwn = branchOf[element] === e;
      if (isOwn) lossKw += this.lossWatts(element) / 1000;
      for (let t = 0; t < terminals[element].length; t++) {
        const { bus } = terminals[element][t];
        const power = this.power(element, t, bus === to ? atTo.add : bus === from ? atFrom.add : undefined);
        if (bus === to) {
          pToKw += power[0];
          qToKvar += power[1];
        } else {
          pFromKw += power[0];
          qFromKvar += power[1];
        }
      }
    }
    if (!isOwn) [pFromKw, qFromKvar] = [-pToKw, -qToKvar];
    const currents = isOwn ? atFrom.sizes(1) : atTo.sizes(1 / ratio);
    let currentA = 0;
    for (const each of currents) currentA = Math.max(currentA, each.currentA * ratio);
    currentA = Math.max(currentA, atTo.largest());
    return { pFromKw, qFromKvar, pToKw, qToKvar, lossKw, currents, currentA };
  }
}

/** The currents at one end of a branch, summed where conductors share a node. */
class NodeCurrents {
  private count = 0;
  private readonly nodes: number[] = [];
  private readonly re: number[] = [];
  private readonly im: number[] = [];

  readonly add = (node: number, current: Complex): void => {
    let k = 0;
    while (k < this.count && this.nodes[k] !== node) k++;
    if (k === this.count) {
      this.nodes[this.count++] = node;
      this.re[k] = this.im[k] = 0;
    }
    this.re[k] += current[0];
    this.im[k] += current[1];
  };

  cleared(): this {
    this.count = 0;
    return this;
  }

  largest(): number {
    let most = 0;
    for (let k = 0; k < this.count; k++) most = Math.max(most, this.size(k));
    return most;
  }

  sizes(scale: number): PhaseCurrent[] {
    const sizes: PhaseCurrent[] = [];
    for (let k = 0; k < this.count; k++) sizes.push({ node: this.nodes[k], currentA: this.size(k) * scale });
    return sizes;
  }

  private size(k: number): number {
    return Math.sqrt(this.re[k] * this.re[k] + this.im[k] * this.im[k]);
  }
}
