import type { Case } from '../../../core/model/case';
import type { Attempt } from '../../../core/run/attempt';
import { isCurrent, useIsStale } from '../../../state/runs';
import type { CaseRun } from '../../../state/runs';

function attempt({ options, running, result, failure }: CaseRun, stale: boolean): Attempt {
  return { options, phase: running ? 'running' : failure ? 'failed' : 'done', result, failure, stale };
}

/** A run as it stands against some data. */
export function attemptOf(run: CaseRun, source: Case): Attempt {
  return attempt(run, !isCurrent(run, source));
}

/** A run as it stands against the open case. */
export function useAttempt(run: CaseRun): Attempt {
  return attempt(run, useIsStale(run));
}
