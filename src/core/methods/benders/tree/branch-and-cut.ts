import type { Clock } from '../../../run/clock';
import type { Master } from '../masters/master';
import type { Relaxed } from '../masters/relaxation';
import { dropRivals } from '../sections/certain';
import type { Allowed, Modes } from '../sections/modes';
import { Brancher } from './brancher';
import type { SolvedNode } from './brancher';
import { dichotomiesOf, outwardDichotomy } from './branching';
import type { Aim, SearchNode } from './node';
import { NodeQueue } from './node-queue';
import { probeFeeds } from './probing';
import type { TreeWatcher } from './watcher';

/** While its voltage bounds are loose, the root is probed up to this many times. */
const MOST_PROBINGS = 3;

/** A node is branched outwards from the sources while lifted voltages explain this share of its room. */
const LIFTED = 0.5;

/** A dive goes on while its bound is within this share of the way from the least bound to the cut-off. */
const DIVE = 0.5;

/** Past this many solves of one node, the LP is taken to be of no help there. */
const MOST_SOLVES = 200;

/** One search tree over the modes, on a linear master that stays warm. What its leaves mean is left to a subclass. */
export abstract class BranchAndCut implements Aim {
  nodes = 0;
  /** A lower bound on every topology that has left the tree by a bound: in closed nodes, by reduced-cost fixing and by probing. */
  closedKw = Infinity;
  /** A lower bound on the nodes that other cores hold. */
  elsewhereKw = Infinity;
  readonly watcher: TreeWatcher | undefined;
  readonly modes: Modes;
  readonly brancher: Brancher;
  /** The modes that the open nodes may use. */
  readonly allowed: Allowed;
  protected readonly clock: Clock;
  protected queue = new NodeQueue();
  /** The node being visited, or the one that a dive has reached. */
  protected current: SearchNode | undefined;
  private built: Master | undefined;
  private probings = 0;

  constructor(modes: Modes, clock: Clock, allowed: Allowed, choices: number, watcher?: TreeWatcher) {
    this.watcher = watcher;
    this.modes = modes;
    this.clock = clock;
    this.allowed = allowed.slice();
    this.brancher = new Brancher(this, clock, modes, choices, watcher);
  }

  abstract get cutoffKw(): number;
  abstract get scaleKw(): number;

  /** A lower bound on the nodes that this core has yet to close. */
  get openKw(): number {
    return Math.min(this.current?.boundKw ?? Infinity, this.queue.leastKw);
  }

  get lowerKw(): number {
    return Math.min(this.openKw, this.elsewhereKw, this.closedKw);
  }

  get hasWork(): boolean {
    return this.current !== undefined || this.queue.size > 0;
  }

  /** The bound of the node that `lend` would give, or Infinity if this core has none to spare. */
  get spareKw(): number {
    const { leastKw } = this.queue;
    return leastKw < this.cutoffKw ? leastKw : Infinity;
  }

  protected get master(): Master {
    return (this.built ??= this.buildMaster());
  }

  /** Puts the whole of `allowed` in the tree, as its root. */
  plant(): void {
    this.queue.push({ allowed: this.allowed.slice(), boundKw: -Infinity, arrival: 'root' });
  }

  /** Gives up the best waiting node, for another core to search. */
  lend(): SearchNode | undefined {
    if (this.spareKw === Infinity) return undefined;
    const node = this.queue.pop();
    return node && { ...node, warmStart: undefined, origin: undefined, arrival: node.arrival ?? 'cold' };
  }

  /** Takes a node from another core. `allowed` is that core's, which probing may have narrowed. */
  take(node: SearchNode, allowed: Allowed): void {
    this.narrowTo(allowed);
    this.queue.push({ ...node, allowed: node.allowed.map((on, m) => on & this.allowed[m]) });
  }

  /** Cuts the root's relaxation without searching it, so that the first node from another core starts warm. */
  *warmUp(): Generator<void, void> {
    this.master.lp.restrict(this.allowed);
    for (let round = 0, beforeKw = -Infinity; ; round++) {
      const relaxed = this.master.lp.solve(this.cutoffKw, Infinity);
      yield;
      if (typeof relaxed !== 'object' || !this.cut(relaxed, 'root', round, beforeKw)) return;
      beforeKw = relaxed.boundKw;
    }
  }

  /** Visits one node: the next of a dive, or else the one with the least bound. */
  *advance(): Generator<void, void> {
    const node = (this.current ??= this.next());
    if (!node) return;
    const children = node.boundKw < this.cutoffKw ? yield* this.visit(node) : this.close(node.boundKw);
    this.current = children.length > 0 && this.isWorthDiving(children[0]) ? children.shift() : undefined;
    for (const child of children) this.queue.push(child);
    this.watcher?.onLeave(node, this.current ? [this.current, ...children] : children);
  }

  dispose(): void {
    this.built?.dispose();
  }

  protected abstract buildMaster(): Master;

  /** Hears of each solve of a node, with the solution if there is one. */
  protected onSolve?(node: SearchNode, relaxed: Relaxed | null, round: number): Generator<void, void>;

  /** The relaxation has chosen one topology, for the `times`th time in this node. True if the node is to be solved again. */
  protected abstract onWhole(node: SearchNode, relaxed: Relaxed, times: number): boolean;

  /** The children of a node for which the LP can do no more. */
  protected abstract withoutLp(node: SearchNode): Generator<void, SearchNode[]>;

