import { MeteredSolver } from '../../../lp/metered';
import { keyOf } from '../../../model/decision';
import type { Decision } from '../../../model/decision';
import { withinReach } from '../../../run/problem';
import type { Run } from '../../../run/run';
import { Forest } from '../../../topology/forest';
import type { Descent } from '../../exchange/descent';
import { dichotomiesOf } from './branching';
import { Brancher } from './brancher';
import { DualMaster } from '../masters/dual-master';
import { FlowMaster } from '../masters/flow-master';
import { Exhaustion } from './exhaustion';
import { listTopologies } from './listing';
import type { Master } from '../masters/master';
import { Modes } from '../sections/modes';
import type { SearchNode } from './node';
import { probeFeeds } from './probing';
import { NodeQueue } from './node-queue';
import { exclusionRow, islandRows } from '../model/radiality';
import type { WarmStart, Relaxed } from '../masters/relaxation';
import { roundModes } from '../sections/rounding';
import { LOSS_UNITS, unitsOf } from '../model/units';
import { Widener } from '../cuts/widen';

/** Rounds of cuts on one topology before it is excluded instead. With a dispatch, an exclusion may leave it unresolved. */
const PATIENCE = { plain: 6, dispatched: 25 };

/** The root is probed while its voltage bounds lie this far above the likely values, up to `MOST_PROBINGS` times. */
const LOOSE_HEADROOM = 0.01;
const MOST_PROBINGS = 3;

/** A dive goes on while its bound is within this share of the way from the least bound to the cut-off. */
const DIVE = 0.5;

/** Where the LP is of no help, a node with up to this many topologies is evaluated whole. */
const MOST_LISTED_BLINDLY = 500;

/** Past this many solves of one node, the LP is taken to be of no help there. */
const MOST_SOLVES = 200;

/** Branch and Benders cut: one search tree over the modes, on a linear master that stays warm. */
export class Search {
  nodes = 0;
  private readonly run: Run;
  private readonly descent: Descent;
  private readonly solver: MeteredSolver;
  private readonly modes: Modes;
  private readonly master: Master;
  private readonly brancher: Brancher;
  private readonly exhaustion: Exhaustion;
  private readonly widener: Widener;
  private readonly forest: Forest;
  private readonly root: SearchNode;
  private queue = new NodeQueue();
  private readonly rounded = new Set<string>();
  private readonly excluded = new Set<string>();
  private readonly scaleKw: number;
  /** A lower bound on every topology that a bound has removed: in closed nodes, by reduced-cost fixing and by probing. */
  private closedKw = Infinity;
  private evaluatedWhole = 0;
  private probings = 0;
  private steps = 0;
  private recordedAt = 0;
  private tried: Decision | null = null;

  constructor(run: Run, descent: Descent) {
    const { problem } = run;
    const units = unitsOf(run);
    this.run = run;
    this.descent = descent;
    this.solver = new MeteredSolver(run.solver);
    this.modes = new Modes(problem.space);
    this.forest = new Forest(problem.network);
    this.root = { allowed: this.modes.everything(), boundKw: -Infinity };
    this.exhaustion = new Exhaustion(run);
    this.widener = new Widener(this.modes);
    this.scaleKw = LOSS_UNITS * units.objectiveKw;
    this.brancher = new Brancher(run, this.modes, this.scaleKw);
    const isDual = problem.budget !== null && problem.budgetCuts === 'dual';
    this.master = new (isDual ? DualMaster : FlowMaster)(run, this.solver, this.modes, units);
  }

  /** Dives from the node with the least bound, until the incumbent is proven or nothing is feasible. */
  *explore(): Generator<void, void> {
    const { run } = this;
    try {
      let node: SearchNode | undefined = this.root;
      for (; node; node ??= this.next()) {
        const children: SearchNode[] =
          node.boundKw < run.proof.cutoffKw ? yield* this.visit(node) : this.close(node.boundKw);
        node = children.length > 0 && this.isWorthDiving(children[0]) ? children.shift() : undefined;
        for (const child of children) this.queue.push(child);
      }
      this.record(Infinity, run.incumbents.best?.decision ?? null);
    } finally {
      this.master.dispose();
    }
  }

  private isWorthDiving({ boundKw }: SearchNode): boolean {
    const { leastKw } = this.queue;
    return leastKw === Infinity || boundKw - leastKw <= DIVE * (this.run.proof.cutoffKw - leastKw);
  }

