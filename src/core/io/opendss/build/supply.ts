import type { Branch } from '../../../model/case';
import type { Circuit, CircuitLoad, CircuitTerminal } from '../../../model/circuit';

/** A node, and the nodes that it can feed. */
interface FedNode {
  readonly feeds: FedNode[];
  live: boolean;
}

/** The loads with a phase that no source reaches today. */
export function unsuppliedLoads(circuit: Circuit, branches: readonly Branch[]): CircuitLoad[] {
  const open = new Set(branches.filter((branch) => !branch.closed).map((branch) => branch.id));
  const buses = new Map<string, Map<number, FedNode>>();
  const nodeAt = ({ bus, nodes }: CircuitTerminal, k: number): FedNode | undefined => {
    if (!nodes[k]) return undefined;
    if (!buses.has(bus)) buses.set(bus, new Map());
    const known = buses.get(bus);
    if (!known?.has(nodes[k])) known?.set(nodes[k], { feeds: [], live: false });
    return known?.get(nodes[k]);
  };
  const join = (a: FedNode | undefined, b: FedNode | undefined): void => {
    if (!a || !b) return;
    a.feeds.push(b);
    b.feeds.push(a);
  };
  for (const element of [...circuit.lines, ...circuit.reactors, ...circuit.capacitors]) {
    const { branch, from, to } = element;
    if (branch ? open.has(branch) : !('code' in element)) continue;
    const parted = 'code' in element ? element.openConductors : undefined;
    for (const k of from.nodes.keys()) if (!parted?.includes(k)) join(nodeAt(from, k), nodeAt(to, k));
  }
  for (const { id, phases, windings } of circuit.transformers) {
    for (let phase = 0; phase < phases && !open.has(id); phase++) {
      // The far end of a coil counts where it is a phase, and not a neutral.
      const ends = windings.flatMap(({ terminal, connection }) => {
        const far = connection === 'delta' && phases > 1 ? (phase + 1) % 3 : phases;
        const counts = (phases === 1 || connection === 'delta') && terminal.nodes[far] <= 3;
        return [
          terminal.nodes[phase] <= 3 || !counts ? nodeAt(terminal, phase) : undefined,
          counts ? nodeAt(terminal, far) : undefined,
        ];
      });
      const first = ends.find(Boolean);
      for (const end of ends) join(first, end);
    }
  }
  const reached = circuit.sources.flatMap(({ terminal }) =>
    terminal.nodes.flatMap((_, k) => nodeAt(terminal, k) ?? []),
  );
  for (const node of reached) node.live = true;
  for (const node of reached) {
    for (const next of node.feeds) {
      if (!next.live) reached.push(next);
      next.live = true;
    }
  }
  return circuit.loads.filter(({ terminal, phases, connection }) =>
    terminal.nodes.some(
      (node, k) => (k < phases || connection === 'delta') && node <= 3 && nodeAt(terminal, k)?.live === false,
    ),
  );
}
