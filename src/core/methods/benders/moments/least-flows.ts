import type { Arcs } from './arcs';

/** What is still open to a branch in a node. */
export const CLOSED = 0;
export const FREE = 1;
export const OPEN = 2;

/** A negative delivery that still falls after this many rounds is taken to go round a loop, and is given the least that any can be. */
const PATIENT_ROUNDS = 6;

/** The least lossless flow, of P or of Q, that each hop can carry in the trees of a node. Infinity where it carries none. */
export class LeastFlows {
  /** By hop; and by arc that feeds, at its end. */
  readonly carried: Float64Array;
  readonly delivered: Float64Array;
  /** The least of them all, and never above 0. */
  lowest = 0;
  private readonly arcs: Arcs;
  private readonly isSource: Uint8Array;
  /** By arc: the least that its inner buses take from its tail if it is open, and what they take if it feeds. */
  private readonly stub: Float64Array;
  private readonly through: Float64Array;

  constructor(arcs: Arcs, isSource: Uint8Array) {
    this.arcs = arcs;
    this.isSource = isSource;
    this.carried = new Float64Array(arcs.hops);
    this.delivered = new Float64Array(arcs.count);
    this.stub = new Float64Array(arcs.count);
    this.through = new Float64Array(arcs.count);
  }

  /** `draws` is by bus, with its laterals. No set of buses draws less than `given`. */
  derive(states: Uint8Array, draws: Float64Array, given: number): void {
    this.sumSections(states, draws);
    this.deliver(draws, Math.max(given, this.leastSubtree(draws)));
    this.carry(states, draws);
    this.lowest = Math.max(this.lowest, given);
  }

  private sumSections(states: Uint8Array, draws: Float64Array): void {
    const { count, first, branch, head, end, tail } = this.arcs;
    for (let a = 0; a < count; a++) {
      let sum = 0;
      let least = Infinity;
      for (let h = first[a]; h < first[a + 1]; h++) {
        const state = states[branch[h]];
        if (state !== CLOSED && sum < least) least = sum;
        if (state === OPEN) sum = Infinity;
        if (h + 1 < first[a + 1]) sum += draws[head[h]];
      }
      this.stub[a] = least;
      this.through[a] = this.isSource[end[a]] || end[a] === tail[a] ? Infinity : sum;
    }
  }

  /** A subtree takes each section as two stubs or whole, and each junction once. */
  private leastSubtree(draws: Float64Array): number {
    const { stub, through, arcs } = this;
    let least = 0;
    for (let a = 0; a < arcs.count; a += 2)
      least += Math.min(0, stub[a], stub[a + 1], stub[a] + stub[a + 1], through[a], through[a + 1]);
    for (const j of arcs.junctions) least += Math.min(0, draws[j]);
    return least;
  }

  /** Every subtree is a walk that never turns straight back, of at most as many sections as there are junctions. */
  private deliver(draws: Float64Array, least: number): void {
    const { count, end, onward, junctions } = this.arcs;
    const { stub, through, delivered } = this;
    delivered.fill(Infinity);
    for (let round = 0, changed = true; changed && round <= junctions.length; round++) {
      changed = false;
      for (let a = 0; a < count; a++) {
        if (through[a] === Infinity) continue;
        let sum = draws[end[a]];
        const next = onward[a];
        for (let k = 0; k < next.length; k++) {
          const b = next[k];
          const fed = through[b] + delivered[b];
          sum += fed < stub[b] ? fed : stub[b];
        }
        if (sum < least) sum = least;
        if (sum < delivered[a]) {
          delivered[a] = round >= PATIENT_ROUNDS && delivered[a] < 0 ? least : sum;
          changed = true;
        }
      }
    }
  }

  private carry(states: Uint8Array, draws: Float64Array): void {
    const { count, first, hops, branch, from, head } = this.arcs;
    const { carried } = this;
    for (let a = 0; a < count; a++) {
      let flow = this.delivered[a];
      for (let h = first[a + 1] - 1; h >= first[a]; h--) {
        const state = states[branch[h]];
        carried[h] = state === OPEN ? Infinity : flow;
        flow = (state === OPEN || (state === FREE && flow > 0) ? 0 : flow) + draws[from[h]];
      }
    }
    for (let h = first[count]; h < hops; h++) carried[h] = draws[head[h]];
    let lowest = 0;
    for (let h = 0; h < hops; h++) if (carried[h] < lowest) lowest = carried[h];
    this.lowest = lowest;
  }
}
