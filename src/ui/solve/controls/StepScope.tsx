import '../../shapes/step.css';
import { Fragment } from 'react';
import type { ReactElement } from 'react';
import { BASE_SCENARIO } from '../../../core/model/case';
import { DAY_MINUTES } from '../../../core/studies/year/calendar';
import { timelineOf } from '../../../core/model/timeline';
import { useWorkspace } from '../../../state/workspace';
import { scenarioLabel } from '../../kit/bundled';
import { NumberField } from '../../kit/NumberField';
import { DateField } from '../../shapes/DateField';
import { stepBefore, stepFrom } from '../../shapes/when';
import { useSettings } from './settings';
import { yearText as text } from '../year-text';

/** The steps that a run is over: all, or a range by number or by date. */
export function StepScope(): ReactElement | null {
  const timeline = timelineOf(useWorkspace(({ draft }) => draft.case));
  const scenario = useWorkspace((state) => state.scenario);
  const { steps, objective } = useSettings();
  if (!timeline) return null;
  const { count, minutes } = timeline;
  const [first, last] =
    steps === 'all' ? [1, count] : steps.split(':').map((step) => Math.min(Number(step), count));

  function choose(from: number, to: number): void {
    useSettings.setState({ steps: from === 1 && to === count ? 'all' : `${from}:${to}` });
  }

  // Where one end passes the other, that goes back to the end of the timeline.
  const ends = [
    {
      name: 'first',
      step: first,
      set: (step: number) => choose(step, step > last ? count : last),
      stepOn: (day: number) => stepFrom(minutes ?? [], day),
    },
    {
      name: 'last',
      step: last,
      set: (step: number) => choose(step < first ? 1 : first, step),
      stepOn: (day: number) => stepBefore(minutes ?? [], day + DAY_MINUTES),
    },
  ] as const;
  return (
    <>
      <div className="step-range">
        {ends.map(({ name, step, set, stepOn }) => (
          <Fragment key={name}>
            <NumberField label={text.ends[name]} integer min={1} max={count} value={step} onCommit={set} />
            {minutes && (
              <DateField
                label={text.days[name]}
                type="date"
                minutes={minutes}
                step={step}
                onPick={(day) => set(stepOn(day))}
              />
            )}
          </Fragment>
        ))}
      </div>
      <p className="solve-note" data-testid="step-scope">
        {text.chosen(last - first + 1, count)} {objective !== 'budget' && text.objectiveNotes[objective]}{' '}
        {scenario !== BASE_SCENARIO && text.scales(scenarioLabel(scenario))}
      </p>
    </>
  );
}
