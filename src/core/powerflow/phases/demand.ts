import type { BusPower } from '../../model/case';
import type { PowerElement } from '../../model/circuit';
import { busOf, IMPEDANCE_MODEL, type PhaseGrid } from './grid';
import { packLists } from './lists';
import { LAST_PHASE } from './live';
import { generatorLaw, hasFixedKvar, loadLaw, sameLaw, STEADY_POWER, type VoltageLaw } from './load-law';
import { placeOf } from './pattern';
import { busScaling, powerAtStep } from './powers';
import { earthing } from './primitives';

/** One phase of a load or generator, between two rows. */
export interface PowerPort {
  readonly from: number;
  readonly to: number;
  readonly ratedVolts: number;
  /** What it draws at its rated voltage, in siemens. */
  readonly g: number;
  readonly b: number;
  readonly law: VoltageLaw;
  /** A load's rated admittance is in the matrix. A generator's is not, and it stops when it loses supply. */
  readonly generates: boolean;
}

/** A generator that holds the mean voltage of its ports, within a range of their susceptance. */
export interface VoltageHolder {
  readonly ports: readonly PowerPort[];
  readonly vPu: number;
  readonly minB: number;
  readonly maxB: number;
}

/** The loads and generators of one scenario and step. Any `PhaseFlow` of the same case can solve it. */
export interface PhaseDemand {
  /** The loads' rated admittances, by `placeOf`. */
  readonly matrix: Float64Array;
  /** All but the holders', and those that the matrix says everything about. */
  readonly ports: readonly PowerPort[];
  readonly holders: readonly VoltageHolder[];
  /** The time of day, for capacitors on a clock. */
  readonly hour: number;
}

const MOST_SHARED_LAWS = 16;

export function phaseDemand(grid: PhaseGrid, powers: readonly BusPower[], step?: number): PhaseDemand {
  const { circuit, firstOf, pattern, conductors } = grid;
  const { loads, generators, shapes } = circuit;
  const matrix = new Float64Array(2 * (pattern.size + pattern.below.items.length));
  const ports: PowerPort[] = [];
  const holders: VoltageHolder[] = [];
  const [p, q] = [busScaling(grid, powers, 'pKw', 'loads'), busScaling(grid, powers, 'qKvar', 'loads')];
  const genP = busScaling(grid, powers, 'genKw', 'generators');
  const genQ = busScaling(grid, powers, 'genKvar', 'generators');

  loads.forEach((load, k) => {
    const element = firstOf.loads + k;
    const bus = busOf(grid, element);
    const law = loadLaw(load);
    const [kw, shaped] = powerAtStep(load, shapes, step);
    const kvar = hasFixedKvar(law) ? load.kvar : shaped;
    for (const port of portsOf(grid, element, load, law, kw * p.factor[bus], kvar * q.factor[bus])) {
      stamp(grid, matrix, port.from, port.to, port.g, port.b);
      if (load.model !== IMPEDANCE_MODEL && (port.g !== 0 || port.b !== 0)) ports.push(port);
    }
    if (!load.neutralOhm || load.connection !== 'wye') return;
    const neutral = conductors.items[conductors.start[element + 1] - 1];
    stamp(grid, matrix, neutral, pattern.size, ...earthing(load.neutralOhm));
  });

  generators.forEach((generator, k) => {
    const [bus, law, { holds }] = [busOf(grid, firstOf.generators + k), generatorLaw(generator), generator];
    const [kw, shaped] = powerAtStep(generator, shapes, step);
    const kvar = holds ? 0 : (hasFixedKvar(law) ? generator.kvar : shaped) * genQ.factor[bus];
    const own = portsOf(grid, firstOf.generators + k, generator, law, -kw * genP.factor[bus], -kvar);
    const perKvar = 1000 / own.length / own[0].ratedVolts ** 2;
    if (!holds) ports.push(...own);
    else
      holders.push({
        ports: own,
        vPu: holds.vPu,
        minB: holds.minKvar * perKvar,
        maxB: holds.maxKvar * perKvar,
      });
  });

  for (let bus = 0; bus < powers.length; bus++) {
    if (p.rest[bus] !== 0 || q.rest[bus] !== 0) {
      const own = balancedPorts(grid, bus, p.rest[bus], q.rest[bus], false);
      for (const port of own) stamp(grid, matrix, port.from, port.to, port.g, port.b);
      ports.push(...own);
    }
    if (genP.rest[bus] !== 0 || genQ.rest[bus] !== 0) {
      ports.push(...balancedPorts(grid, bus, -genP.rest[bus], -genQ.rest[bus], true));
    }
  }
  return {
    matrix,
    ports: merged(ports, pattern.size),
    holders,
    hour: ((step ?? 0) * (shapes[0]?.hoursEach ?? 1)) % 24,
  };
}

