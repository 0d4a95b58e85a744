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
  const nodes = numberNodes(source.buses, busIndex, terminals.flat());
  const nodeOf = nodesInOrder(circuit, nodes, busIndex, terminals.slice(0, firstOf.sources));
  const rowOf = new Int32Array(nodeOf.length);
  nodeOf.forEach((node, row) => (rowOf[node] = row));
  const conductors = conductorRows(terminals, nodes, busIndex, rowOf);

  const passive = [...lines, ...reactors, ...capacitors, ...transformers];
  const branchIndex = indexById(source.branches);
  const branchOf = Int32Array.from(passive, ({ branch }) => branchIndex.get(branch ?? '') ?? -1);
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

function nodesInOrder(
  { sources, loads, generators }: Circuit,
  nodes: PhaseNodes,
  busIndex: ReadonlyMap<string, number>,
  joined: PhaseGrid['terminals'],
): Int32Array {
  const neighbours = Array.from({ length: nodes.first.length - 1 }, () => new Set<number>());
  for (const ends of joined) {
    const buses = ends.map(({ bus }) => busIndex.get(bus)!);
    for (const one of buses) for (const other of buses) if (one !== other) neighbours[one].add(other);
  }
  const quiet = new Uint8Array(neighbours.length).fill(1);
  const injecting = [...sources, ...generators, ...loads.filter(({ model }) => model !== IMPEDANCE_MODEL)];
  for (const { terminal } of injecting) quiet[busIndex.get(terminal.bus)!] = 0;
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
  busIndex: ReadonlyMap<string, number>,
  rowOf: Int32Array,
): PackedLists {
  const start = new Int32Array(terminals.length + 1);
  const rows: number[] = [];
  terminals.forEach((ends, element) => {
    for (const terminal of ends) {
      const bus = busIndex.get(terminal.bus)!;
      for (const number of terminal.nodes) rows.push(rowOf[nodeAt(nodes, bus, number)]);
    }
    start[element + 1] = rows.length;
  });
  return { start, items: Int32Array.from(rows) };
}

export function rowsOf({ conductors }: PhaseGrid, element: number): Int32Array {
  return conductors.items.subarray(conductors.start[element], conductors.start[element + 1]);
}
