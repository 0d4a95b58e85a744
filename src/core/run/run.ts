import type { Solver } from '../lp/solver';
import { placementsOf } from '../model/devices';
import { openOf, stateOf } from '../model/ids';
import { copyOf } from '../model/decision';
import { movesTo } from '../model/state';
import type { Decision } from '../model/decision';
import { BudgetEvaluator } from '../robust/budget-evaluator';
import { ScenarioEvaluator } from '../robust/scenario-evaluator';
import type { Evaluator, Price } from './evaluate';
import type { BoundKind, EventBody, Priced, RunEvent } from './events';
import type { Verdict } from './method';
import { withinReach } from './problem';
import type { Problem } from './problem';
import { Ranking } from './ranking';
import type { Candidate } from './ranking';

/** What a run needs from the place where it runs. */
export interface Context {
  readonly solver: Solver;
  /** Called synchronously, in order. */
  readonly emit: (event: RunEvent) => void;
  /** A clock in milliseconds. */
  readonly now?: () => number;
  /** Asked between phases; true ends the run with the best answer so far. */
  readonly stopped?: () => boolean;
}

export interface Limits {
  readonly lowerKw: number | null;
  readonly lowerKind: BoundKind;
  readonly upperKw: number | null;
  readonly round?: number;
}

/** The gap that counts as closed however small the loss. */
const LEAST_GAP_KW = 1e-6;

function evaluatorOf(problem: Problem): Evaluator {
  const { objective, network } = problem;
  return objective.kind === 'budget'
    ? new BudgetEvaluator(network, objective.set)
    : new ScenarioEvaluator(problem);
}

/** One run's incumbent, bound, clock and record. A method does all its pricing and reporting through it. */
export class Run {
  problem: Problem;
  readonly context: Context;
  evaluator: Evaluator;
  /** Of the infeasible topologies met, the one that breaks the limits least. */
  closest: Candidate | null = null;
  /** The least that a topology dropped without a power-flow solution, or with a dispatch, could still cost. */
  doubtKw = Infinity;
  /** The last proven LI. */
  lowerKw: number | null = null;

  private ranking: Ranking;
  private readonly unsent = { ranking: false, closest: false };
  private iteration = 0;
  private readonly id: number;
  private readonly parent: number | null;
  /** Shared by a run and all those inside it. */
  private readonly family: { readonly now: () => number; readonly startedAt: number; runs: number };

  constructor(problem: Problem, context: Context, parent?: Run) {
    const now = context.now ?? ((): number => performance.now());
    this.problem = problem;
    this.context = context;
    this.family = parent?.family ?? { now, startedAt: now(), runs: 0 };
    this.id = this.family.runs++;
    this.parent = parent?.id ?? null;
    this.evaluator = evaluatorOf(problem);
    this.ranking = new Ranking(problem.network);
  }

  /** Since the outermost run began. */
  get seconds(): number {
    return (this.family.now() - this.family.startedAt) / 1000;
  }

  get secondsLeft(): number {
    return this.problem.timeLimitSeconds - this.seconds;
  }

  /** The best feasible topology so far. */
  get best(): Candidate | null {
    return this.ranking.entries[0] ?? null;
  }

  /** What cannot cost less than this needs no further look: the incumbent is within the gap of it. */
  get cutoffKw(): number {
    const bestKw = this.best?.objectiveKw;
    if (bestKw === undefined) return Infinity;
    return bestKw - 0.999 * Math.max(this.problem.gapKw ?? this.problem.gap * bestKw, LEAST_GAP_KW);
  }

  /** A run inside this one, on a problem derived from this one's. */
  nest(changes: Partial<Problem>): Run {
    return new Run({ ...this.problem, ...changes }, this.context, this);
  }

  /** Raises the objective. The topologies met so far are forgotten, and the bounds stay true. */
  restate(changes: Partial<Problem>): void {
    this.problem = { ...this.problem, ...changes };
    this.evaluator = evaluatorOf(this.problem);
    this.ranking = new Ranking(this.problem.network);
  }

