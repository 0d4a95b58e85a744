/** A circuit compiled to numbers: all that holds for every switch state, demand and tap. */
import type { Case } from '../../model/case';
import type { Circuit, CircuitTerminal, SeriesElement } from '../../model/circuit';
import { type PackedLists, packLists } from './lists';
import { nodeAt, numberNodes, type PhaseNodes } from './nodes';
import { eliminationOrder } from './order';
import { type FactorPattern, factorPattern } from './pattern';

const KINDS = ['lines', 'reactors', 'capacitors', 'transformers', 'sources', 'loads', 'generators'] as const;
type PartKind = (typeof KINDS)[number];

/** The model of a load that is an impedance at every voltage, and so needs no iteration. */
export const IMPEDANCE_MODEL = 2;

/** Elements are numbered through the kinds in the order above. A row is a node's place in the order of elimination. */
export interface PhaseGrid {
  readonly circuit: Circuit;
  readonly nodes: PhaseNodes;
  readonly busIndex: ReadonlyMap<string, number>;
  /** The number of each kind's first element. */
  readonly firstOf: Readonly<Record<PartKind, number>>;
  /** The elements before the sources. */
  readonly passive: readonly SeriesElement[];
  /** By element. */
  readonly terminals: readonly (readonly CircuitTerminal[])[];
  /** By element: the bus of each terminal. */
  readonly buses: PackedLists;
  /** By element: the row of each conductor, terminal after terminal. Ground's is `nodes.count`. */
  readonly conductors: PackedLists;
  /** By passive element: its branch, or -1. */
  readonly branchOf: Int32Array;
  /** By branch. */
  readonly elementsOf: PackedLists;
  /** By node, and then ground. */
  readonly rowOf: Int32Array;
  readonly nodeOf: Int32Array;
  readonly pattern: FactorPattern;
}

const compiled = new WeakMap<Circuit, { source: Case; grid: PhaseGrid }>();

export function gridOf(source: Case, circuit: Circuit): PhaseGrid {
  const known = compiled.get(circuit);
  if (known && sameOutline(known.source, source)) return known.grid;
  const grid = compile(source, circuit);
  compiled.set(circuit, { source, grid });
  return grid;
}

function sameOutline(one: Case, other: Case): boolean {
  return (
    one.buses.length === other.buses.length &&
    one.branches.length === other.branches.length &&
    one.buses.every(({ id, kv }, b) => id === other.buses[b].id && kv === other.buses[b].kv) &&
    one.branches.every(({ id }, e) => id === other.branches[e].id)
  );
}

function compile(source: Case, circuit: Circuit): PhaseGrid {
  const { lines, reactors, capacitors, transformers, sources, loads, generators } = circuit;
  const firstOf = {} as Record<PartKind, number>;
  KINDS.reduce((first, kind) => (firstOf[kind] = first) + circuit[kind].length, 0);
  const terminals = [
    ...[...lines, ...reactors, ...capacitors].map(({ from, to }) => [from, to]),
    ...transformers.map(({ windings }) => windings.map(({ terminal }) => terminal)),
    ...[...sources, ...loads, ...generators].map(({ terminal }) => [terminal]),
  ];
  const busIndex = indexById(source.buses);
  const buses = terminalBuses(terminals, busIndex);
  const nodes = numberNodes(source.buses, terminals.flat(), buses.items);
  const nodeOf = nodesInOrder(circuit, nodes, buses, firstOf);
  const rowOf = new Int32Array(nodeOf.length);
  nodeOf.forEach((node, row) => (rowOf[node] = row));
  const conductors = conductorRows(terminals, nodes, buses, rowOf);

  const passive = [...lines, ...reactors, ...capacitors, ...transformers];
  const branchIndex = indexById(source.branches);
  const branchOf = new Int32Array(passive.map(({ branch }) => branchIndex.get(branch ?? '') ?? -1));
  const elementsOf = packLists(source.branches.length, (add) => {
    branchOf.forEach((e, element) => e >= 0 && add(e, element));
    transformers.forEach(({ id, windings }, t) => {
      for (let w = 3; w <= windings.length; w++) {
        const e = branchIndex.get(`${id}#${w}`);
        if (e !== undefined) add(e, firstOf.transformers + t);
      }
    });
  });
  const pattern = factorPattern(nodes.count, conductors);
  return {
    circuit,
    nodes,
    busIndex,
    firstOf,
    passive,
    terminals,
    buses,
    conductors,
    branchOf,
    elementsOf,
    rowOf,
    nodeOf,
    pattern,
  };
}

function indexById(things: readonly { readonly id: string }[]): Map<string, number> {
  const index = new Map<string, number>();
  things.forEach(({ id }, at) => index.set(id, at));
  return index;
}

function terminalBuses(terminals: PhaseGrid['terminals'], busIndex: PhaseGrid['busIndex']): PackedLists {
  const start = new Int32Array(terminals.length + 1);
  const buses: number[] = [];
  terminals.forEach((ends, element) => {
    for (let t = 0; t < ends.length; t++) buses.push(busIndex.get(ends[t].bus)!);
    start[element + 1] = buses.length;
  });
  return { start, items: new Int32Array(buses) };
}

function nodesInOrder(
  { loads }: Circuit,
  nodes: PhaseNodes,
  { start, items }: PackedLists,
  firstOf: PhaseGrid['firstOf'],
): Int32Array {
  const neighbours = Array.from({ length: nodes.first.length - 1 }, () => new Set<number>());
  for (let element = 0; element < firstOf.sources; element++) {
    for (let i = start[element]; i < start[element + 1]; i++) {
      for (let j = start[element]; j < start[element + 1]; j++)
        if (items[i] !== items[j]) neighbours[items[i]].add(items[j]);
    }
  }
  const quiet = new Uint8Array(neighbours.length).fill(1);
  for (let element = firstOf.sources; element + 1 < start.length; element++) {
    const isLoad = element >= firstOf.loads && element < firstOf.generators;
    if (!isLoad || loads[element - firstOf.loads].model !== IMPEDANCE_MODEL) quiet[items[start[element]]] = 0;
  }
  const nodeOf = new Int32Array(nodes.count + 1).fill(nodes.count);
  let row = 0;
  for (const bus of eliminationOrder(neighbours, quiet)) {
    for (let node = nodes.first[bus]; node < nodes.first[bus + 1]; node++) nodeOf[row++] = node;
  }
  return nodeOf;
}

function conductorRows(
  terminals: PhaseGrid['terminals'],
  nodes: PhaseNodes,
  buses: PackedLists,
  rowOf: Int32Array,
): PackedLists {
  const start = new Int32Array(terminals.length + 1);
  const rows: number[] = [];
  terminals.forEach((ends, element) => {
    for (let t = 0; t < ends.length; t++) {
      const bus = buses.items[buses.start[element] + t];
      const numbers = ends[t].nodes;
      for (let k = 0; k < numbers.length; k++) rows.push(rowOf[nodeAt(nodes, bus, numbers[k])]);
    }
    start[element + 1] = rows.length;
  });
  return { start, items: new Int32Array(rows) };
}

/** The bus of an element's first terminal. */
export function busOf({ buses }: PhaseGrid, element: number): number {
  return buses.items[buses.start[element]];
}

export function rowsOf({ conductors }: PhaseGrid, element: number): Int32Array {
  return conductors.items.subarray(conductors.start[element], conductors.start[element + 1]);
}
