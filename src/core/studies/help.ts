import { balancedEvaluator } from '../evaluation/balanced';
import type { Solver } from '../lp/solver';
import type { Case } from '../model/case';
import type { HelperTask, Mailbox } from '../run/crew';
import { runErrand } from '../run/errand';
import { DEFAULT_METHOD } from '../run/options';
import type { SolveOptions } from '../run/options';
import { problemOf } from '../run/problem';
import { Run } from '../run/run';
import { METHODS } from './methods';

/** The steps of one task. The leading core keeps the time and the record, so they end only when it says so. */
export type TaskSteps = (task: HelperTask, mailbox: Mailbox<unknown, never>) => Generator<void, void>;

/** On a helper's core: compiles a job as the leading core has. */
export function helpWith(source: Case, options: SolveOptions, solver: Solver): TaskSteps {
  const method = METHODS[options.method ?? DEFAULT_METHOD];
  const problem = { ...problemOf(source, options), timeLimitSeconds: Infinity };
  return function* (task, mailbox) {
    const loadings = task.derivation.places?.map((s) => problem.loadings[s]) ?? problem.loadings;
    const run = new Run({ ...problem, ...task.derivation, loadings }, balancedEvaluator, {
      solver,
      emit() {},
    });
    if (task.kind === 'errand') yield* runErrand(method, run, task.seconds, task.known, mailbox);
    else if (method.assist) yield* method.assist(run, task.detail, mailbox);
  };
}
