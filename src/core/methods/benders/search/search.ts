import { weightsOverSteps } from '../../../evaluation/step-screen';
import { MeteredSolver } from '../../../lp/metered';
import { keyOf } from '../../../model/decision';
import type { Decision } from '../../../model/decision';
import { withinReach } from '../../../run/problem';
import type { Run } from '../../../run/run';
import { settleTies } from '../../../run/ties';
import { Forest } from '../../../topology/forest';
import type { Descent } from '../../exchange/descent';
import { Widener } from '../cuts/widen';
import { DualMaster } from '../masters/dual-master';
import { FlowMaster } from '../masters/flow-master';
import type { Master } from '../masters/master';
import type { Relaxed } from '../masters/relaxation';
import { exclusionRow, islandRows } from '../model/radiality';
import { LOSS_UNITS, unitsOf } from '../model/units';
import type { Units } from '../model/units';
import { PartsApart } from '../parts/apart';
import { hubCandidates, multiplies, partitionOf, undecidedTrunkMode } from '../parts/hubs';
import type { Partition } from '../parts/hubs';
import { isSeparable } from '../parts/plans';
import { Modes } from '../sections/modes';
import type { Allowed } from '../sections/modes';
import { roundModes } from '../sections/rounding';
import { Team } from '../team/team';
import { BranchAndCut } from '../tree/branch-and-cut';
import type { SolvedNode } from '../tree/brancher';
import { dichotomyAround } from '../tree/branching';
import type { SearchNode } from '../tree/node';
import type { TreeWatcher } from '../tree/watcher';
import { Exhaustion } from './exhaustion';
import { listTopologies } from './listing';

/** Rounds of cuts on one topology before it is excluded instead. With a dispatch, an exclusion may leave it unresolved. */
const PATIENCE = { plain: 6, dispatched: 25 };

/** Where the LP is of no help, a node with up to this many topologies is evaluated whole. */
const MOST_LISTED_BLINDLY = 500;

/** Branch and Benders cut on the whole network. Its leaves are evaluated by the slave. */
export class Search extends BranchAndCut {
  readonly scaleKw: number;
  /** Those of a search beside this one, which are reported with its own. */
  otherNodes = 0;
  private readonly run: Run;
  private readonly descent: Descent;
  private readonly units: Units;
  private readonly solver: MeteredSolver;
  private readonly team: Team;
  private readonly widener: Widener;
  private readonly forest: Forest;
  /** Null where the parts cannot be solved apart. */
  private readonly hubs: ReadonlySet<number> | null;
  private readonly rounded = new Set<string>();
  private readonly excluded = new Set<string>();
  private evaluatedWhole = 0;
  private steps = 0;
  private recordedAt = 0;
  private tried: Decision | null = null;

  constructor(
    run: Run,
    descent: Descent,
    units: Units = unitsOf(run),
    allowed?: Allowed,
    watcher?: TreeWatcher,
  ) {
    const modes = new Modes(run.problem.space);
    super(modes, run.clock, allowed ?? modes.everything(), modes.choices.length, watcher);
    this.run = run;
    this.descent = descent;
    this.units = units;
    this.scaleKw = LOSS_UNITS * units.objectiveKw;
    this.solver = new MeteredSolver(run.solver);
    this.team = new Team(run, units);
    this.widener = new Widener(modes);
    this.forest = new Forest(modes.network);
    const hubs = isSeparable(run.problem) ? hubCandidates(modes) : null;
    this.hubs = hubs && partitionOf(modes, hubs, this.allowed).parts.length > 1 ? hubs : null;
  }

  get cutoffKw(): number {
    return this.run.proof.cutoffKw;
  }

  /** Searches until the incumbent is proven or nothing is feasible. */
  *explore(): Generator<void, void> {
    const { run, team } = this;
    const exhaustion = new Exhaustion(run);
    const steps = this.finish();
    let exhaustedKw = -Infinity;
    this.watcher?.onStart(run, this);
    try {
      while (exhaustedKw < this.cutoffKw && !steps.next().done) {
        team.update();
        yield;
        if (!exhaustion.isDue(this.solver.work)) continue;
        this.watcher?.onRival('listing');
        exhaustedKw = yield* exhaustion.evaluateAll();
      }
      yield* settleTies(run);
      this.record(Math.max(this.lowerKw, exhaustedKw), run.incumbents.best?.decision ?? null);
    } finally {
      steps.return();
      team.remove([this]);
      this.dispose();
    }
  }

  protected buildMaster(): Master {
    const { run, solver, modes, units } = this;
    return run.problem.budget !== null && run.problem.budgetCuts === 'dual'
      ? new DualMaster(run, solver, modes, units)
      : new FlowMaster(run, solver, modes, units, this.allowed, undefined, this.watcher);
  }

  protected override *onSolve(
    node: SearchNode,
    relaxed: Relaxed | null,
    round: number,
  ): Generator<void, void> {
    const isRoot = node.arrival === 'root';
    if (relaxed && (isRoot || round === 0)) yield* this.tryRounded(relaxed, isRoot && round % 4 === 3);
    this.step(isRoot);
  }

