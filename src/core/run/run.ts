import type { Solver } from '../lp/solver';
import { openOf } from '../model/network';
import type { Closed } from '../model/network';
import { Evaluator } from './evaluate';
import type { Price } from './evaluate';
import type { BoundKind, EventBody, RunEvent } from './events';
import type { Problem } from './problem';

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

export interface Candidate extends Price {
  readonly closed: Closed;
}

export interface Limits {
  readonly lowerKw: number | null;
  readonly lowerKind: BoundKind;
  readonly upperKw: number | null;
}

/** One run's incumbent, clock and record. A method does all its pricing and reporting through it. */
export class Run {
  readonly problem: Problem;
  readonly context: Context;
  readonly evaluator: Evaluator;
  /** The best feasible topology so far. */
  best: Candidate | null = null;
  /** Of the infeasible ones, the one that breaks the limits least. */
  closest: Candidate | null = null;
  /** The least that a topology dropped without a power-flow solution could still cost. */
  doubtKw = Infinity;
  private iteration = 0;
  private readonly now: () => number;
  private readonly startedAt: number;

  constructor(problem: Problem, context: Context) {
    this.problem = problem;
    this.context = context;
    this.now = context.now ?? ((): number => performance.now());
    this.startedAt = this.now();
    this.evaluator = new Evaluator(problem);
  }

  get seconds(): number {
    return (this.now() - this.startedAt) / 1000;
  }

  emit(body: EventBody): void {
    this.context.emit({ ...body, run: 0, parent: null, seconds: this.seconds });
  }

  /** Prices a radial topology, and keeps it if it is the best so far. */
  evaluate(closed: Closed): Price {
    const price = this.evaluator.price(closed);
    if (price.breach > 0) {
      if (price.breach < (this.closest?.breach ?? Infinity))
        this.closest = { ...price, closed: closed.slice() };
    } else if (price.objectiveKw < (this.best?.objectiveKw ?? Infinity) - 1e-9) {
      this.best = { ...price, closed: closed.slice() };
      this.emit({ type: 'incumbent', best: this.evaluator.report(closed, price.objectiveKw) });
    }
    return price;
  }

  /** Prices a topology that a proof will never look at again, and so backs Newton's failure on it. */
  settle(closed: Closed): Price {
    const price = this.evaluate(closed);
    if (price.breach === Infinity) this.doubtKw = Math.min(this.doubtKw, this.evaluator.atLeastKw(closed));
    return price;
  }

  /** Adds a point to the trace. Iterations count up by one, unless the method counts them itself. */
  record(limits: Limits, tried: Closed | null, iteration: number = this.iteration + 1): void {
    this.iteration = iteration;
    const open = tried && openOf(this.problem.network, tried);
    this.emit({ type: 'iteration', point: { iteration, ...limits, open, seconds: this.seconds } });
  }
}
