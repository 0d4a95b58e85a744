/** A whole search that one core does for another. */
import type { Decision } from '../model/decision';
import type { Mailbox } from './crew';
import type { Method } from './method';
import type { Verdict } from './proof';
import type { Run } from './run';
import { unless } from './steps';

/** What a search has found, as plain data. */
export interface SearchOutcome {
  readonly verdict: Verdict;
  readonly lowerKw: number | null;
  readonly best?: Decision;
  /** Where nothing is feasible. */
  readonly closest?: Decision;
}

/** Searches for so long, and longer only if it has no answer yet. `known` is a feasible decision. */
export function* searchFor(
  method: Method,
  run: Run,
  seconds: number,
  known?: Decision,
): Generator<void, SearchOutcome> {
  const { incumbents, proof, clock } = run;
  if (known) run.evaluate(known);
  const dueSeconds = clock.seconds + seconds;
  const ended = yield* unless(
    method.search(run),
    () => incumbents.best !== null && clock.seconds > dueSeconds,
  );
  return {
    verdict: proof.checked(ended ?? 'time-limit'),
    lowerKw: proof.lowerKw,
    best: incumbents.best?.decision,
    closest: incumbents.closest?.decision,
  };
}

/** On a helper's core. */
export function* runErrand(
  method: Method,
  run: Run,
  seconds: number,
  known: Decision | undefined,
  mailbox: Mailbox<SearchOutcome, never>,
): Generator<void, void> {
  mailbox.send(yield* searchFor(method, run, seconds, known));
}
