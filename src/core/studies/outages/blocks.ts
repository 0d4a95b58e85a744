/** The network after a reset, as blocks of buses that no switch can part, and the switches between them. */
import type { Closed } from '../../model/network';
import { DisjointSets } from '../../model/sets';
import type { RestoreTask } from '../../run/restoration';

/** The sources are one block. */
export const SUPPLY = 0;

/** A radial state, and what it feeds. */
export interface Feeding {
  readonly closed: Closed;
  /** By block: whether it is fed, and by which switch. */
  readonly fed: Uint8Array;
  readonly by: Int32Array;
  /** The worth that stays dark. */
  readonly dark: number;
  readonly switchings: number;
}

/** A block that hangs on a switch. */
export interface Hung {
  readonly block: number;
  readonly by: number;
}

/** Less worth dark comes first, and then fewer switchings. */
export function compareFeedings(a: Feeding, b: Feeding): number {
  const gap = a.dark - b.dark;
  return Math.abs(gap) > 1e-9 * Math.max(1, a.dark) ? gap : a.switchings - b.switchings;
}

export class SwitchBlocks {
  /** By bus. */
  readonly blockOf: Int32Array;
  /** By block. */
  readonly worth: Float64Array;
  readonly switchesAt: number[][];
  readonly switches: readonly number[];
  /** The state after the reset. */
  readonly reset: Feeding;
  /** By block: whether any switches lead to it. */
  readonly reachable: Uint8Array;
  /** The worth of those that none lead to. */
  readonly lost: number;
  private readonly task: Pick<RestoreTask, 'network' | 'outage'>;

  constructor(task: Pick<RestoreTask, 'network' | 'outage' | 'worth'>) {
    const { from, to, movable, sources, busCount } = task.network;
    const { closed } = task.outage.state;
    const [sets, out] = [new DisjointSets(busCount), new Set(task.outage.out)];
    for (const source of sources) sets.join(sources[0], source);
    for (let e = 0; e < closed.length; e++) if (closed[e] && !movable[e]) sets.join(from[e], to[e]);
    const numbers = new Map([[sets.find(sources[0]), SUPPLY]]);
    this.task = task;
    this.blockOf = new Int32Array(busCount).map((_, bus) => {
      if (!numbers.has(sets.find(bus))) numbers.set(sets.find(bus), numbers.size);
      return numbers.get(sets.find(bus)) ?? SUPPLY;
    });
    this.worth = new Float64Array(numbers.size);
    for (const [bus, block] of this.blockOf.entries()) this.worth[block] += task.worth[bus];
    this.switches = [...movable.keys()].filter((e) => movable[e] && !out.has(e));
    this.switchesAt = Array.from(this.worth, () => []);
    for (const e of this.switches) for (const block of new Set(this.ends(e))) this.switchesAt[block].push(e);
    this.reset = this.feeding(closed);
    ({ fed: this.reachable, dark: this.lost } = this.feeding(closed.map(() => 1)));
  }

  ends(e: number): [number, number] {
    const { from, to } = this.task.network;
    return [this.blockOf[from[e]], this.blockOf[to[e]]];
  }

  across(e: number, block: number): number {
    const { from, to } = this.task.network;
    return this.blockOf[from[e]] + this.blockOf[to[e]] - block;
  }

  /** The state that some closed switches give. One between dark blocks is left as the reset has it, and one that closes a loop is opened. */
  feeding(given: Closed): Feeding {
    const { from, to } = this.task.network;
    const base = this.task.outage.state.closed;
    const [fed, by] = [new Uint8Array(this.worth.length), new Int32Array(this.worth.length).fill(-1)];
    const queue = [SUPPLY];
    fed[SUPPLY] = 1;
    for (const block of queue) {
      for (const e of this.switchesAt[block]) {
        const next = this.across(e, block);
        if (!given[e] || fed[next]) continue;
        [fed[next], by[next]] = [1, e];
        queue.push(next);
      }
    }
    const closed = base.slice();
    let switchings = 0;
    for (const e of this.switches) {
      const [a, b] = [this.blockOf[from[e]], this.blockOf[to[e]]];
      if (fed[a] || fed[b]) closed[e] = Number(by[a] === e || by[b] === e);
      if (closed[e] !== base[e]) switchings++;
    }
    const dark = this.worth.reduce((sum, worth, block) => (fed[block] ? sum : sum + worth), 0);
    return { closed, fed, by, dark, switchings };
  }

  /** The open switches between a fed block and a dark one, each with the dark one. */
  frontier({ fed }: Feeding): Hung[] {
    return this.switches.flatMap((by) => {
      const [a, b] = this.ends(by);
      return fed[a] === fed[b] ? [] : [{ block: fed[a] ? b : a, by }];
    });
  }

  /** A state that also feeds these blocks, each by its switch, and no others. */
  extended(state: Feeding, more: readonly Hung[]): Feeding {
    const closed = state.closed.slice();
    for (const { block } of more) for (const e of this.switchesAt[block]) closed[e] = 0;
    for (const { by } of more) closed[by] = 1;
    return this.feeding(closed);
  }

  /** The fewest dark blocks that lead from a switch of the frontier to some worth; none if there is none. */
  wayToWorth({ fed }: Feeding, first: Hung): Hung[] {
    const ways = new Map([[first.block, [first]]]);
    for (const [block, way] of ways) {
      if (this.worth[block] > 0) return way;
      for (const by of this.switchesAt[block]) {
        const next = this.across(by, block);
        if (!fed[next] && !ways.has(next)) ways.set(next, [...way, { block: next, by }]);
      }
    }
    return [];
  }
}
