import type { NodeFlow } from '../../core/evaluation/limits/phase-report';

/** By node number. */
export type BusNodes = ReadonlyMap<number, NodeFlow>;

export function nodesByBus(nodes: readonly NodeFlow[]): Map<string, BusNodes> {
  const buses = new Map<string, Map<number, NodeFlow>>();
  for (const node of nodes) {
    const dot = node.id.lastIndexOf('.');
    const bus = node.id.slice(0, dot);
    buses.set(bus, (buses.get(bus) ?? new Map<number, NodeFlow>()).set(Number(node.id.slice(dot + 1)), node));
  }
  return buses;
}

/** The node numbers that need a column: each once, in order, without the ground. */
export function numbersAmong(numbers: readonly number[]): number[] {
  return [...new Set(numbers)].filter((number) => number > 0).toSorted((a, b) => a - b);
}
