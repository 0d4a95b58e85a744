import type { Modes } from '../sections/modes';
import type { LossFloor, QuadraticFloor } from './floor';
import { LEAST_MOBILITY } from './mesh';
import { CLOSED, FREE, OPEN } from './least-flows';

/** Making a quadratic costs about as much as this many nodes, for each cluster. */
const NODES_PER_CLUSTER = 2;

/** A node gets a quadratic of its own once its subtree has cost, or is likely to cost, this many times as much. */
const WORTH_A_QUADRATIC = 4;

/** A quadratic that counts less of the loss than this is poor: generation may still gather on any path. */
const POOR = 0.93;

const WORK_BETWEEN_YIELDS = 2000;

/** What a walk is for. */
export interface Sought {
  /** Trees that are proven to lose this much are passed over. It may fall during the walk. */
  readonly limitKw: number;
  /** The walk goes by the lossless estimate alone, and proves nothing. */
  readonly estimates?: boolean;
  /** Takes a tree that may lose less. Each loop is open at any one of some branches, between which nothing is drawn. */
  onTree(opens: readonly (readonly number[])[], boundKw: number): Iterable<void>;
}

/** Depth-first branch and bound, which opens one loop of the meshed network after another (Merlin and Back, 1975). */
export class MeshWalk {
  nodes = 0;
  /** In nodes. */
  work = 0;
  private yieldedAt = 0;
  private readonly floor: LossFloor;
  private readonly rootStates: Uint8Array;
  /** By section: its junctions, with the sources as one. */
  private readonly ends: readonly [Int32Array, Int32Array];
  /** By hop: the first hop of the unloaded stretch that it is in. */
  private readonly stretch: Int32Array;
  /** By depth. */
  private readonly states: readonly Uint8Array[];
  private readonly delivered: readonly Float64Array[];
  private readonly usualWork: Float64Array;
  private readonly opens: number[][] = [];
  /** By section: the least that opening it costs, alone and together with any others. */
  private readonly alone: Float64Array;
  private readonly together: Float64Array;
  private readonly leader: Int32Array;

  constructor({ network, sections, space }: Modes, floor: LossFloor) {
    const { mesh, rank } = floor;
    const byDepth = <Item>(make: () => Item): Item[] => Array.from({ length: mesh.loops + 1 }, make);
    const merged = (bus: number): number => (network.isSource[bus] ? network.sources[0] : bus);
    this.floor = floor;
    this.rootStates = new Uint8Array(network.branchCount).fill(CLOSED);
    for (const { branches } of sections)
      for (const e of branches) if (space.free[e]) this.rootStates[e] = FREE;
    this.ends = [
      Int32Array.from(sections, ({ a }) => merged(a)),
      Int32Array.from(sections, ({ b }) => merged(b)),
    ];
    this.stretch = stretchesOf(floor, network.busCount);
    this.states = byDepth(() => this.rootStates.slice());
    this.delivered = byDepth(() => new Float64Array(mesh.size * 2 * rank));
    this.usualWork = new Float64Array(mesh.loops + 1);
    this.alone = new Float64Array(mesh.size);
    this.together = new Float64Array(mesh.size);
    this.leader = new Int32Array(network.busCount);
  }

  get rootKw(): number {
    return this.floor.at(0, this.rootStates).leastKw;
  }

  *explore(sought: Sought): Generator<void, void> {
    this.states[0].set(this.rootStates);
    this.usualWork.fill(0);
    yield* this.visit(
      0,
      sought.estimates ? this.floor.estimate() : this.floor.at(0, this.rootStates),
      [...this.alone.keys()],
      sought,
    );
  }

  private *visit(
    depth: number,
    inherited: QuadraticFloor,
    above: readonly number[],
    sought: Sought,
  ): Generator<void, void> {
    const {
      mesh,
      arcs: { first, branch },
      clusterCount,
    } = this.floor;
    const [states, G] = [this.states[depth], mesh.mobility[depth]];
    const [startedAt, dear] = [
      this.work,
      sought.estimates ? Infinity : WORTH_A_QUADRATIC * NODES_PER_CLUSTER * clusterCount,
    ];
    let bound = inherited;
    if (depth === mesh.loops) {
      for (const s of above) this.closeSection(states, s);
      if (!sought.estimates) bound = this.tightened(depth, bound);
      if (bound.leastKw < sought.limitKw) yield* sought.onTree(this.opens, bound.leastKw);
      return;
    }
    const live: number[] = [];
    for (const s of above) {
      if (G[s * mesh.size + s] * mesh.resistance[s] > LEAST_MOBILITY) live.push(s);
      else this.closeSection(states, s);
    }
    for (let dueAt = this.usualWork[depth] > dear ? 0 : dear; ;) {
      this.nodes++;
      if (++this.work - this.yieldedAt > WORK_BETWEEN_YIELDS) {
        this.yieldedAt = this.work;
        yield;
      }
      if (!this.mayHold(depth, bound, live, sought.limitKw)) break;
      if (this.work - startedAt > dueAt) {
        bound = this.tightened(depth, bound);
        dueAt = 4 * (this.work - startedAt) + dear;
        continue;
      }
      const isPoor = bound.kept < POOR;
      const s = isPoor ? this.dearestSection(live) : this.sectionToOpen(live);
      if (isPoor) dueAt = Math.min(dueAt, this.work - startedAt + dear);
      const [next, delivered] = [this.states[depth + 1], this.delivered[depth + 1]];
      mesh.cut(depth, s, live);
      for (let h = first[2 * s]; h < first[2 * s + 1]; h++) {
        if (states[branch[h]] !== FREE) continue;
        const [opened, alike] = [h, [branch[h]]];
        while (h + 1 < first[2 * s + 1] && this.stretch[h + 1] === this.stretch[opened])
          if (states[branch[++h]] === FREE) alike.push(branch[h]);
        const leastKw = bound.leastKw + squaredFlow(bound, s, opened) / G[s * mesh.size + s];
        if (leastKw >= sought.limitKw) continue;
        mesh.open(depth, s, opened, bound, delivered);
        next.set(states);
        this.closeSection(next, s);
        for (const e of alike) next[e] = OPEN;
        this.opens[depth] = alike;
        yield* this.visit(
          depth + 1,
          { leastKw, kept: bound.kept, width: bound.width, own: bound.own, delivered },
          live,
          sought,
        );
      }
      this.closeSection(states, s);
    }
    this.usualWork[depth] += 0.1 * (this.work - startedAt - this.usualWork[depth]);
  }

