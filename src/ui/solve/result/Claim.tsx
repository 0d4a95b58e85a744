import type { ReactElement } from 'react';
import type { Closest } from '../../../core/run/events';
import { knownOpen } from '../../../core/model/open-list';
import { useFits } from '../../../state/runs';
import type { Run } from '../../../state/runs';
import { openList } from '../../../state/switching';
import { describeReason } from '../../../words/results';
import { showResult } from '../follow';
import { measureOf } from '../measure';
import { text } from '../text';
import { isProvisional } from './before-after';
import { TodayBeside } from './Limits';
import { NoChoice } from './NoChoice';
import { WorstPointView } from './WorstPointView';

function ClosestTopology({ run, closest }: { readonly run: Run; readonly closest: Closest }): ReactElement {
  const fits = useFits(run.case);
  return (
    <>
      <p>{text.closest(knownOpen(run.case, openList(closest)), closest.proven)}</p>
      <button type="button" className="button small" disabled={!fits} onClick={() => showResult(run)}>
        {text.showClosest}
      </button>
      {closest.worstPoint && <WorstPointView run={run} open={openList(closest)} point={closest.worstPoint} />}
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
      <div className="solve-claim" data-status={status} data-testid="claim">
        <p>{text.proven(rules, options.gap ?? 0, measureOf(options).goal)}</p>
        <NoChoice run={run} stale={stale} />
      </div>
    );
  }
  return (
    <div className="solve-claim" data-status={status} data-testid="claim">
      {reason && <p>{describeReason(reason)}</p>}
      {rules && <p>{text.underRules(rules)}</p>}
      {lowerBoundKw !== null && status !== 'infeasible' && (
        <p>{text.bound(lowerBoundKw, gap, measureOf(options))}</p>
      )}
      {result.open && isProvisional(result) && <p>{text.provisional}</p>}
      <TodayBeside run={run} stale={stale} />
      <NoChoice run={run} stale={stale} />
      {closest && <ClosestTopology run={run} closest={closest} />}
    </div>
  );
}
