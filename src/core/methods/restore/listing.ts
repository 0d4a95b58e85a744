/**
 * Lists restorations by what is wrong with them. A state has a loop, breaks a limit, or leaves something dark, and one
 * of a few branches must change to mend that. Each is tried in turn, and is then barred for those that follow, so
 * every state that could be the best is met once, after as many moves as it has switchings.
 */
import { copyOf } from '../../model/decision';
import type { Decision } from '../../model/decision';
import { Forest } from '../../topology/forest';
import { HeldTree } from './held';
import type { Judge } from './judge';
import { breachRemedies, loopRemedies } from './remedies';
import { applySetting, MAY_SHUT, settingOf, SHUT } from './blackout';
import type { Blackout } from './blackout';

/** It pauses after looking at about this many buses. */
const WORK_PER_PAUSE = 25_000;

/** One pass: the states within `depth` moves of `origin` that leave at most `mostDark` dark, and could be the best. */
export interface Pass {
  readonly origin: Decision;
  readonly depth: number;
  readonly mostDark: number;
}

/** Dark buses that closed branches join, and the open branches that could still feed them. */
interface Island {
  readonly weight: number;
  readonly isNeeded: boolean;
  readonly ties: readonly number[];
}

/** A state, with what is known of all the states that further moves lead to. */
interface Prospect {
  /** The weight that can no longer be reached, and how much more may stay dark. */
  readonly dark: number;
  readonly allowance: number;
  readonly islands: readonly Island[];
  /** The islands that must be fed, each of which takes a move. */
  readonly needs: number;
}

export class Listing {
  /** The least weight that a state beyond the pass's depth could leave dark; Infinity if none is of interest. */
  beyond = Infinity;
  private readonly blackout: Blackout;
  private readonly judge: Judge;
  private readonly pass: Pass;
  private readonly held: HeldTree;
  private readonly forest: Forest;
  private readonly state: Decision;
  private readonly settings: Uint8Array;
  /** By bus: the reasons why it must be fed. A switch is closed only between buses that are. */
  private readonly must: Uint8Array;
  private readonly reachable: Uint8Array;
  private readonly seen: Uint8Array;
  private readonly queue: Int32Array;
  private readonly moved: number[] = [];
  private work = 0;

  constructor(blackout: Blackout, judge: Judge, held: HeldTree, pass: Pass) {
    const { network } = blackout;
    this.blackout = blackout;
    this.judge = judge;
    this.held = held;
    this.pass = pass;
    this.forest = new Forest(network);
    this.state = copyOf(pass.origin);
    this.settings = blackout.settings.slice();
    this.must = blackout.kept.slice();
    this.reachable = new Uint8Array(network.busCount);
    this.seen = new Uint8Array(network.busCount);
    this.queue = new Int32Array(network.busCount);
  }

  *run(): Generator<void, void> {
    const survey = this.survey();
    if (survey) yield* this.visit(survey, false);
  }

  /** The forest must stand at the state. `isSound`: it is known to be radial and to keep the limits. */
  private *visit(survey: Prospect, isSound: boolean): Generator<void, void> {
    const { forest, state } = this;
    const { network } = this.blackout;
    if (this.work > WORK_PER_PAUSE) {
      this.work = 0;
      yield;
    }
    const barred: [branch: number, settings: number][] = [];
    if (forest.links.length > 0) yield* this.branch(loopRemedies(forest, network, this.must), survey, barred);
    else {
      const breach = isSound ? null : this.judge.try(state);
      if (breach) yield* this.branch(breachRemedies(forest, network, state, breach), survey, barred);
      else yield* this.feed(survey, barred);
    }
    for (const [e, settings] of barred.toReversed()) this.settings[e] = settings;
  }

  /** Feeds the most pressing island by each of its ties, and then leaves it dark. */
  private *feed(survey: Prospect, barred: [number, number][]): Generator<void, void> {
    const [island] = survey.islands.toSorted(
      (a, b) =>
        +b.isNeeded - +a.isNeeded || (a.isNeeded ? a.ties.length - b.ties.length : b.weight - a.weight),
    );
    if (!island) return;
    const isOpen = yield* this.branch(island.ties, survey, barred, MAY_SHUT);
    const rest = isOpen && !island.isNeeded && this.survey();
    if (rest) yield* this.visit(rest, true);
  }

  /** Tries each other setting of each branch, and bars it. False once the bars alone leave nothing of interest. */
  private *branch(
    branches: readonly number[],
    survey: Prospect,
    barred: [number, number][],
    wanted: number = ~0,
  ): Generator<void, boolean> {
    const { settings, state } = this;
    const costOf = this.costs(survey);
    let isDoubted = false;
    for (const e of branches) {
      const [was, options] = [settingOf(state, e), settings[e]];
      const others = options & wanted & ~(1 << was);
      if (others === 0) continue;
      for (let setting = SHUT; setting >= 0; setting--) {
        if (!(others & (1 << setting)) || !this.affords(costOf(e, setting), survey.dark)) continue;
        if (isDoubted && !this.bound()) return false;
        settings[e] = 1 << setting;
        this.move(e, setting, 1);
        const next = this.survey();
        if (next) yield* this.visit(next, false);
        this.move(e, was, -1);
        settings[e] = options;
        isDoubted = !next;
      }
      barred.push([e, options]);
      settings[e] = options & ~others;
    }
    return true;
  }

