import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { unserved } from '../../../core/evaluation/limits/report';
import { timelineOf } from '../../../core/model/timeline';
import { isFloor } from '../../../core/run/standing';
import type { SeriesOptions, StepSeries } from '../../../core/studies/year/series';
import { totalsOf } from '../../../core/studies/year/totals';
import type { StepTotals } from '../../../core/studies/year/totals';
import { useIsStale } from '../../../state/runs';
import type { CaseRun } from '../../../state/runs';
import { useSeries } from '../../../state/series';
import { showStep } from '../../../state/workspace';
import { stepDater } from '../../../words/year';
import { lossChange } from '../../kit/change';
import { FailureNotice } from '../../kit/FailureNotice';
import { StepLink } from '../../kit/StepLink';
import { drawResult } from '../follow';
import { measureOf } from '../measure';
import { text } from '../full-text';
import { yearText } from '../year-text';
import { BeforeAfter, Saving, Switchings } from './Outcome';
import type { OutcomeProps } from './Outcome';
import { EXTREME_NAMES, EXTREME_TEXT, objectiveOver, yearRows } from './year-rows';
import type { PricedYear } from './year-rows';

/** As the Year view asks, so that it finds them priced. They wait for the run to end, so as not to slow it. */
function questionsOf({ run: { options, running }, open }: OutcomeProps): SeriesOptions[] {
  const { scenarios, controls, lock, steps } = options;
  const today: SeriesOptions = {
    scenarios,
    limits: 'strict',
    controls,
    lock,
    steps: steps === 'all' ? undefined : steps,
  };
  return running ? [] : [today, { ...today, open }];
}

function usePriced(series: StepSeries | undefined): PricedYear | undefined {
  return useMemo(() => series && { series, totals: totalsOf(series) }, [series]);
}

function Notable({
  run,
  totals,
  stale,
}: {
  readonly run: CaseRun;
  readonly totals: StepTotals;
  readonly stale: boolean;
}): ReactElement {
  const dateOf = useMemo(() => stepDater(timelineOf(run.case)), [run.case]);

  function show(step: number): void {
    drawResult(run);
    showStep(step);
  }

  return (
    <details>
      <summary>{yearText.notable}</summary>
      <table className="data-table solve-table" aria-label={yearText.notable}>
        <tbody>
          {EXTREME_NAMES.map((name) => {
            const extreme = totals[name];
            return (
              extreme && (
                <tr key={name}>
                  <th scope="row">{yearText.extremes[name]}</th>
                  <td>{EXTREME_TEXT[name](extreme.value)}</td>
                  <td>
                    <StepLink
                      step={extreme.step}
                      dateOf={dateOf}
                      title={yearText.showStep}
                      disabled={stale}
                      onShow={show}
                    />
                  </td>
                </tr>
              )
            );
          })}
        </tbody>
      </table>
    </details>
  );
}

/** Today's state against the answer of a run over steps. Both are priced at every step, in a worker. */
export function YearOutcome({ run, open }: OutcomeProps): ReactElement {
  const stale = useIsStale(run);
  const { series, phase, share, failure } = useSeries(run.case, questionsOf({ run, open }));
  const [today, after] = [usePriced(series.at(0)), usePriced(series.at(1))];
  const before = today && objectiveOver(run, today);
  const isUnfed = today !== undefined && unserved(today.series.state).length > 0;
  const isComparable =
    before && Number.isFinite(before.value) && !before.floor && !isUnfed && !isFloor(run.options, run.result);
  const change = isComparable
    ? lossChange(before.value, run.result.objectiveKw ?? NaN, measureOf(run.options).amount)
    : null;

  return (
    <>
      <Saving run={run} open={open} change={change} />
      <BeforeAfter label={text.result} rows={yearRows(run, today, after)} running={run.running} />
      {phase === 'running' && <progress aria-label={yearText.pricing} value={share} />}
      {failure && <FailureNotice failure={failure} />}
      {isUnfed && <p className="solve-note">{text.todayUnfed}</p>}
      {after && <Notable run={run} totals={after.totals} stale={stale} />}
      <Switchings run={run} open={open} />
    </>
  );
}