/** In the order of their rows, and as one where they act alike. Equal laws become one object, which stays in the cache. */
function merged(ports: readonly PowerPort[], ground: number): PowerPort[] {
  const { items } = packLists(ground + 1, (add) => ports.forEach(({ from }, k) => add(from, k)));
  const laws: VoltageLaw[] = [];
  const kept: PowerPort[] = [];
  for (let k = 0; k < items.length; k++) {
    const { from, to, ratedVolts, g, b, law: own, generates } = ports[items[k]];
    const law = laws.find((known) => sameLaw(known, own)) ?? own;
    if (law === own && laws.length < MOST_SHARED_LAWS && !laws.includes(own)) laws.push(own);
    const last = kept.at(-1);
    const alike =
      last?.from === from &&
      last.to === to &&
      last.ratedVolts === ratedVolts &&
      last.law === law &&
      last.generates === generates;
    if (alike) kept.pop();
    kept.push({ from, to, ratedVolts, g: alike ? last.g + g : g, b: alike ? last.b + b : b, law, generates });
  }
  return kept;
}

function portsOf(
  { conductors, firstOf }: PhaseGrid,
  element: number,
  { phases, connection, kv }: PowerElement,
  law: VoltageLaw,
  kw: number,
  kvar: number,
): PowerPort[] {
  const first = conductors.start[element];
  const count = conductors.start[element + 1] - first;
  const wye = connection === 'wye';
  const ratedVolts = wye && (phases === 2 || phases === 3) ? (kv * 1000) / Math.sqrt(3) : kv * 1000;
  const scale = 1000 / phases / ratedVolts ** 2;
  const generates = element >= firstOf.generators;
  const ports: PowerPort[] = [];
  for (let phase = 0; phase < phases; phase++) {
    const from = conductors.items[first + phase];
    const to = conductors.items[first + (wye ? phases : (phase + 1) % count)];
    ports.push({ from, to, ratedVolts, g: kw * scale, b: -kvar * scale, law, generates });
  }
  return ports;
}

/** A constant power, shared among a bus's phases. */
function balancedPorts(
  { nodes, rowOf }: PhaseGrid,
  bus: number,
  kw: number,
  kvar: number,
  generates: boolean,
): PowerPort[] {
  const first = nodes.first[bus];
  const rows = rowOf
    .slice(first, nodes.first[bus + 1])
    .filter((_, k) => nodes.number[first + k] <= LAST_PHASE);
  const ratedVolts = nodes.baseVolts[first];
  const scale = 1000 / rows.length / ratedVolts ** 2;
  const [g, b] = [kw * scale, -kvar * scale];
  return Array.from(rows, (from) => ({
    from,
    to: nodes.count,
    ratedVolts,
    g,
    b,
    law: STEADY_POWER,
    generates,
  }));
}

function stamp(
  { pattern }: PhaseGrid,
  matrix: Float64Array,
  from: number,
  to: number,
  g: number,
  b: number,
): void {
  if (from === to) return;
  const low = Math.min(from, to);
  const high = Math.max(from, to);
  matrix[2 * low] += g;
  matrix[2 * low + 1] += b;
  if (high === pattern.size) return;
  matrix[2 * high] += g;
  matrix[2 * high + 1] += b;
  const between = 2 * placeOf(pattern, high, low);
  matrix[between] -= g;
  matrix[between + 1] -= b;
}

/** By node: whether it is a phase conductor of some load. */
export function loadNodesOf({ circuit, firstOf, conductors, nodes, nodeOf }: PhaseGrid): Uint8Array {
  const marks = new Uint8Array(nodes.count + 1);
  circuit.loads.forEach(({ connection, phases, terminal }, k) => {
    terminal.nodes.forEach((number, c) => {
      const isPhase = c < phases || number <= LAST_PHASE || (connection === 'delta' && phases > 1);
      if (isPhase) marks[nodeOf[conductors.items[conductors.start[firstOf.loads + k] + c]]] = 1;
    });
  });
  return marks.subarray(0, nodes.count);
}