  private move(e: number, setting: number, step: 1 | -1): void {
    const { from, to } = this.blackout.network;
    if (step > 0 ? setting === SHUT : this.state.closed[e]) {
      this.must[from[e]] += step;
      this.must[to[e]] += step;
    }
    applySetting(this.state, e, setting);
    if (step > 0) this.moved.push(e);
    else this.moved.pop();
  }

  /** The least number of moves that a move commits to, itself included. Infinity if it cuts off a lateral that is needed. */
  private costs({ needs, allowance }: Prospect): (e: number, setting: number) => number {
    const { weights, network, stem } = this.blackout;
    const { from, to } = network;
    const { order, parent, fedCount, links } = this.forest;
    if (links.length > 0) return () => 1 + needs;
    const position = this.forest.position.slice();
    const below = new Float64Array(network.busCount);
    for (let k = fedCount - 1; k >= network.sources.length; k--) {
      const i = order[k];
      below[i] += this.must[i] ? Infinity : weights[i];
      below[parent[i]] += below[i];
    }
    return (e, setting) => {
      const [a, b] = [position[from[e]], position[to[e]]];
      if (setting === SHUT) return a >= 0 && b >= 0 ? needs + 2 : Math.max(1, needs);
      const lower = a > b ? from[e] : to[e];
      if (!this.state.closed[e] || below[lower] <= allowance) return needs + 1;
      return stem[lower] === e ? Infinity : needs + 2;
    };
  }

  /** Whether states that need some more moves, and leave at least some weight dark, belong to this pass. */
  private affords(moves: number, dark: number): boolean {
    const { best } = this.judge;
    const { start, maxSwitchings, tie } = this.blackout;
    const total = this.moved.length + moves;
    if (total === Infinity) return false;
    const canOnlyTie = best && dark >= best.dark - tie;
    if (this.pass.origin === start && total > (canOnlyTie ? best.switchings : maxSwitchings)) return false;
    if (total > this.pass.depth) this.beyond = Math.min(this.beyond, dark);
    return total <= this.pass.depth;
  }

  /** Null where no further moves lead to a state of this pass. */
  private survey(): Prospect | null {
    const reach = this.reach();
    if (!reach) return null;
    this.forest.walk(this.state.closed);
    const islands = this.islands(reach.allowance);
    const needs = islands.filter(({ isNeeded }) => isNeeded).length;
    const moves = needs + Math.min(1, this.forest.links.length);
    return this.affords(moves, reach.dark) && this.mayKeep(reach.allowance)
      ? { ...reach, islands, needs }
      : null;
  }

  private bound(): boolean {
    const reach = this.reach();
    return reach !== null && this.mayKeep(reach.allowance);
  }

  private mayKeep(allowance: number): boolean {
    const { settings, must, reachable } = this;
    return this.held.mayKeep({ settings, must, reachable, allowance }, this.judge.critical);
  }

  /** Marks the buses that can still be fed. Null if too much cannot, or a moved switch would lie in the dark. */
  private reach(): Pick<Prospect, 'dark' | 'allowance'> | null {
    const { reachable, queue, settings, must } = this;
    const { weights, tie, network } = this.blackout;
    const { from, to, incident, incidentStart, isSource, sources, busCount } = network;
    this.work += busCount * this.blackout.loadings.length + 30;
    reachable.set(isSource);
    queue.set(sources);
    for (let head = 0, size = sources.length; head < size; head++) {
      const i = queue[head];
      for (let slot = incidentStart[i]; slot < incidentStart[i + 1]; slot++) {
        const e = incident[slot];
        const j = from[e] + to[e] - i;
        if (reachable[j] || !(settings[e] & MAY_SHUT)) continue;
        reachable[j] = 1;
        queue[size++] = j;
      }
    }
    let dark = 0;
    for (let i = 0; i < busCount; i++) {
      if (reachable[i]) continue;
      if (must[i]) return null;
      dark += weights[i];
    }
    const allowance = Math.min(this.pass.mostDark, this.judge.best?.dark ?? Infinity) + tie - dark;
    const isIdle = this.moved.some((e) => !reachable[from[e]] && !reachable[to[e]]);
    return allowance < 0 || isIdle ? null : { dark, allowance };
  }

  /** Those that are worth feeding, and can be. */
  private islands(allowance: number): Island[] {
    const { seen, reachable, settings, must } = this;
    const { weights, network } = this.blackout;
    const { from, to, incident, incidentStart } = network;
    const { position } = this.forest;
    const islands: Island[] = [];
    seen.fill(0);
    for (let first = 0; first < seen.length; first++) {
      if (position[first] >= 0 || seen[first] || !reachable[first]) continue;
      const [buses, ties]: number[][] = [[first], []];
      let [weight, isNeeded] = [0, false];
      seen[first] = 1;
      for (const i of buses) {
        weight += weights[i];
        isNeeded ||= must[i] > 0;
        for (let slot = incidentStart[i]; slot < incidentStart[i + 1]; slot++) {
          const e = incident[slot];
          const j = from[e] + to[e] - i;
          if (this.state.closed[e]) {
            if (!seen[j]) buses.push(j);
            seen[j] = 1;
          } else if (settings[e] & MAY_SHUT) ties.push(e);
        }
      }
      if (!isNeeded && weight === 0) continue;
      const outward = ties.filter((e) => ties.indexOf(e) === ties.lastIndexOf(e));
      islands.push({ weight, isNeeded: isNeeded || weight > allowance, ties: outward });
    }
    return islands;
  }
}
