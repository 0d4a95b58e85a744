import { copyOf, decisionOf } from '../../model/decision';
import type { Decision } from '../../model/decision';
import { openIndices } from '../../model/ids';
import type { Loading } from '../../model/loading';
import type { Closed } from '../../model/network';
import type { Evaluation, ExchangeEstimates } from '../../evaluation/evaluator';
import { withinReach } from '../../run/problem';
import type { Run } from '../../run/run';
import { spanningTree, treeOfState } from '../../topology/freedom';
import { deviceMoves } from './device-moves';
import { standInFor } from './stand-in';

/** Which measure of broken limits a descent brings down before it looks at the loss. */
export type Repair = 'totalViolation' | 'largestViolation';

/** Power flows between two yields, counted in buses. */
const WORK_BETWEEN_YIELDS = 50_000;

/** A stand-in learns of at most this many steps in which its answers broke a limit. */
const MOST_WATCHED = 12;

/** Branch exchange: close a tie, open another branch of its loop, and keep the change if the AC power flow agrees. */
export class Descent {
  private readonly run: Run;
  private readonly estimates: ExchangeEstimates;
  private readonly watched: Loading[] = [];
  private work = 0;

  constructor(run: Run) {
    this.run = run;
    this.estimates = run.evaluator.estimates(run.problem.space);
  }

  /** States to start from: the one nearest the start asked for, and one that follows the meshed currents. */
  starts(): Decision[] {
    const { problem } = this.run;
    const { network, space, start } = problem;
    const ell = this.estimates.meshedCurrents();
    const current = (e: number): number => (ell ? ell[e] / (1 + ell[e]) : 1 / (2 + network.r[e]));
    const stateOf = (rank: (e: number) => number, like: Decision): Decision =>
      space.admit({ ...like, closed: spanningTree(space, rank) });
    const near = (like: Decision): Decision => stateOf((e) => like.closed[e] + current(e), like);
    const today = decisionOf(network);
    const allowed = [
      near(start ?? today),
      stateOf(current, { ...today, placed: (start ?? today).placed }),
    ].filter((state) => withinReach(problem, state));
    return allowed.length > 0 ? allowed : [near(today)];
  }

  /**
   * Improves a state until no move helps, yielding each better one, and null now and then. On each loop it evaluates
   * every move estimated to gain, and at the end the `breadth` most promising. Many steps are descended by a stand-in.
   */
  *improve(
    from: Decision,
    breadth: number,
    repair: Repair = 'totalViolation',
  ): Generator<Decision | null, Decision> {
    for (let state = from; ;) {
      const standIn = this.watched.length < MOST_WATCHED && standInFor(this.run, this.watched);
      if (!standIn) return yield* this.descend(state, breadth, repair);
      const steps = new Descent(standIn).descend(state, breadth, repair);
      let step = steps.next();
      for (; !step.done; step = steps.next()) yield null;
      state = step.value;
      const { largestViolation, critical } = this.run.evaluate(state);
      yield state;
      if (largestViolation === 0 || this.watched.includes(critical)) return state;
      this.watched.push(critical);
    }
  }

  private *descend(from: Decision, breadth: number, repair: Repair): Generator<Decision | null, Decision> {
    const { space } = this.run.problem;
    const tree = copyOf(treeOfState(space, from));
    const state = (): Decision => copyOf(space.admit(tree));
    let evaluation = this.run.evaluate(state(), Infinity);
    this.estimates.standAt(tree);
    for (let wide = false; ;) {
      const before = evaluation;
      const ties = openIndices(tree.closed)
        .filter((tie) => space.free[tie])
        .map((tie) => ({ tie, change: this.estimates.movesOf(tie)[0]?.change ?? Infinity }))
        .filter(({ change }) => wide || change < 0)
        .toSorted((a, b) => a.change - b.change);
      for (const { tie } of ties) {
        const better = yield* this.exchange(tree, tie, evaluation, wide ? breadth : 0, repair);
        evaluation = better ?? evaluation;
        if (better) yield state();
      }
      const changed =
        this.moveDevice(tree, evaluation, repair) ?? (yield* this.moveEnds(tree, evaluation, repair));
      evaluation = changed ?? evaluation;
      if (changed) yield state();
      if (evaluation !== before) wide = false;
      else if (wide || breadth === 0) return this.switchOffDeadEnds(state(), evaluation, repair);
      else wide = true;
    }
  }

