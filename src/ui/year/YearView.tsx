import '../compare/compare.css';
import './year.css';
import { useEffect, useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { BASE_SCENARIO, todayOpen } from '../../core/model/case';
import type { Case } from '../../core/model/case';
import { timelineOf } from '../../core/model/timeline';
import type { Timeline } from '../../core/model/timeline';
import type { SeriesOptions } from '../../core/studies/year/series';
import { chooseCase } from '../../state/cases';
import { useCaseFaults, useShownRun } from '../../state/runs';
import { useSeries } from '../../state/series';
import { sameState } from '../../state/switching';
import { useWorkspace } from '../../state/workspace';
import { hoursText, stepDater } from '../../words/year';
import { Card } from '../compare/parts';
import { PricingProgress } from '../compare/PricingProgress';
import { scenarioLabel } from '../kit/bundled';
import { FaultNotice } from '../kit/FaultNotice';
import { Invitation } from '../kit/Invitation';
import { showDock } from '../kit/layout';
import { isUnfollowed } from '../shapes/followed';
import { placesGenerator } from '../solve/answers';
import { OptimiseLink } from '../solve/controls/OptimiseLink';
import { resumeResult } from '../solve/follow';
import { DurationCard } from './DurationCard';
import { HeatCard } from './HeatCard';
import { FIGURE_NAMES } from './measures';
import type { FigureName } from './measures';
import { ScheduleLink, ScheduleSlot } from './ScheduleSlot';
import { yearState } from './states';
import { text } from './text';
import { Totals } from './Totals';
import { WorstCard } from './WorstCard';

const OVER_YEAR = { scope: 'year' } as const;

/** Today's state, and the one on the screen unless it is the same. Both are held to the limits as they are stated. */
function useQuestions(source: Case): [SeriesOptions, SeriesOptions | null] {
  const { draft, preview, scenario, controls, locked } = useWorkspace();
  const { open = draft.open, placements } = preview ?? {};
  const rules: SeriesOptions = { scenarios: [scenario], limits: 'strict', controls, lock: locked };
  const isToday = !placements?.length && sameState(source, open, todayOpen(source));
  return [rules, isToday ? null : { ...rules, open, placements }];
}

function Year({ source, timeline }: { readonly source: Case; readonly timeline: Timeline }): ReactElement {
  const run = useShownRun();
  useEffect(() => run && resumeResult(run), [run]);
  const questions = useQuestions(source);
  const scenario = useWorkspace((state) => state.scenario);
  const priced = useSeries(source, questions);
  const [today, after] = priced.series;
  const states = useMemo(
    () => (today ? [yearState('today', today), ...(after ? [yearState('after', after)] : [])] : []),
    [today, after],
  );
  const dateOf = useMemo(() => stepDater(timeline), [timeline]);
  const [wanted, setWanted] = useState<FigureName>('lossKw');
  const isRated = states.every(({ totals }) => totals.loading);
  const figures = FIGURE_NAMES.filter((name) => name !== 'loading' || isRated);
  const figure = figures.includes(wanted) ? wanted : 'lossKw';
  const chooser = (
    <select
      aria-label={text.figure}
      value={figure}
      onChange={({ target }) => setWanted(figures[target.selectedIndex])}
    >
      {figures.map((name) => (
        <option key={name} value={name}>
          {text.figures[name]}
        </option>
      ))}
    </select>
  );
  return (
    <>
      <Card
        title={text.title}
        tools={
          <div className="year-jobs">
            <ScheduleLink />
            {!questions[1] && <OptimiseLink label={text.optimise} settings={OVER_YEAR} />}
          </div>
        }
      >
        {isUnfollowed(source) && (
          <p className="shell-notice" role="status">
            {text.unfollowed}{' '}
            <button type="button" className="button small" onClick={() => showDock('shapes')}>
              {text.chooseFollowers}
            </button>
          </p>
        )}
        <PricingProgress priced={priced} />
        {today && (
          <>
            <Totals states={states} figures={figures} dateOf={dateOf} pending={priced.phase !== 'done'} />
            <p className="compare-note">
              {text.basis(timeline.count, hoursText(states[0].totals.hours))} {after && text.afterIs}{' '}
              {scenario !== BASE_SCENARIO && text.scaling(scenarioLabel(scenario))}{' '}
              {placesGenerator(questions[1]) && text.generators}
            </p>
          </>
        )}
      </Card>
      {today && (
        <>
          <HeatCard
            source={source}
            timeline={timeline}
            states={states}
            figure={figure}
            dateOf={dateOf}
            chooser={chooser}
          />
          <div className="year-pair">
            <DurationCard states={states} figure={figure} />
            <WorstCard states={states} figure={figure} dateOf={dateOf} />
          </div>
        </>
      )}
      <ScheduleSlot />
    </>
  );
}

/** The bundled case that has a year. */
const EXAMPLE = 'town';

function NoYear({ source }: { readonly source: Case }): ReactElement {
  return (
    <Invitation title={text.title} lead={`${text.purpose} ${source.circuit ? text.noShapes : text.noSteps}`}>
      <button type="button" className="button primary" onClick={() => void chooseCase(EXAMPLE)}>
        {text.openExample}
      </button>
      {!source.circuit && (
        <button type="button" className="button" onClick={() => showDock('shapes')}>
          {text.addProfiles}
        </button>
      )}
    </Invitation>
  );
}

export function YearView(): ReactElement {
  const source = useWorkspace(({ draft }) => draft.case);
  const faults = useCaseFaults();
  const timeline = useMemo(() => timelineOf(source), [source]);
  return (
    <div className="compare year">
      {!timeline && <NoYear source={source} />}
      {timeline && faults.length === 0 && <Year source={source} timeline={timeline} />}
      {timeline && faults.length > 0 && (
        <Card title={text.title}>
          <FaultNotice lead={text.invalid} faults={faults} />
        </Card>
      )}
    </div>
  );
}