  private next(): SearchNode | undefined {
    const node = this.queue.pop();
    if (node?.warmStart && node.boundKw < this.run.proof.cutoffKw) this.master.lp.resume(node.warmStart);
    return node;
  }

  /** Counts in LI some topologies that leave the search at this bound. Returns no children. */
  private close(boundKw: number): SearchNode[] {
    this.closedKw = Math.min(this.closedKw, boundKw);
    return [];
  }

  /** Cuts a node's relaxation, and returns its children, the one to take next first. */
  private *visit(node: SearchNode): Generator<void, SearchNode[]> {
    const { run, master, brancher } = this;
    const isRoot = node === this.root;
    const patience = PATIENCE[run.problem.network.controls.length > 0 ? 'dispatched' : 'plain'];
    this.nodes++;
    for (let round = 0, wholeRounds = 0; round < MOST_SOLVES; round++) {
      if (yield* this.exhausts()) return [];
      const { cutoffKw } = run.proof;
      master.lp.restrict(node.allowed);
      const relaxed = master.lp.solve(cutoffKw, run.clock.secondsLeft);
      const beforeKw = node.boundKw;
      if (typeof relaxed === 'object') {
        node.boundKw = Math.max(beforeKw, relaxed.boundKw);
        if (isRoot || round === 0) yield* this.tryRounded(relaxed, isRoot && round % 4 === 3);
      }
      this.step(node.boundKw, isRoot);
      yield;
      if (relaxed === 'failed') break;
      if (relaxed === 'empty' || node.boundKw >= run.proof.cutoffKw) {
        brancher.learn(node, cutoffKw);
        return this.close(relaxed === 'empty' ? cutoffKw : node.boundKw);
      }
      const dichotomies = dichotomiesOf(this.modes, relaxed.y);
      if (dichotomies.length === 0) {
        if (this.cutOrExclude(node, relaxed, ++wholeRounds % patience === 0)) continue;
        break;
      }
      if (this.cut(node, relaxed, isRoot, round, node.boundKw - beforeKw)) continue;
      brancher.learn(node, node.boundKw);
      if (brancher.fixByReducedCost(node, relaxed)) this.close(run.proof.cutoffKw);
      const warmStart = master.lp.warmStart();
      if (isRoot && (yield* this.restarts(node, relaxed, warmStart))) return [node];
      if (!isRoot && (yield* this.evaluateWhole(node, master.refinement?.listable ?? 0))) return [];
      return yield* brancher.branch(warmStart, node, dichotomies);
    }
    return (yield* this.evaluateWhole(node, MOST_LISTED_BLINDLY)) ? [] : brancher.branchBlindly(node);
  }

  /** Evaluates every topology, once that is quicker than searching on. True if it leaves no node to search. */
  private *exhausts(): Generator<void, boolean> {
    if (!this.exhaustion.isDue(this.solver.work)) return false;
    const unresolvedKw = yield* this.exhaustion.evaluateAll();
    if (unresolvedKw < this.run.proof.cutoffKw) return false;
    this.queue = new NodeQueue();
    this.closedKw = unresolvedKw;
    return true;
  }

  /** A round of cuts at a fractional solution, if it is worth one. True if there were any. */
  private cut(node: SearchNode, relaxed: Relaxed, isRoot: boolean, round: number, gainKw: number): boolean {
    const { leastRounds, mostRounds, gain, slack } = this.master.effort[isRoot ? 'root' : 'inner'];
    const roomKw = Math.min(this.run.proof.cutoffKw - node.boundKw, 0.05 * this.scaleKw);
    if (round >= leastRounds && (round >= mostRounds || gainKw <= gain * roomKw)) return false;
    return this.master.cut(relaxed, slack * roomKw) > 0;
  }

  /** The relaxation has chosen one topology: evaluates it, and cuts or excludes it. False if neither works. */
  private cutOrExclude(node: SearchNode, relaxed: Relaxed, impatient: boolean): boolean {
    const { run, modes, master } = this;
    const opens = modes.naming(relaxed.y);
    const decision = this.stateOf(opens);
    if (!decision || (modes.space.darkens && islandRows(modes, relaxed.y).length > 0))
      return master.cut(relaxed, Infinity) > 0;
    this.tried = decision;
    const evaluation = run.evaluate(decision);
    const key = opens.join();
    if (!this.excluded.has(key)) {
      const shortKw = Math.min(run.proof.cutoffKw - node.boundKw, 0.01 * this.scaleKw);
      if (shortKw <= 0) return true;
      // No cut can lift a shortlisted topology to the cut-off.
      const isListed = evaluation.largestViolation === 0 && evaluation.objectiveKw < run.proof.cutoffKw;
      const prospect = isListed
        ? 'gives-up'
        : (master.refinement?.reconsider(decision, evaluation, run.proof.cutoffKw) ?? 'can-cut');
      if (prospect === 'renews') return true;
      if (prospect === 'can-cut' && !impatient && master.cut(relaxed, 0.05 * shortKw) > 0) return true;
      run.settle(decision, node.boundKw);
      this.excluded.add(key);
    }
    const stretches =
      evaluation.largestViolation > 0 ? this.widener.widen(opens, evaluation.critical, relaxed.y) : null;
    master.lp.add([exclusionRow(stretches ?? opens.map((m) => [m, m]))]);
    return true;
  }

