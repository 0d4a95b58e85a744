/** Fills the pool by branch exchange on samples of steps. A sample only guides: what it finds is priced in every step. */
import type { Evaluator, EvaluatorFactory } from '../../evaluation/evaluator';
import { Descent } from '../../methods/exchange/descent';
import type { Decision } from '../../model/decision';
import { openIndices } from '../../model/ids';
import type { Problem } from '../../run/problem';
import { Run } from '../../run/run';
import type { Context } from '../../run/run';
import { Forest } from '../../topology/forest';
import { treeOfState } from '../../topology/freedom';
import { physicsOf } from '../physics';
import { switchingsBetween, TODAY } from './pool';
import type { StatePool } from './pool';
import type { Stay } from './regime';
import { placesOf, sumOver } from './task';
import type { ScheduleTask, TimeSlot } from './task';

const SAMPLE_SIZE = 16;

/** So many of the most promising exchanges are tried before a descent that counts switchings. */
const FIRST_MOVES = 12;

/** How often a search is made again, with a step in which its answer broke a limit. */
const MOST_REPAIRS = 5;

/** A last look at every loop may cost about this many power flows, counted in buses. */
const WORK_OF_LAST_LOOK = 1_000_000;

/** Steps by their places among the loadings, each with the hours that it stands for. */
export type StepWeights = ReadonlyMap<number, number>;

/** The problem of one state for some steps. */
export function problemOver({ problem }: ScheduleTask, weights: StepWeights): Problem {
  const loadings = [...weights.keys()].map((s) => problem.loadings[s]);
  return { ...problem, loadings, combination: { kind: 'sum', weights: [...weights.values()] } };
}

export function hoursOver({ problem: { loadings } }: ScheduleTask, slot: TimeSlot): Map<number, number> {
  return new Map(placesOf(slot).map((s) => [s, loadings[s].hours ?? 1]));
}

/** So many of some items, evenly spaced. */
export function spread<Item>(items: readonly Item[], count: number): readonly Item[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, k) => items[Math.floor(((k + 0.5) * items.length) / count)]);
}

export class Scout {
  private readonly task: ScheduleTask;
  private readonly pool: StatePool;
  private readonly context: Context;
  private readonly made = new Set<string>();

  constructor(task: ScheduleTask, pool: StatePool, context: Context) {
    this.task = task;
    this.pool = pool;
    this.context = context;
  }

  /** Seeks the state that loses least in a slot: from the pool's best, and if asked, from branch exchange's own starts. */
  *seek(slot: TimeSlot, afresh: boolean = false): Generator<void, void> {
    yield* this.descend(slot, this.bestIn(slot), [], afresh);
  }

  /** Seeks a better state for a path's kth stay, counting the switchings into it and out of it. */
  *polish(stays: readonly Stay[], k: number): Generator<void, void> {
    const neighbours = [stays[k - 1]?.state ?? TODAY, ...(k + 1 < stays.length ? [stays[k + 1].state] : [])];
    yield* this.descend(stays[k], stays[k].state, neighbours);
    if (neighbours[0] !== stays[k].state) yield* this.descend(stays[k], neighbours[0], neighbours);
  }

  /** The state that breaks limits in the fewest steps of a slot, and of those the one that loses least. */
  bestIn(slot: TimeSlot): number {
    let best = { state: TODAY, broken: Infinity, kwh: Infinity };
    for (const [state, row] of this.pool.kwh.entries()) {
      let [broken, kwh] = [0, 0];
      for (let s = slot.start; s < slot.end; s++) {
        if (row[s] < Infinity) kwh += row[s];
        else broken++;
      }
      if ((broken - best.broken || kwh - best.kwh) < 0) best = { state, broken, kwh };
    }
    return best.state;
  }

  private *descend(
    slot: TimeSlot,
    from: number,
    neighbours: readonly number[],
    afresh = false,
  ): Generator<void, void> {
    const { pool, task } = this;
    const key = [slot.start, slot.end, from, afresh, ...neighbours].join();
    if (this.made.has(key)) return;
    this.made.add(key);
    const sample = this.sampleOf(slot, pool.kwh[from]);
    for (let [start, repairs] = [from, 0]; repairs <= MOST_REPAIRS; repairs++) {
      const problem = { ...problemOver(task, sample), start: pool.decisions[start] };
      const run = new Run(problem, this.evaluatorFor(problem, neighbours), this.context);
      if (neighbours.length > 0) yield* tryEveryTie(run, pool.decisions[start]);
      yield* this.exchange(run, afresh);
      const found = run.incumbents.best;
      if (!found) return;
      start = yield* pool.add(found.decision);
      if (sumOver(pool.kwh[start], slot) < Infinity) return;
      const broken = placesOf(slot).filter((s) => pool.kwh[start][s] === Infinity && !sample.has(s));
      for (const s of spread(broken, SAMPLE_SIZE / 4)) sample.set(s, 0);
    }
  }

