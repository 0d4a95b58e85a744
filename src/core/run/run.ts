import type { Evaluation, Evaluator, EvaluatorFactory } from '../evaluation/evaluator';
import type { Solver } from '../lp/solver';
import type { Decision } from '../model/decision';
import { openOf } from '../model/ids';
import { Clock } from './clock';
import type { Crew } from './crew';
import { EventLog } from './event-log';
import type { IterationBounds } from './event-log';
import type { RunEvent } from './events';
import { Incumbents } from './incumbents';
import type { Problem } from './problem';
import { ProofState } from './proof';

/** What a run needs from the place where it runs. */
export interface Context {
  readonly solver: Solver;
  /** Called synchronously, in order. */
  readonly emit: (event: RunEvent) => void;
  /** A clock in milliseconds. */
  readonly now?: () => number;
  /** Asked between phases; true ends the run with the best answer so far. */
  readonly stopped?: () => boolean;
  /** Other cores, if there are any. */
  readonly crew?: Crew;
}

/** What a method is handed: a problem, its evaluator and a solver, and the parts that keep account of the search. */
export class Run {
  problem: Problem;
  evaluator: Evaluator;
  incumbents: Incumbents;
  readonly solver: Solver;
  /** Helpers compile the job's own network, so they cannot help a run on another. */
  readonly crew: Crew | undefined;
  readonly clock: Clock;
  readonly log: EventLog;
  readonly proof: ProofState = new ProofState(() => this);
  readonly evaluatorOf: EvaluatorFactory;
  private readonly context: Context;

  constructor(problem: Problem, evaluatorOf: EvaluatorFactory, context: Context, parent?: Run) {
    this.problem = problem;
    this.evaluatorOf = evaluatorOf;
    this.context = context;
    this.solver = context.solver;
    this.crew = !parent ? context.crew : parent.problem.network === problem.network ? parent.crew : undefined;
    this.clock = parent?.clock ?? new Clock(problem.timeLimitSeconds, context.now, context.stopped);
    this.log = new EventLog(context.emit, this.clock, parent?.log);
    this.evaluator = evaluatorOf(problem.network, problem);
    this.incumbents = new Incumbents(problem, this.evaluator, this.log);
  }

  /** A run inside this one, on a problem derived from this one's. It seeks only its best decision. `emit` hears it in place of the job's listener. */
  nest(
    changes: Partial<Problem>,
    evaluatorOf: EvaluatorFactory = this.evaluatorOf,
    emit: Context['emit'] = this.context.emit,
  ): Run {
    return new Run(
      { ...this.problem, shortlist: undefined, ...changes },
      evaluatorOf,
      { ...this.context, emit },
      this,
    );
  }

  /** Changes the objective to one that is nowhere lower. The incumbents are forgotten, and the bounds stay true. */
  restate(changes: Partial<Problem>, evaluatorOf: EvaluatorFactory = this.evaluatorOf): void {
    this.problem = { ...this.problem, ...changes };
    this.evaluator = evaluatorOf(this.problem.network, this.problem);
    this.incumbents = new Incumbents(this.problem, this.evaluator, this.log);
  }

  /** Evaluates a decision and offers it as an incumbent. The evaluation may be partial if it reaches `neededKw` and is too poor to keep. */
  evaluate(decision: Decision, neededKw: number = 0): Evaluation {
    const evaluation = this.evaluator.evaluate(decision, Math.max(neededKw, this.incumbents.thresholdKw));
    this.incumbents.offer(decision, evaluation);
    return evaluation;
  }

  /**
   * Evaluates a decision before it is excluded from a proof. If Newton's method fails or the dispatch is not proven
   * best, interval bounds decide. `knownKw` is a lower bound on it that the caller already has.
   */
  settle(decision: Decision, knownKw: number = -Infinity): Evaluation {
    const evaluation = this.evaluate(decision);
    this.proof.leaveUnresolved(this.unresolvedKw(decision, evaluation, knownKw));
    return evaluation;
  }

  /** A lower bound on a decision whose evaluation is inconclusive; Infinity where the evaluation settles it. */
  unresolvedKw(decision: Decision, evaluation: Evaluation, knownKw: number = -Infinity): number {
    const { largestViolation, floorKw = Infinity } = evaluation;
    const isOpen = largestViolation === Infinity || floorKw < this.proof.cutoffKw;
    if (!isOpen) return floorKw;
    const boundKw = Math.max(knownKw, this.evaluator.lowerBoundKw(decision, evaluation));
    // A shortlisted decision lies below the cut-off, so its bound need only come within the gap of its own value.
    const isNear = largestViolation === 0 && boundKw >= this.proof.lessGapKw(evaluation.objectiveKw);
    if (!this.problem.shortlist || !isNear) return boundKw;
    this.proof.nearlyResolvedKw = Math.min(this.proof.nearlyResolvedKw, boundKw);
    return Infinity;
  }

  /** Records LI and LS, with the decision that was tried. */
  record(bounds: IterationBounds, tried: Decision | null, iteration?: number): void {
    if (bounds.lowerKind === 'proven') this.proof.lowerKw = bounds.lowerKw;
    this.log.trace(bounds, tried && openOf(this.problem.network, tried.closed), iteration);
  }
}