  private tightened(depth: number, inherited: QuadraticFloor): QuadraticFloor {
    const before = this.floor.weighings;
    const own = this.floor.at(depth, this.states[depth]);
    this.work += NODES_PER_CLUSTER * (this.floor.weighings - before);
    return own.leastKw > inherited.leastKw ? own : inherited;
  }

  private closeSection(states: Uint8Array, s: number): void {
    const { first, branch } = this.floor.arcs;
    for (let h = first[2 * s]; h < first[2 * s + 1]; h++)
      if (states[branch[h]] === FREE) states[branch[h]] = CLOSED;
  }

  /**
   * Closes the branches that cost too much to open, and tells whether a tree below the limit may be left. Openings
   * cost at least what their own sections lose by them, and the cheapest set of them is left by a heaviest tree.
   */
  private mayHold(depth: number, bound: QuadraticFloor, live: number[], limitKw: number): boolean {
    const {
      mesh: { size, mobility, resistance },
      arcs: { first, branch },
    } = this.floor;
    const states = this.states[depth];
    const roomKw = limitKw - bound.leastKw;
    for (const s of live) {
      const own = mobility[depth][s * size + s];
      let least = Infinity;
      for (let h = first[2 * s]; h < first[2 * s + 1]; h++) {
        if (states[branch[h]] !== FREE) continue;
        const square = squaredFlow(bound, s, h);
        if (square >= roomKw * own) states[branch[h]] = CLOSED;
        else if (square < least) least = square;
      }
      this.alone[s] = least / own;
      this.together[s] = least * resistance[s];
    }
    let leastKw = 0;
    for (const s of this.dearestFirst(live, this.together)) if (!this.join(s)) leastKw += this.together[s];
    return leastKw < roomKw;
  }

  /** The cheapest section of the loop whose cheapest is dearest. Either it opens, or that loop costs yet more. */
  private sectionToOpen(live: number[]): number {
    const sorted = this.dearestFirst(live, this.alone);
    let k = 0;
    while (this.join(sorted[k])) k++;
    return sorted[k];
  }

  /** Opening it is soon refuted, and once it is closed its loads count in the weights. */
  private dearestSection(live: number[]): number {
    return this.dearestFirst(live, this.alone).find((s) => this.alone[s] < Infinity) ?? live[0];
  }

  /** Sorts by insertion, as the order changes little, and parts all junctions. */
  private dearestFirst(live: number[], costs: Float64Array): number[] {
    const [a, b] = this.ends;
    for (let k = 0; k < live.length; k++) {
      const s = live[k];
      let place = k;
      for (; place > 0 && costs[live[place - 1]] < costs[s]; place--) live[place] = live[place - 1];
      live[place] = s;
      this.leader[a[s]] = a[s];
      this.leader[b[s]] = b[s];
    }
    return live;
  }

  /** False if the section's ends were joined already. */
  private join(s: number): boolean {
    const { leader, ends } = this;
    let a = ends[0][s];
    let b = ends[1][s];
    while (leader[a] !== a) a = leader[a] = leader[leader[a]];
    while (leader[b] !== b) b = leader[b] = leader[leader[b]];
    leader[a] = b;
    return a !== b;
  }
}

function squaredFlow({ width, own, delivered }: QuadraticFloor, section: number, hop: number): number {
  let sum = 0;
  for (let c = 0; c < width; c++) {
    const flow = own[hop * width + c] + delivered[section * width + c];
    sum += flow * flow;
  }
  return sum;
}

function stretchesOf(
  { arcs: { count, first, hops, from, head }, draws, rank }: LossFloor,
  busCount: number,
): Int32Array {
  const isLoaded = Array.from({ length: busCount }, (_, bus) =>
    draws.subarray(2 * rank * bus, 2 * rank * (bus + 1)).some((draw) => draw !== 0),
  );
  // A lateral's load and generation may cancel, and it still loses.
  for (let h = hops - 1; h >= first[count]; h--) isLoaded[from[h]] ||= isLoaded[head[h]];
  const stretch = Int32Array.from(from.keys());
  for (let a = 0; a < count; a += 2)
    for (let h = first[a] + 1; h < first[a + 1]; h++) if (!isLoaded[from[h]]) stretch[h] = stretch[h - 1];
  return stretch;
}
