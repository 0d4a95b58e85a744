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
    events.push(event);
    context.emit(event);
  };
  const run = new Run(problem, { ...context, emit });
  run.emit({ type: 'started', method: name });
  yield* runToEnd(method, run);
  return foldEvents(emptyResult(name), events);
}

function* runToEnd(method: Method, run: Run): Generator<void, void> {
  const { network, free } = run.problem;
  const obstacle = findObstacle(network, free);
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
  conclude(run, yield* supervise(method.search(run), run));
}

/** Steps a search until it ends or must stop. */
function* supervise(search: Generator<void, Verdict>, run: Run): Generator<void, Verdict> {
  try {
    for (;;) {
      const step = search.next();
      if (step.done) return step.value;
      yield;
      if (run.context.stopped?.()) return 'stopped';
    }
  } finally {
    search.return('stopped');
  }
}

function conclude(run: Run, verdict: Verdict): void {
  const bestKw = run.best?.objectiveKw ?? Infinity;
  if (verdict !== 'proven' || run.doubtKw < bestKw) {
    const reason = reasonOf(run, verdict === 'proven' ? 'unproven-exclusion' : verdict);
    run.emit({ type: 'finished', status: run.best ? 'feasible' : 'unknown', reason, lowerBoundKw: null });
  } else if (run.best) {
    run.emit({ type: 'finished', status: 'optimal', reason: null, lowerBoundKw: bestKw });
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
