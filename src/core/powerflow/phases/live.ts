import { type PhaseGrid, rowsOf } from './grid';
import { type PackedLists, packLists } from './lists';
import { coilEnds } from './transformer';

/** Nodes above this number are neutrals by custom. */
export const LAST_PHASE = 3;

/**
 * Finds the nodes that have a path to a source: along conductors, and through a transformer's core once a coil on it
 * has supply at both ends, or at one if the other is a neutral. What a dark phase picks up through loads or from its
 * neighbours is no supply.
 */
export class LiveSearch {
  /** By row, and then ground, which is never live. */
  readonly live: Uint8Array;
  /** By row, three numbers for each step from it: the row that it feeds, another that must be live, and its element. */
  private readonly leaving: PackedLists;
  private readonly roots: Int32Array;
  private readonly queue: Int32Array;

  constructor(grid: PhaseGrid) {
    const { firstOf, conductors } = grid;
    const ground = grid.nodes.count;
    const steps: number[] = [];
    const add = (from: number, also: number, element: number, to: number): void => {
      if (from !== ground && to !== ground && to !== from) steps.push(from, to, also, element);
    };
    alongConductors(grid, add);
    throughCores(grid, add);
    this.leaving = packLists(ground, (list) => {
      for (let at = 0; at < steps.length; at += 4) for (let k = 1; k < 4; k++) list(steps[at], steps[at + k]);
    });
    this.roots = conductors.items
      .slice(conductors.start[firstOf.sources], conductors.start[firstOf.loads])
      .filter((row) => row !== ground);
    this.live = new Uint8Array(ground + 1);
    this.queue = new Int32Array(ground + this.roots.length);
  }

  run(conducts: Uint8Array): void {
    const { live, queue } = this;
    const { start, items: steps } = this.leaving;
    live.fill(0);
    queue.set(this.roots);
    for (const row of this.roots) live[row] = 1;
    for (let waiting = this.roots.length; waiting > 0;) {
      const row = queue[--waiting];
      for (let at = start[row]; at < start[row + 1]; at += 3) {
        const to = steps[at];
        if (live[to] || !live[steps[at + 1]] || !conducts[steps[at + 2]]) continue;
        live[to] = 1;
        queue[waiting++] = to;
      }
    }
  }
}

type AddStep = (from: number, also: number, element: number, to: number) => void;

function alongConductors({ circuit, firstOf, conductors, terminals }: PhaseGrid, add: AddStep): void {
  const { start, items } = conductors;
  for (let element = 0; element < firstOf.transformers; element++) {
    const isLine = element < firstOf.reactors;
    if (!isLine && terminals[element][0].bus === terminals[element][1].bus) continue;
    const count = (start[element + 1] - start[element]) / 2;
    for (let k = 0; k < count; k++) {
      if (isLine && circuit.lines[element].openConductors?.includes(k)) continue;
      const from = items[start[element] + k];
      const to = items[start[element] + count + k];
      add(from, from, element, to);
      add(to, to, element, from);
    }
  }
}

function throughCores(grid: PhaseGrid, add: AddStep): void {
  grid.circuit.transformers.forEach((transformer, t) => {
    const { phases, windings } = transformer;
    const element = grid.firstOf.transformers + t;
    const rows = rowsOf(grid, element);
    for (let phase = 0; phase < phases; phase++) {
      const coils = windings.map(({ connection, terminal: { nodes } }, w) => {
        const [p, q] = coilEnds(transformer, w, phase);
        const [one, other] = [rows[w * (phases + 1) + p], rows[w * (phases + 1) + q]];
        const star = phases > 1 && connection === 'wye';
        if (star || isNeutral(nodes[q], nodes[p])) return { ends: [one, other], needs: [one, one] };
        return { ends: [one, other], needs: isNeutral(nodes[p], nodes[q]) ? [other, other] : [one, other] };
      });
      const fed = coils.flatMap(({ ends }) => ends);
      for (const { needs } of coils) {
        for (const to of fed) {
          add(needs[0], needs[1], element, to);
          if (needs[0] !== needs[1]) add(needs[1], needs[0], element, to);
        }
      }
    }
  });
}

function isNeutral(node: number, otherEnd: number): boolean {
  return node === 0 || (node > LAST_PHASE && otherEnd > 0 && otherEnd <= LAST_PHASE);
}