  /** A method's verdict, less any proof that the pricing cannot bear out. */
  checked(verdict: Verdict): Verdict {
    if (verdict !== 'proven') return verdict;
    if (this.doubtKw >= this.cutoffKw) return this.best?.inexact ?? verdict;
    return this.problem.network.controls.length > 0 ? 'local-dispatch' : 'unproven-exclusion';
  }

  emit(body: EventBody): void {
    this.context.emit({ ...body, run: this.id, parent: this.parent, seconds: this.seconds });
  }

  /**
   * Prices a radial topology, and keeps it if it is among the best so far. The price may be partial if it is no
   * better than `neededKw`, and too poor to keep. A budget set is too costly to search for a mere runner-up.
   */
  evaluate(decision: Decision, neededKw: number = 0): Price {
    const keptKw =
      this.problem.objective.kind === 'budget'
        ? (this.best?.objectiveKw ?? Infinity)
        : this.ranking.thresholdKw;
    const price = this.evaluator.price(decision, Math.max(neededKw, keptKw));
    if (!withinReach(this.problem, decision)) return price;
    if (price.breach === 0) {
      const place = this.ranking.offer(decision, price);
      this.unsent.ranking ||= place >= 0;
      if (place === 0) this.emit({ type: 'incumbent', best: this.describe(this.ranking.entries[0]) });
    } else if (!this.best && price.breach < (this.closest?.breach ?? Infinity)) {
      this.closest = { ...price, decision: copyOf(decision) };
      this.unsent.closest = true;
    }
    return price;
  }

  /**
   * Prices a topology that a proof will never look at again, and so backs Newton's failure, or its dispatch.
   * `atLeastKw` is what it is already known to cost.
   */
  settle(decision: Decision, atLeastKw: number = -Infinity): Price {
    const price = this.evaluate(decision);
    if (price.breach === Infinity || (price.floorKw ?? Infinity) < this.cutoffKw) {
      this.doubtKw = Math.min(this.doubtKw, Math.max(atLeastKw, this.evaluator.atLeastKw(decision, price)));
    } else this.doubtKw = Math.min(this.doubtKw, price.floorKw ?? Infinity);
    return price;
  }

  /** Adds a point to the trace. Iterations count up by one, unless the method counts them itself. */
  record(limits: Limits, tried: Decision | null, iteration: number = this.iteration + 1): void {
    this.iteration = iteration;
    if (limits.lowerKind === 'proven') this.lowerKw = limits.lowerKw;
    const open = tried && openOf(this.problem.network, tried.closed);
    const { round, ...bounds } = limits;
    const point = {
      iteration,
      ...bounds,
      open,
      seconds: this.seconds,
      ...(round !== undefined && { round }),
    };
    this.emit({ type: 'iteration', point });
  }

  /** Sends what changes too often to be sent at each change. */
  flush(): void {
    if (this.unsent.ranking) {
      const runnersUp = this.ranking.entries.slice(1).map(({ decision, objectiveKw }) => ({
        ...stateOf(this.problem.network, decision),
        objectiveKw,
        ...placementsOf(this.problem.network, decision),
      }));
      this.emit({ type: 'ranked', runnersUp });
    }
    if (this.unsent.closest) this.reportClosest(false);
    this.unsent.ranking = false;
  }

  /** A topology that undercuts a reference lowers it. That leaves its own regret as it is, and none negative. */
  private describe(candidate: Candidate): Priced {
    const { network, references } = this.problem;
    const priced = this.evaluator.report(candidate.decision, candidate);
    const lowered = references?.map((reference, s) => {
      const lossKw = Math.min(reference.lossKw, priced.scenarios[s].lossKw ?? Infinity);
      return {
        ...reference,
        lossKw,
        lowerBoundKw: reference.lowerBoundKw && Math.min(reference.lowerBoundKw, lossKw),
      };
    });
    return { ...priced, moves: movesTo(network.case, priced), ...(lowered && { references: lowered }) };
  }

  reportClosest(proven: boolean): void {
    this.unsent.closest = false;
    if (this.best || !this.closest) return;
    const priced = this.evaluator.report(this.closest.decision, this.closest);
    this.emit({
      type: 'closest',
      closest: {
        ...priced,
        proven:
          proven && this.problem.objective.kind !== 'budget' && this.problem.network.controls.length === 0,
      },
    });
  }
}
