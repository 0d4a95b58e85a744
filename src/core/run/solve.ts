import { METHODS } from '../methods/methods';
import type { Case } from '../model/case';
import { refuse } from '../model/faults';
import { branchIds, busIds } from '../model/ids';
import { worstFirst } from '../powerflow/limits';
import { objectiveName } from '../robust/objective';
import { findObstacle } from '../topology/freedom';
import type { Reason, ReasonCode, RunEvent } from './events';
import type { Method, Verdict } from './method';
import { DEFAULT_METHOD, METHOD_NAMES } from './options';
import type { SolveOptions } from './options';
import { checkChoice } from './prepare';
import { problemOf } from './problem';
import { searchRegret } from './regret';
import { emptyResult, foldEvents } from './result';
import type { SolveResult } from './result';
import { Run } from './run';
import type { Context } from './run';
import { unless } from './steps';
import { noChoiceOf, priceToday } from './today';
import { undoIdleMoves } from './undo';

/** How long past its end a run may go on taking back switchings that gain nothing. */
const GRACE_SECONDS = 0.15;

/** Solves a case, yielding between phases so that the caller can stay responsive. Throws InputError. */
export function* solveSteps(
  source: Case,
  options: SolveOptions,
  context: Context,
): Generator<void, SolveResult> {
  const name = options.method ?? DEFAULT_METHOD;
  checkChoice('method', name, METHOD_NAMES);
  const method = METHODS[name];
  const problem = problemOf(source, options);
  const objective = objectiveName(options);
  if (!method.robust && objective !== 'sum')
    refuse({ code: 'only-sum', method: name, place: { field: 'objective' } });
  if (options.budgetCuts === 'dual' && name !== 'benders') {
    refuse({ code: 'only-method', method: 'benders', place: { field: 'budget-cuts' } });
  }
  if (options.multiCut && name !== 'classic')
    refuse({ code: 'only-method', method: 'classic', place: { field: 'multi-cut' } });
  if (!method.robust && problem.network.sites.length > 0)
    refuse({ code: 'cannot-place', method: name, place: { field: 'method' } });
  method.check?.(problem);
  const events: RunEvent[] = [];
  const emit = (event: RunEvent): void => {
    if (event.parent === null) events.push(event);
    context.emit(event);
  };
  const run = new Run(problem, { ...context, emit });
  run.emit({
    type: 'started',
    method: name,
    objective,
    hours: options.hours === true,
    ...(problem.movedLimits && { movedLimits: problem.movedLimits }),
  });
  if (objective !== 'regret') priceToday(run);
  const noChoice = noChoiceOf(problem, options.lock ?? []);
  if (noChoice) run.emit({ type: 'no-choice', noChoice });
  yield* runToEnd(method, run, objective === 'regret' ? searchRegret(method, run) : method.search(run));
  return foldEvents(emptyResult(name), events);
}

function* runToEnd(method: Method, run: Run, search: Generator<void, Verdict>): Generator<void, void> {
  const { network, space, maxSwitchings } = run.problem;
  const obstacle = findObstacle(space, maxSwitchings);
  if (obstacle) {
    const buses = 'buses' in obstacle ? busIds(network, obstacle.buses) : [];
    const branches = 'branches' in obstacle ? branchIds(network, obstacle.branches) : [];
    const status = method.proves ? 'infeasible' : 'unknown';
    run.emit({
      type: 'finished',
      status,
      reason: { code: obstacle.code, buses, branches },
      lowerBoundKw: null,
    });
    return;
  }
  const ended = yield* supervise(search, run);
  const dueSeconds = run.seconds + GRACE_SECONDS;
  // A regret whose references have moved on would be ranked by stale ones.
  if (!run.problem.references?.some(({ provisional }) => provisional))
    yield* unless(undoIdleMoves(run), () => run.seconds > dueSeconds && mustStop(run));
  run.flush();
  const verdict = run.checked(ended);
  conclude(run, verdict);
  if (verdict !== 'proven' || run.best || !method.explain) return;
  // The verdict is out, so stopping from here on costs only the better explanation.
  yield* supervise(method.explain(run), run);
  // Should a feasible topology turn up after all, the proof was the solver's rounding, and so was its bound.
  if (run.best) run.lowerKw = null;
  conclude(run, run.best ? 'unproven-exclusion' : verdict);
}

function mustStop(run: Run): boolean {
  return run.context.stopped?.() === true || run.secondsLeft <= 0;
}

/** Steps some work until it ends or must stop. */
function* supervise<Result>(
  work: Generator<void, Result>,
  run: Run,
): Generator<void, Result | 'stopped' | 'time-limit'> {
  const result = yield* unless(work, () => {
    run.flush();
    return mustStop(run);
  });
  run.flush();
  return result ?? (run.secondsLeft <= 0 ? 'time-limit' : 'stopped');
}

function conclude(run: Run, verdict: Verdict): void {
  const { best, lowerKw } = run;
  const lowerBoundKw = lowerKw === null ? null : Math.min(lowerKw, best?.objectiveKw ?? Infinity);
  if (verdict !== 'proven') {
    run.emit({
      type: 'finished',
      status: best ? 'feasible' : 'unknown',
      reason: reasonOf(run, verdict),
      lowerBoundKw,
    });
  } else if (best) {
    run.emit({ type: 'finished', status: 'optimal', reason: null, lowerBoundKw });
  } else {
    // Through spare buses the fewest switchings are not known beforehand, so the cap may be what leaves no state.
    const isCapped = run.problem.space.darkens && run.problem.maxSwitchings < Infinity;
    const reason = reasonOf(run, run.closest || isCapped ? 'limits' : 'no-power-flow');
    run.emit({ type: 'finished', status: 'infeasible', reason, lowerBoundKw: null });
  }
}

/** Without an answer, the reason names what the closest topology breaks. */
function reasonOf(run: Run, code: ReasonCode): Reason {
  if (run.best || !run.closest) return { code, buses: [], branches: [] };
  const { scenarios, worstPoint } = run.evaluator.report(run.closest.decision, run.closest);
  const violations = (worstPoint ? [worstPoint] : scenarios)
    .flatMap(({ name, violations: broken }) => broken.map((each) => ({ ...each, scenario: name })))
    .toSorted(worstFirst);
  return {
    code,
    buses: [...new Set(violations.flatMap(({ bus }) => bus ?? []))],
    branches: [...new Set(violations.flatMap(({ branch }) => branch ?? []))],
    violations,
  };
}
