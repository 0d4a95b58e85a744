import { Surveyor } from '../evaluation/steps/survey';
import { phased } from '../methods/phased/phased';
import type { Method } from '../run/method';
import type { ObjectiveName } from '../run/options';
import { StepBook } from '../run/over-steps/book';
import { StepReferences } from '../run/over-steps/references';
import { StepSearch } from '../run/over-steps/search';
import type { Problem } from '../run/problem';
import type { Verdict } from '../run/proof';
import type { Run } from '../run/run';
import { unless } from '../run/steps';
import type { Physics } from './physics';

/** Up to this many steps of a balanced case are searched as listed scenarios are. */
const FEW_STEPS = 24;

/** Whether a job's search looks at only a few of its steps at a time. */
export function isSearchedBySteps({ network, loadings }: Problem, objective: ObjectiveName): boolean {
  if (loadings[0].step === undefined) return false;
  return network.case.circuit !== undefined || (objective !== 'sum' && loadings.length > FEW_STEPS);
}

/** Prices today's state at every step, and returns the search. With phases that takes long, and can be cut short. */
export function* startOverSteps(
  method: Method,
  run: Run,
  objective: ObjectiveName,
  { stepPricer, affordsAll = () => true, settledLimits }: Physics,
): Generator<void, Generator<void, Verdict>> {
  const { network, loadings } = run.problem;
  const surveyor = new Surveyor(loadings, network.busCount, stepPricer);
  const references = objective === 'regret' ? new StepReferences(loadings) : undefined;
  const search = new StepSearch(
    new StepBook(method, run, surveyor, references),
    () => method !== phased || affordsAll(),
  );
  yield* unless(search.start(), () => network.case.circuit !== undefined && run.clock.interruption !== null);
  const movedLimits = settledLimits?.();
  if (movedLimits) run.log.emit({ type: 'moved', movedLimits });
  return search.search();
}
