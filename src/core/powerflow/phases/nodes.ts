import type { Bus } from '../../model/case';
import type { CircuitTerminal } from '../../model/circuit';

/** Every node but ground, in the order of the buses and then of their numbers. */
export interface PhaseNodes {
  readonly count: number;
  readonly bus: Int32Array;
  readonly number: Int32Array;
  /** To ground. */
  readonly baseVolts: Float64Array;
  /** By bus: its first node. One more entry ends the last bus's. */
  readonly first: Int32Array;
}

/** `busOf` is by terminal. */
export function numberNodes(
  buses: readonly Bus[],
  terminals: readonly CircuitTerminal[],
  busOf: Int32Array,
): PhaseNodes {
  const numbers = buses.map((): number[] => []);
  terminals.forEach(({ nodes }, t) => {
    const own = numbers[busOf[t]];
    for (let k = 0; k < nodes.length; k++) if (nodes[k] !== 0 && !own.includes(nodes[k])) own.push(nodes[k]);
  });
  const first = new Int32Array(buses.length + 1);
  numbers.forEach((own, b) => (first[b + 1] = first[b] + own.length));
  const count = first[buses.length];
  const [bus, number, baseVolts] = [new Int32Array(count), new Int32Array(count), new Float64Array(count)];
  numbers.forEach((own, b) => {
    number.set(own.length > 1 ? own.sort((p, q) => p - q) : own, first[b]);
    bus.fill(b, first[b], first[b + 1]);
    baseVolts.fill((buses[b].kv * 1000) / Math.sqrt(3), first[b], first[b + 1]);
  });
  return { count, bus, number, baseVolts, first };
}

/** A bus's node of that number. Ground, and a node that is not there, is `count`. */
export function nodeAt(nodes: PhaseNodes, bus: number, number: number): number {
  for (let node = nodes.first[bus]; node < nodes.first[bus + 1]; node++) {
    if (nodes.number[node] === number) return node;
  }
  return nodes.count;
}
