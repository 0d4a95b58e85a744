import type { ReactElement } from 'react';
import type { Closest } from '../../core/run/events';
import type { Run } from '../../state/runs';
import { describeReason } from '../../words/results';
import { showResult } from './follow';
import { text } from './text';

function ClosestTopology({ run, closest }: { readonly run: Run; readonly closest: Closest }): ReactElement {
  return (
    <>
      <p>{text.closest(closest.open, closest.proven)}</p>
      <button type="button" className="button small" onClick={() => showResult(run)}>
        {text.showClosest}
      </button>
    </>
  );
}

/** What an ended run has established, and no more. */
export function Claim({ run, stale }: { readonly run: Run; readonly stale: boolean }): ReactElement | null {
  const { options, result } = run;
  const { status, reason, lowerBoundKw, gap, closest } = result;
  const rules = text.rules(options);
  if (status === 'optimal') {
    return stale ? null : (
      <p className="solve-claim" data-status={status} data-testid="claim">
        {text.proven(rules, options.gap ?? 0, options.scenarios.length > 1)}
      </p>
    );
  }
  return (
    <div className="solve-claim" data-status={status} data-testid="claim">
      {reason && <p>{describeReason(reason)}</p>}
      {rules && <p>{text.underRules(rules)}</p>}
      {lowerBoundKw !== null && status !== 'infeasible' && <p>{text.bound(lowerBoundKw, gap)}</p>}
      {closest && <ClosestTopology run={run} closest={closest} />}
    </div>
  );
}
