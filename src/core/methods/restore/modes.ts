/** The master's binaries, and the rows that make them a forest. Laterals that kept their supply have none. */
import { combine, ONE, rowOf, variable, ZERO } from '../../lp/linear';
import type { Linear, Term } from '../../lp/linear';
import type { Row } from '../../lp/solver';
import { copyOf } from '../../model/decision';
import type { Decision } from '../../model/decision';
import { applySetting, settingOf, SHUT } from './blackout';
import type { Blackout } from './blackout';

/** A branch that feeds `head` from `tail`. */
export interface FeedArc {
  readonly mode: number;
  readonly branch: number;
  readonly tail: number;
  readonly head: number;
}

/** One of the things that a branch can do. A closed one feeds either end, or lies in the dark. */
interface BranchMode {
  readonly mode: number;
  readonly setting: number;
}

export class RestoreModes {
  count = 0;
  readonly arcs: FeedArc[] = [];
  /** By bus: the arcs that feed it. */
  readonly into: FeedArc[][];
  /** By branch: its modes; none where it has no choice and carries nothing that the master sees. */
  readonly of: BranchMode[][];
  /** By bus: the mode in which it is dark; −1 where that is no choice. */
  readonly darkMode: Int32Array;
  /** Each set of modes of which exactly one is chosen. */
  readonly groups: number[][] = [];
  readonly rows: Row[] = [];
  /** By bus: whether it is of a lateral that kept all its supply, and so only a load on the bus that this hangs from. */
  readonly folded: Uint8Array;
  private readonly blackout: Blackout;

  constructor(blackout: Blackout) {
    const { network, reachable, kept, laterals, stem } = blackout;
    this.blackout = blackout;
    this.folded = kept.map((isKept, i) => (stem[i] >= 0 ? isKept : 0));
    for (const i of laterals) this.folded[network.from[stem[i]] + network.to[stem[i]] - i] &= this.folded[i];
    this.darkMode = Int32Array.from(kept, (isKept, i) => (reachable[i] && !isKept ? this.count++ : -1));
    this.into = Array.from(kept, () => []);
    this.of = Array.from(network.from, (_, e) => this.addBranch(e));
    for (const [i, arcs] of this.into.entries()) {
      const modes = [...arcs.map(({ mode }) => mode), this.darkMode[i]].filter((mode) => mode >= 0);
      if (modes.length > 0) this.groups.push(modes);
    }
    for (const group of this.groups) this.rows.push(rowOf(sumOf(group), 1, 1));
  }

  fed(bus: number): Linear {
    if (this.darkMode[bus] < 0) return this.blackout.reachable[bus] ? ONE : ZERO;
    return combine([
      [1, ONE],
      [-1, variable(this.darkMode[bus])],
    ]);
  }

  /** How many of some branches are set otherwise than in a state. */
  changes(state: Decision, branches: Iterable<number>): Term[] {
    return [...branches].flatMap((e) =>
      sumOf(this.of[e].filter(({ setting }) => setting !== settingOf(state, e)).map(({ mode }) => mode)),
    );
  }

  /** The state in which each branch has its likeliest setting, and whether that is all that the point says. */
  stateAt(point: ArrayLike<number>): { state: Decision; isWhole: boolean } {
    const state = copyOf(this.blackout.start);
    let isWhole = true;
    for (const [e, modes] of this.of.entries()) {
      if (modes.length === 0) continue;
      const shares = [0, 0, 0, 0];
      for (const { mode, setting } of modes) shares[setting] += point[mode];
      const largest = Math.max(...shares);
      applySetting(state, e, shares.indexOf(largest));
      isWhole &&= largest > 1 - 1e-6;
    }
    return { state, isWhole };
  }

  /** Something must feed a set of buses from outside, if its first is to be fed. */
  supplyRow(buses: readonly number[]): Row {
    const inside = new Set(buses);
    const entering = buses.flatMap((i) => this.into[i].filter(({ tail }) => !inside.has(tail)));
    return rowOf([...sumOf(entering.map(({ mode }) => mode)), [-1, this.fed(buses[0])]], 0, Infinity);
  }

  private addBranch(e: number): BranchMode[] {
    const { network, settings, reachable, stem, start } = this.blackout;
    const ends = [network.from[e], network.to[e]];
    const conducts = this.blackout.conducts(e);
    const ways = [0, 1, 2].filter((way) => settings[e] & (1 << way));
    const isFolded = ends.some((i) => stem[i] === e && this.folded[i]);
    if (isFolded || !ends.some((i) => reachable[i]) || (!conducts && ways.length < 2)) return [];
    const modes = ways.map((setting) => ({ mode: this.count++, setting }));
    const feeding: number[] = [];
    for (const [tail, head] of conducts ? [ends, ends.toReversed()] : []) {
      if (network.isSource[head] || stem[tail] === e) continue;
      const arc = { mode: this.count++, branch: e, tail, head };
      this.arcs.push(arc);
      this.into[head].push(arc);
      feeding.push(arc.mode);
      modes.push({ mode: arc.mode, setting: SHUT });
    }
    const mayBeDark = ends.filter((i) => this.darkMode[i] >= 0);
    for (const i of mayBeDark) this.rows.push(rowOf([...sumOf(feeding), [-1, this.fed(i)]], -Infinity, 0));
    if (start.closed[e] && mayBeDark.length === 2) {
      const mode = this.count++;
      modes.push({ mode, setting: SHUT });
      for (const i of ends) this.rows.push(rowOf([...sumOf([mode]), [1, this.fed(i)]], -Infinity, 1));
    }
    this.groups.push(modes.map(({ mode }) => mode));
    return modes;
  }
}

function sumOf(modes: readonly number[]): Term[] {
  return modes.map((mode) => [1, variable(mode)]);
}