  /** A way to deal with a fractional node other than the usual branching: its children, or null if there is none. */
  protected shortcut?(solved: SolvedNode): Generator<void, SearchNode[] | null>;

  /** Counts in the lower bound some topologies that leave the tree at this bound. Returns no children. */
  protected close(boundKw: number): SearchNode[] {
    this.closedKw = Math.min(this.closedKw, boundKw);
    return [];
  }

  /** Cuts a node's relaxation, and returns its children, the one to take next first. */
  protected *visit(node: SearchNode): Generator<void, SearchNode[]> {
    const { master, brancher, modes } = this;
    this.nodes++;
    dropRivals(modes, node.allowed);
    this.watcher?.onOpen(node, master.lp);
    for (
      let round = 0, wholeRounds = 0, beforeKw = node.origin?.fromKw ?? -Infinity;
      round < MOST_SOLVES;
      round++
    ) {
      const { cutoffKw } = this;
      master.lp.restrict(node.allowed);
      const relaxed = master.lp.solve(cutoffKw, this.clock.secondsLeft);
      if (typeof relaxed === 'object') node.boundKw = Math.max(node.boundKw, relaxed.boundKw);
      this.watcher?.onSolve(node, relaxed, master.lp);
      if (this.onSolve) yield* this.onSolve(node, typeof relaxed === 'object' ? relaxed : null, round);
      yield;
      if (relaxed === 'failed') break;
      if (relaxed === 'empty' || node.boundKw >= this.cutoffKw) {
        brancher.learn(node, cutoffKw);
        return this.close(relaxed === 'empty' ? cutoffKw : node.boundKw);
      }
      const dichotomies = dichotomiesOf(modes, relaxed.y);
      const isCut =
        dichotomies.length === 0
          ? this.onWhole(node, relaxed, ++wholeRounds)
          : this.cut(relaxed, node.arrival ? 'root' : 'inner', round, beforeKw);
      beforeKw = relaxed.boundKw;
      this.watcher?.onCut(node, master.lp);
      if (isCut) continue;
      if (dichotomies.length === 0) break;
      brancher.learn(node, relaxed.boundKw);
      if (brancher.fixByReducedCost(node, relaxed)) this.close(this.cutoffKw);
      this.watcher?.onFix(node, 'reduced-cost');
      return yield* this.divide({ node, relaxed, dichotomies, warmStart: master.lp.warmStart() });
    }
    return yield* this.withoutLp(node);
  }

  private *divide(solved: SolvedNode): Generator<void, SearchNode[]> {
    const { node, relaxed } = solved;
    const children = this.shortcut && (yield* this.shortcut(solved));
    if (children) return children;
    if (node.arrival === 'root' && (yield* this.probes(solved))) return [node];
    const { refinement } = this.master;
    if (!refinement?.isLoose) return yield* this.brancher.branch(solved, 'tight');
    const roomKw = this.cutoffKw - relaxed.boundKw;
    // Without an incumbent only the limits can close a node, and lifted voltages are how a relaxation evades them.
    const isLifted = roomKw === Infinity || refinement.liftKw(relaxed) > LIFTED * roomKw;
    const outward = isLifted && outwardDichotomy(this.modes, relaxed.y, refinement.carried(relaxed));
    return outward ? this.brancher.branchOn(solved, outward) : yield* this.brancher.branch(solved, 'loose');
  }

  /** A round of cuts at a fractional solution, if it is worth one. True if there were any. */
  private cut(relaxed: Relaxed, place: 'root' | 'inner', round: number, beforeKw: number): boolean {
    const { leastRounds, mostRounds, gain, slack } = this.master.effort[place];
    const roomKw = Math.min(this.cutoffKw - relaxed.boundKw, 0.05 * this.scaleKw);
    if (round >= leastRounds && (round >= mostRounds || relaxed.boundKw - beforeKw <= gain * roomKw))
      return false;
    return this.master.cut(relaxed, slack * roomKw) > 0;
  }

  /**
   * Where generation leaves the voltage bounds loose, the relaxation is weak. Ruling modes out tightens them, so
   * the root is probed. True if that has changed anything.
   */
  private *probes({ node, relaxed, warmStart }: SolvedNode): Generator<void, boolean> {
    const { master, modes, clock } = this;
    const { allowed } = node;
    if (this.cutoffKw === Infinity || !master.refinement?.isLoose || this.probings++ >= MOST_PROBINGS)
      return false;
    if ((yield* probeFeeds(this, clock, modes, master, allowed, relaxed.y, warmStart)) === 0) return false;
    this.close(this.cutoffKw);
    this.watcher?.onFix(node, 'probing');
    this.narrowTo(allowed);
    return true;
  }

  private narrowTo(allowed: Allowed): void {
    if (!this.allowed.some((on, m) => on > allowed[m])) return;
    this.allowed.set(this.allowed.map((on, m) => on & allowed[m]));
    this.built?.refinement?.narrow(this.allowed);
  }

  private isWorthDiving({ boundKw }: SearchNode): boolean {
    const { leastKw } = this.queue;
    return leastKw === Infinity || boundKw - leastKw <= DIVE * (this.cutoffKw - leastKw);
  }

  private next(): SearchNode | undefined {
    const node = this.queue.pop();
    if (node?.warmStart && node.boundKw < this.cutoffKw) this.master.lp.resume(node.warmStart);
    return node;
  }
}