  /** Chooses the ends and the dead ends of a tree's state, and leaves the tree as it is. */
  *refine(closed: Closed): Generator<null, void> {
    const { network, space } = this.run.problem;
    const tree = copyOf(decisionOf(network, closed));
    const evaluation = this.run.evaluate(space.admit(tree), Infinity);
    const better = yield* this.moveEnds(tree, evaluation, 'totalViolation');
    this.switchOffDeadEnds(space.admit(tree), better ?? evaluation, 'totalViolation');
  }

  /** The evaluation of a state, as far as is needed to compare it with another. Null if it is out of reach. */
  private evaluate(state: Decision, rival: Evaluation): Evaluation | null {
    const { problem } = this.run;
    if (!withinReach(problem, state)) return null;
    this.work += problem.network.busCount * problem.loadings.length;
    return this.run.evaluate(state, rival.largestViolation > 0 ? Infinity : rival.objectiveKw);
  }

  private *breathe(): Generator<null, void> {
    if (this.work < WORK_BETWEEN_YIELDS) return;
    this.work = 0;
    yield null;
  }

  /** Makes the best change to the devices, if any helps, and returns its evaluation. */
  private moveDevice(tree: Decision, now: Evaluation, repair: Repair): Evaluation | null {
    const { problem } = this.run;
    let best = now;
    for (const moved of deviceMoves(problem, tree)) {
      const evaluation = this.evaluate(problem.space.admit(moved), best);
      if (!evaluation || !isBetter(evaluation, best, repair)) continue;
      best = evaluation;
      tree.placed.set(moved.placed);
    }
    if (best === now) return null;
    this.estimates.standAt(tree);
    return best;
  }

  /** Parts each open branch where that helps most, and returns the evaluation if anything changed. */
  private *moveEnds(tree: Decision, now: Evaluation, repair: Repair): Generator<null, Evaluation | null> {
    const { space } = this.run.problem;
    let best = now;
    for (const e of space.repartable(space.admit(tree))) {
      for (const way of space.partings.get(e) ?? []) {
        const state = space.admit({ ...tree, parted: tree.parted.with(e, way) });
        const evaluation = way === tree.parted[e] ? null : this.evaluate(state, best);
        if (evaluation && isBetter(evaluation, best, repair)) [best, tree.parted[e]] = [evaluation, way];
      }
      yield* this.breathe();
    }
    return best === now ? null : best;
  }

  private switchOffDeadEnds(from: Decision, now: Evaluation, repair: Repair): Decision {
    const { network, space } = this.run.problem;
    let [state, best] = [from, now];
    for (const e of space.deadEndSwitches(from)) {
      for (const way of space.partings.get(e) ?? [network.parted[e]]) {
        const next = space.admit({
          ...state,
          closed: state.closed.with(e, 0),
          parted: state.parted.with(e, way),
        });
        const evaluation = this.evaluate(next, best);
        if (evaluation && isBetter(evaluation, best, repair)) [state, best] = [next, evaluation];
      }
    }
    return state;
  }

  /** Makes the first move on a tie's loop that helps, and returns its evaluation. */
  private *exchange(
    tree: Decision,
    tie: number,
    now: Evaluation,
    breadth: number,
    repair: Repair,
  ): Generator<null, Evaluation | null> {
    const { network, space } = this.run.problem;
    const { closed, parted } = tree;
    let tried = 0;
    for (const { branch, change } of this.estimates.movesOf(tie)) {
      const promising = change < -1e-15;
      if (!promising && tried >= breadth) break;
      [closed[tie], closed[branch]] = [1, 0];
      let counted = false;
      for (const way of space.partings.get(branch) ?? [network.parted[branch]]) {
        parted[branch] = way;
        const evaluation = this.evaluate(space.admit(tree), now);
        counted ||= evaluation !== null;
        // Among states without a solution, only the lossless estimate shows the way out.
        const lost = now.largestViolation === Infinity && promising && !this.estimates.solved;
        if (evaluation && (lost || isBetter(evaluation, now, repair))) {
          this.estimates.standAt(tree);
          return { ...evaluation };
        }
      }
      if (counted) tried++;
      [closed[tie], closed[branch]] = [0, 1];
      yield* this.breathe();
    }
    return null;
  }
}

function isBetter(evaluation: Evaluation, than: Evaluation, repair: Repair): boolean {
  if (evaluation.partial) return false;
  if (evaluation[repair] !== than[repair]) return evaluation[repair] < than[repair] * (1 - 1e-9);
  return evaluation.objectiveKw < than.objectiveKw - 1e-9;
}
