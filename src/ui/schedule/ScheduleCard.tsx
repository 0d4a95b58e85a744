import type { ReactElement } from 'react';
import { sameBranches, sameData } from '../../state/record/same-data';
import { useSchedule } from '../../state/schedule';
import { useWorkspace } from '../../state/workspace';
import { describeScheduleReason } from '../../words/schedule';
import { FailureNotice } from '../kit/FailureNotice';
import { CrossedTies } from '../phases/CrossedTies';
import { PeriodTable } from './PeriodTable';
import { ScheduleForm } from './ScheduleForm';
import { useScheduleOptions } from './settings';
import { SwitchTimeline } from './SwitchTimeline';
import { text } from './text';
import { Ways } from './Ways';
import './schedule.css';

export function ScheduleCard(): ReactElement {
  const source = useWorkspace(({ draft }) => draft.case);
  const { settings, options } = useScheduleOptions();
  const run = useSchedule((state) => state.run);
  const result = run?.result;
  const isStale =
    run && (!sameData(run.case, source) || JSON.stringify(run.options) !== JSON.stringify(options));
  const shown = run &&
    result && { source: run.case, periods: result.periods, canShow: sameBranches(run.case, source) };
  return (
    <section className="card schedule-card" aria-label={text.title}>
      <h2>{text.title}</h2>
      <p className="schedule-note">{text.lead}</p>
      <ScheduleForm settings={settings} options={options} run={run} />
      {run?.failure && <FailureNotice failure={run.failure} />}
      {result && isStale && (
        <p role="status">
          <span className="badge warn">{text.staleBadge}</span> {text.stale}
        </p>
      )}
      {result && <Ways result={result} price={run.options.price} />}
      {result?.reason && !run?.running && (
        <p className={result.costKwh === null ? 'shell-notice bad' : 'schedule-note'} role="status">
          {describeScheduleReason(result.reason)}
        </p>
      )}
      {shown && shown.periods.length > 0 && (
        <>
          <CrossedTies source={shown.source} states={shown.periods} />
          <SwitchTimeline {...shown} />
          <PeriodTable {...shown} />
        </>
      )}
    </section>
  );
}