  private *exchange(run: Run, afresh: boolean): Generator<void, void> {
    const { network, loadings } = run.problem;
    const start = run.incumbents.best?.decision ?? run.problem.start;
    const loops = Math.max(1, network.branchCount - network.busCount + network.sources.length);
    const breadth = Math.max(2, WORK_OF_LAST_LOOK / (loops * this.pool.gauge.work * loadings.length));
    const descent = new Descent(run);
    const isRadial = start && new Forest(network).walk(start.closed).radial;
    for (const from of isRadial && !afresh ? [start] : descent.starts())
      for (const _ of descent.improve(from, breadth)) yield;
  }

  /** Steps of every level of loss in a state, and its heaviest. */
  private sampleOf(slot: TimeSlot, kwh: Float64Array): Map<number, number> {
    const hours = hoursOver(this.task, slot);
    if (hours.size <= SAMPLE_SIZE) return hours;
    const levelOf = (s: number): number => Math.min(kwh[s] / (hours.get(s) ?? 1), Number.MAX_VALUE);
    const rising = placesOf(slot).toSorted((a, b) => levelOf(a) - levelOf(b));
    const sample = new Map([[rising[rising.length - 1], 0]]);
    for (let k = 0; k < SAMPLE_SIZE; k++) {
      const [start, end] = [k, k + 1].map((n) => Math.floor((n * rising.length) / SAMPLE_SIZE));
      const band = rising.slice(start, end);
      sample.set(
        band[band.length >> 1],
        band.reduce((sum, s) => sum + (hours.get(s) ?? 1), 0),
      );
    }
    return sample;
  }

  private evaluatorFor(problem: Problem, neighbours: readonly number[]): EvaluatorFactory {
    const { task, pool } = this;
    const { evaluatorOf } = physicsOf(problem, task.rules);
    const switchingsOf = (decision: Decision): number =>
      neighbours.reduce((sum, state) => sum + switchingsBetween(pool.decisions[state], decision), 0);
    return (network, objective) =>
      charged(evaluatorOf(network, objective), (decision) => task.switchingKwh * switchingsOf(decision));
  }
}

/** A descent takes the first exchange that gains. Where only one or two will pay for their switchings, it must be the best. */
function* tryEveryTie(run: Run, from: Decision): Generator<void, void> {
  const { space } = run.problem;
  if (!new Forest(space.network).walk(from.closed).radial) return;
  const tree = treeOfState(space, from);
  const estimates = run.evaluator.estimates(space);
  run.evaluate(from);
  estimates.standAt(tree);
  const ties = openIndices(tree.closed).filter((tie) => space.free[tie]);
  const moves = ties.flatMap((tie) =>
    estimates
      .movesOf(tie)
      .slice(0, 2)
      .map((move) => ({ tie, ...move })),
  );
  for (const { tie, branch } of moves.toSorted((a, b) => a.change - b.change).slice(0, FIRST_MOVES)) {
    run.evaluate(space.admit({ ...tree, closed: tree.closed.with(tie, 1).with(branch, 0) }));
    yield;
  }
}

/** An evaluator that adds a charge to each decision's objective. */
function charged(evaluator: Evaluator, chargeOf: (decision: Decision) => number): Evaluator {
  return {
    evaluate(decision, enoughKw) {
      const charge = chargeOf(decision);
      const evaluation = evaluator.evaluate(decision, enoughKw - charge);
      return { ...evaluation, objectiveKw: evaluation.objectiveKw + charge };
    },
    lowerBoundKw: (decision, evaluation) => evaluator.lowerBoundKw(decision, evaluation),
    // Nobody reads a scout's events.
    report: (_, { objectiveKw }) => ({ open: [], objectiveKw, scenarios: [] }),
    estimates: (space) => evaluator.estimates(space),
  };
}