  /**
   * Where generation leaves the voltage bounds loose, the relaxation is weak. Ruling modes out tightens them, so
   * the root is probed, and solved again if that has changed anything.
   */
  private *restarts({ allowed }: SearchNode, { y }: Relaxed, warmStart: WarmStart): Generator<void, boolean> {
    const { run, modes, master } = this;
    const { refinement } = master;
    if (
      run.proof.cutoffKw === Infinity ||
      !refinement ||
      refinement.headroom < LOOSE_HEADROOM ||
      this.probings++ >= MOST_PROBINGS
    )
      return false;
    if ((yield* probeFeeds(run, modes, master, allowed, y, warmStart)) === 0) return false;
    this.close(run.proof.cutoffKw);
    refinement.narrow(allowed);
    return true;
  }

  /** Evaluates all of a node's topologies, if there are at most `most`. True if it did. */
  private *evaluateWhole({ allowed, boundKw }: SearchNode, most: number): Generator<void, boolean> {
    const { run, modes } = this;
    const topologies = most > 0 ? listTopologies(modes, allowed, most) : null;
    for (const [k, opens] of (topologies ?? []).entries()) {
      const decision = this.stateOf(opens);
      if (decision && withinReach(run.problem, decision)) run.settle(decision, boundKw);
      if (k % 256 === 255) yield;
    }
    this.evaluatedWhole += topologies?.length ?? 0;
    return topologies !== null;
  }

  /** The switch state that some modes stand for. Null if it is not radial. */
  private stateOf(chosen: readonly number[]): Decision | null {
    const decision = this.modes.decisionOf(chosen);
    return this.forest.walk(decision.closed).radial ? this.modes.space.admit(decision) : null;
  }

  /** Evaluates the relaxation rounded to a tree, and improves that by branch exchange if it is near the best. */
  private *tryRounded({ y }: Relaxed, improveAnyway: boolean): Generator<void, void> {
    const { run } = this;
    const decision = roundModes(this.modes, y);
    if (!withinReach(run.problem, decision)) return;
    this.tried = decision;
    const key = keyOf(decision);
    if (this.rounded.has(key)) return;
    this.rounded.add(key);
    const nearKw = run.proof.cutoffKw + 0.01 * this.scaleKw;
    if (run.evaluate(decision, nearKw).objectiveKw >= nearKw && !improveAnyway) return;
    for (const _ of this.descent.improve(decision, 0)) yield;
  }

  /** Counts a solve, and may record it. Long searches are recorded ever more thinly, so that a trace stays at a few thousand points. */
  private step(nodeKw: number, isRoot: boolean): void {
    if (++this.steps - this.recordedAt < this.steps / 300 && !isRoot) return;
    this.recordedAt = this.steps;
    this.record(nodeKw, this.tried);
  }

  /** Records LS, and LI: the least bound of the current node, the waiting, the closed and the unresolved, and LS itself. */
  private record(nodeKw: number, tried: Decision | null): void {
    const { run } = this;
    const upperKw = run.incumbents.best?.objectiveKw ?? null;
    const leastKw = Math.min(
      nodeKw,
      this.queue.leastKw,
      this.closedKw,
      run.proof.droppedKw,
      upperKw ?? Infinity,
    );
    const lowerKw = Number.isFinite(leastKw)
      ? Math.max(leastKw, run.proof.lowerKw ?? leastKw)
      : run.proof.lowerKw;
    const round = run.problem.budget !== null ? this.master.rounds : undefined;
    run.record({ lowerKw, lowerKind: 'proven', upperKw, round }, tried);
    run.log.emit({ type: 'searched', nodes: this.nodes, excluded: this.excluded.size + this.evaluatedWhole });
  }
}
