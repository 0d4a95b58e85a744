import type { ReactElement } from 'react';
import { timelineOf } from '../../../core/model/timeline';
import { useOutages } from '../../../state/outages';
import { chooseTarget } from '../../../state/planning';
import { useIsStale } from '../../../state/runs';
import type { CaseRun } from '../../../state/runs';
import { showView } from '../../kit/layout';
import { hasDevices } from '../answers';
import { drawResult } from '../follow';
import { text } from '../full-text';

function showPlan({ id }: CaseRun): void {
  chooseTarget(`run:${id}`);
  showView('plan');
}

function showYear(run: CaseRun): void {
  drawResult(run);
  showView('year');
}

function showFaults({ id }: CaseRun): void {
  useOutages.setState({ part: 'all', beside: `run:${id}` });
  showView('faults');
}

/** The views that take an answer further, each opened on that answer. */
export function NextJobs({ run }: { readonly run: CaseRun }): ReactElement | null {
  if (useIsStale(run) || run.running) return null;
  const jobs = [
    { label: text.plan, show: showPlan, offered: true },
    { label: text.seeYear, show: showYear, offered: timelineOf(run.case) !== undefined },
    { label: text.checkFaults, show: showFaults, offered: !hasDevices(run.result) },
  ].filter(({ offered }) => offered);
  return (
    <div className="solve-next">
      {jobs.map(({ label, show }) => (
        <button key={label} type="button" className="button small" onClick={() => show(run)}>
          {label}
        </button>
      ))}
    </div>
  );
}
