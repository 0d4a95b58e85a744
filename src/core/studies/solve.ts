import { spanOf } from '../evaluation/steps/digest';
import { runToEnd } from '../run/supervise';
import { phased } from '../methods/phased/phased';
import { needsBalanced } from '../model/phases';
import { isSearchedBySteps, startOverSteps } from './over-steps';
import { physicsOf } from './physics';
import { LOSS } from '../evaluation/objective';
import { METHODS } from './methods';
import type { Case } from '../model/case';
import { refuse } from '../model/faults';
import { objectiveName } from '../run/objective-options';
import type { RunEvent } from '../run/events';
import { DEFAULT_METHOD, METHOD_NAMES } from '../run/options';
import type { SolveOptions } from '../run/options';
import { checkChoice } from '../model/option-checks';
import { problemOf } from '../run/problem';
import { searchRegret } from '../run/regret';
import { emptyResult, foldEvents } from '../run/result';
import type { SolveResult } from '../run/result';
import { Run } from '../run/run';
import type { Context } from '../run/run';
import { noChoiceOf, evaluateToday } from '../run/today';

/** Solves a case, yielding between phases so that the caller can stay responsive. Throws InputError. */
export function* solveSteps(
  source: Case,
  options: SolveOptions,
  context: Context,
  methods: typeof METHODS = METHODS,
): Generator<void, SolveResult> {
  const name = options.method ?? DEFAULT_METHOD;
  checkChoice('method', name, METHOD_NAMES);
  const method = source.circuit && name === 'benders' ? phased : methods[name];
  if (method.modelsLoss) needsBalanced(source, 'method', 'method');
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
  if (problem.shortlist && !method.lists)
    refuse({
      code: 'cannot-list',
      method: name,
      place: { field: options.best === undefined ? 'within' : 'best' },
    });
  if (method.modelsLoss && problem.quantity !== LOSS) throw new RangeError(`${name} minimises only the loss`);
  method.check?.(problem);
  const events: RunEvent[] = [];
  const emit = (event: RunEvent): void => {
    if (event.parent === null) events.push(event);
    context.emit(event);
  };
  const physics = physicsOf(problem, options);
  const { evaluatorOf, movedLimits, conclude } = physics;
  // Helpers compile only balanced cases.
  const crew = source.circuit ? undefined : context.crew;
  const run = new Run({ ...problem, movedLimits }, evaluatorOf, { ...context, crew, emit });
  run.log.emit({
    type: 'started',
    method: name,
    objective,
    hours: options.hours === true || (options.steps !== undefined && objective === 'sum'),
    ...(options.steps !== undefined && { span: spanOf(problem.loadings) }),
    ...(movedLimits && { movedLimits }),
  });
  if (problem.shortlist) run.log.emit({ type: 'listed', states: [] });
  const overSteps = isSearchedBySteps(problem, objective)
    ? yield* startOverSteps(method, run, objective, physics)
    : null;
  if (!overSteps && objective !== 'regret') evaluateToday(run);
  const noChoice = noChoiceOf(problem, options.lock ?? []);
  if (noChoice) run.log.emit({ type: 'no-choice', noChoice });
  yield* runToEnd(
    method,
    run,
    overSteps ?? (objective === 'regret' ? searchRegret(method, run) : method.search(run)),
    overSteps !== null,
  );
  if (conclude) yield* conclude(run);
  return foldEvents(emptyResult(name), events);
}
