import { METHODS } from '../methods/methods';
import type { Case } from '../model/case';
import { refuse } from '../model/faults';
import { branchIds, busIds } from '../model/network';
import { worstFirst } from '../powerflow/limits';
import { findObstacle } from '../topology/freedom';
import type { Reason, ReasonCode, RunEvent } from './events';
import type { Method, Verdict } from './method';
import { DEFAULT_METHOD, METHOD_NAMES } from './options';
import type { SolveOptions } from './options';
import { problemOf } from './problem';
import { emptyResult, foldEvents } from './result';
import type { SolveResult } from './result';
import { Run } from './run';
import type { Context } from './run';

/** Solves a case, yielding between phases so that the caller can stay responsive. Throws InputError. */
export function* solveSteps(
  source: Case,
  options: SolveOptions,
  context: Context,
): Generator<void, SolveResult> {
  const name = options.method ?? DEFAULT_METHOD;
  if (!METHOD_NAMES.includes(name)) {
    refuse({ code: 'unknown-choice', value: name, choices: METHOD_NAMES, place: { field: 'method' } });
  }
  const method = METHODS[name];
  const problem = problemOf(source, options);
  method.check?.(problem);
  const events: RunEvent[] = [];
  const emit = (event: RunEvent): void => {
    if (event.parent === null) events.push(event);
    context.emit(event);
  };
  const run = new Run(problem, { ...context, emit });
  run.emit({ type: 'started', method: name });
  yield* runToEnd(method, run);
  return foldEvents(emptyResult(name), events);
}

function* runToEnd(method: Method, run: Run): Generator<void, void> {
  const { network, free, maxSwitchings } = run.problem;
  const obstacle = findObstacle(network, free, maxSwitchings);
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
  const claimed = yield* supervise(method.search(run), run);
  const verdict = claimed === 'proven' && run.doubtKw < run.cutoffKw ? 'unproven-exclusion' : claimed;
  conclude(run, verdict);
  if (verdict !== 'proven' || run.best || !method.explain) return;
  // The verdict is out, so stopping from here on costs only the better explanation.
  yield* supervise(method.explain(run), run);
  conclude(run, verdict);
}

/** Steps some work until it ends or must stop. */
function* supervise<Result>(
  work: Generator<void, Result>,
  run: Run,
): Generator<void, Result | 'stopped' | 'time-limit'> {
  const outcome: Result[] = [];
  const steps = (function* (): Generator<void, void> {
    outcome.push(yield* work);
  })();
  for (const _ of steps) {
    run.flush();
    yield;
    if (run.context.stopped?.()) return 'stopped';
    if (run.secondsLeft <= 0) return 'time-limit';
  }
  run.flush();
  return outcome[0];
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
    const reason = reasonOf(run, run.closest ? 'limits' : 'no-power-flow');
    run.emit({ type: 'finished', status: 'infeasible', reason, lowerBoundKw: null });
  }
}

/** Without an answer, the reason names what the closest topology breaks. */
function reasonOf(run: Run, code: ReasonCode): Reason {
  if (run.best || !run.closest) return { code, buses: [], branches: [] };
  const violations = run.evaluator
    .report(run.closest.closed, run.closest.objectiveKw)
    .scenarios.flatMap(({ name, violations: broken }) => broken.map((each) => ({ ...each, scenario: name })))
    .toSorted(worstFirst);
  return {
    code,
    buses: [...new Set(violations.flatMap(({ bus }) => bus ?? []))],
    branches: [...new Set(violations.flatMap(({ branch }) => branch ?? []))],
    violations,
  };
}