  /** Evaluates the topology, and cuts or excludes it. False if neither works. */
  protected onWhole(node: SearchNode, relaxed: Relaxed, times: number): boolean {
    const { run, modes, master } = this;
    const impatient = times % PATIENCE[modes.network.controls.length > 0 ? 'dispatched' : 'plain'] === 0;
    const opens = modes.naming(relaxed.y);
    const decision = this.stateOf(opens);
    if (!decision || (modes.space.darkens && islandRows(modes, relaxed.y).length > 0))
      return master.cut(relaxed, Infinity) > 0;
    this.tried = decision;
    this.watcher?.onWhole(node, decision);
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
    this.watcher?.onExclude();
    return true;
  }

  protected *withoutLp(node: SearchNode): Generator<void, SearchNode[]> {
    return (yield* this.evaluateWhole(node, MOST_LISTED_BLINDLY)) ? [] : this.brancher.branchBlindly(node);
  }

  /** Evaluates a small node whole. Where parts would multiply their trees, it settles how the hubs are fed, and then solves them apart. */
  protected override *shortcut(solved: SolvedNode): Generator<void, SearchNode[] | null> {
    const { modes, hubs } = this;
    const { node, relaxed } = solved;
    const listable = node.arrival === 'root' ? 0 : (this.master.refinement?.listable ?? 0);
    if (yield* this.evaluateWhole(node, listable)) return [];
    if (!hubs || node.isEntangled || this.cutoffKw === Infinity) return null;
    const partition = partitionOf(modes, hubs, node.allowed);
    if (!multiplies(modes, partition, solved.dichotomies)) return null;
    const mode = undecidedTrunkMode(modes, partition, node.allowed, relaxed.y);
    if (mode !== undefined) return this.brancher.branchOn(solved, dichotomyAround(modes, relaxed.y, mode));
    const { cutoffKw } = this;
    const ownKw = node.boundKw;
    yield* this.solveApart(solved, partition);
    if (node.boundKw >= this.cutoffKw) return this.close(node.boundKw);
    // A better incumbent gives better prices. Else the tree takes over, and orders its nodes by their own bounds.
    node.isEntangled = this.cutoffKw === cutoffKw;
    node.boundKw = ownKw;
    return node.isEntangled ? null : [node];
  }

  private *finish(): Generator<void, void> {
    this.plant();
    this.team.add([this]);
    while (this.hasWork || this.team.waitsFor([this])) {
      if (this.hasWork) yield* this.advance();
      else yield this.step(false);
    }
  }

  /** Raises a node's bound to the sum of its parts'. */
  private *solveApart(solved: SolvedNode, partition: Partition): Generator<void, void> {
    const { team } = this;
    const { node } = solved;
    const apart = new PartsApart(this.run, this.solver, this.modes, this.units, solved, partition);
    const { searches } = apart;
    team.add(searches);
    try {
      for (let counted = 0; searches.length > 0 && node.boundKw < this.cutoffKw;) {
        const { neediest } = apart;
        if (neediest) yield* neediest.advance();
        else if (team.waitsFor(searches)) yield;
        else return;
        apart.reconcile();
        node.boundKw = Math.max(node.boundKw, apart.lowerKw);
        const nodes = searches.reduce((sum, search) => sum + search.nodes, 0);
        if (nodes > counted) this.step(false);
        this.nodes += nodes - counted;
        this.watcher?.onParts(
          node,
          searches.map((search) => ({ sections: search.plan.sections, nodes: search.nodes })),
        );
        counted = nodes;
      }
    } finally {
      team.remove(searches);
      apart.dispose();
    }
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
    if (topologies) this.watcher?.onList();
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
    const nearKw =
      Math.max(this.cutoffKw, run.incumbents.best?.objectiveKw ?? Infinity) + 0.01 * this.scaleKw;
    // Over many steps it costs too much to learn how near a state is that is not the best.
    const { objectiveKw, partial } = run.evaluate(decision, weightsOverSteps(run.problem) ? 0 : nearKw);
    const isFar = objectiveKw >= nearKw || (partial && weightsOverSteps(run.problem));
    if (isFar && !improveAnyway) return;
    for (const _ of this.descent.improve(decision, 0)) yield;
  }

  /** Counts a solve, and may record it. Long searches are recorded ever more thinly, so that a trace stays at a few thousand points. */
  private step(isRoot: boolean): void {
    if (++this.steps - this.recordedAt < this.steps / 300 && !isRoot) return;
    this.recordedAt = this.steps;
    this.record(this.lowerKw, this.tried);
  }

  /** Records LS, and LI: the least of the tree's bound, the unresolved topologies', and LS itself. */
  record(treeKw: number, tried: Decision | null): void {
    const { run } = this;
    const upperKw = run.incumbents.best?.objectiveKw ?? null;
    const leastKw = Math.min(treeKw, run.proof.droppedKw, upperKw ?? Infinity);
    const lowerKw = Number.isFinite(leastKw)
      ? Math.max(leastKw, run.proof.lowerKw ?? leastKw)
      : run.proof.lowerKw;
    const round = run.problem.budget !== null ? this.master.rounds : undefined;
    run.record({ lowerKw, lowerKind: 'proven', upperKw, round }, tried);
    run.log.emit({
      type: 'searched',
      nodes: this.nodes + this.otherNodes,
      excluded: this.excluded.size + this.evaluatedWhole,
    });
  }
}
