import type { ReactElement } from 'react';
import type { Closest } from '../../../core/run/events';
import { useFits } from '../../../state/runs';
import type { Run } from '../../../state/runs';
import { describeReason } from '../../../words/results';
import { showResult } from '../follow';
import { measureOf } from '../measure';
import { text } from '../text';
import { WorstPointView } from './WorstPointView';

function ClosestTopology({ run, closest }: { readonly run: Run; readonly closest: Closest }): ReactElement {
  const fits = useFits(run.case);
  return (
    <>
      <p>{text.closest(closest.open, closest.proven)}</p>
      <button type="button" className="button small" disabled={!fits} onClick={() => showResult(run)}>
        {text.showClosest}
      </button>
      {closest.worstPoint && <WorstPointView run={run} open={closest.open} point={closest.worstPoint} />}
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
        {text.proven(rules, options.gap ?? 0, measureOf(options).goal)}
      </p>
    );
  }
  return (
    <div className="solve-claim" data-status={status} data-testid="claim">
      {reason && <p>{describeReason(reason)}</p>}
      {rules && <p>{text.underRules(rules)}</p>}
      {lowerBoundKw !== null && status !== 'infeasible' && (
        <p>{text.bound(lowerBoundKw, gap, measureOf(options))}</p>
      )}
      {closest && <ClosestTopology run={run} closest={closest} />}
    </div>
  );
}
