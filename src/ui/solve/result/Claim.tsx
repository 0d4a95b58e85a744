import type { ReactElement } from 'react';
import type { Closest } from '../../../core/run/events';
import { knownOpen } from '../../../core/model/open-list';
import { useFits } from '../../../state/runs';
import type { CaseRun } from '../../../state/runs';
import { openList } from '../../../state/switching';
import { claimOf, describeClosest } from '../../../words/claim';
import { describeFailure } from '../../../words/explain';
import { FailureNotice } from '../../kit/FailureNotice';
import { hasDevices } from '../answers';
import { showResult } from '../follow';
import { text } from '../full-text';
import { useAttempt } from './attempt';
import { TodayBeside } from './Limits';
import { Rerun } from './Rerun';
import { WorstPointView } from './WorstPointView';

function ClosestTopology({
  run,
  closest,
}: {
  readonly run: CaseRun;
  readonly closest: Closest;
}): ReactElement {
  const fits = useFits(run.case);
  return (
    <>
      <p>{describeClosest(run.options, knownOpen(run.case, openList(closest)), closest.proven)}</p>
      <button type="button" className="button small" disabled={!fits} onClick={() => showResult(run)}>
        {text.showClosest}
      </button>
      {closest.worstPoint && <WorstPointView run={run} open={openList(closest)} point={closest.worstPoint} />}
    </>
  );
}

/** What a run has established, and no more. `built` is whether its devices are what has changed the case. */
export function Claim({
  run,
  built,
}: {
  readonly run: CaseRun;
  readonly built: boolean;
}): ReactElement | null {
  const { standing, sentences } = claimOf(useAttempt(run));
  const fits = useFits(run.case);
  const { result, failure } = run;
  if (standing === 'running') return null;
  if (standing === 'stale') {
    return built ? null : (
      <p className="shell-notice">
        {sentences.join(' ')} {fits ? hasDevices(result) && text.devices.staleDevices : text.otherBranches}
      </p>
    );
  }
  if (failure) {
    const rest = sentences.slice(describeFailure(failure).length);
    return (
      <>
        <FailureNotice failure={failure} />
        {rest.length > 0 && <p className="solve-note">{rest.join(' ')}</p>}
      </>
    );
  }
  return (
    <div className="solve-claim" data-status={result.status} data-testid="claim">
      <p>{sentences.join(' ')}</p>
      <TodayBeside run={run} />
      <Rerun run={run} />
      {result.closest && <ClosestTopology run={run} closest={result.closest} />}
    </div>
  );
}
