import './step.css';
import type { ReactElement } from 'react';
import { timelineOf } from '../../core/model/timeline';
import type { Timeline } from '../../core/model/timeline';
import { showStep, useWorkspace } from '../../state/workspace';
import { IconButton } from '../kit/Icon';
import { NumberField } from '../kit/NumberField';
import { DateField } from './DateField';
import { stepText as text } from './step-text';
import { stepDate, stepFrom } from './when';

/** Chooses the step on the screen, for a case of either kind. */
export function StepFields({
  timeline,
  step,
}: {
  readonly timeline: Pick<Timeline, 'count' | 'minutes'>;
  readonly step: number;
}): ReactElement {
  const { count, minutes } = timeline;
  return (
    <span className="step-fields">
      <IconButton icon="left" label={text.previous} disabled={step <= 1} onClick={() => showStep(step - 1)} />
      <NumberField
        hideLabel
        label={text.step}
        unit={text.ofSteps(count)}
        integer
        min={1}
        max={count}
        value={step}
        onCommit={showStep}
      />
      <IconButton
        icon="right"
        label={text.next}
        disabled={step >= count}
        onClick={() => showStep(step + 1)}
      />
      {minutes && (
        <DateField
          label={text.dateShown}
          type="datetime-local"
          minutes={minutes}
          step={step}
          onPick={(time) => showStep(stepFrom(minutes, time))}
        />
      )}
    </span>
  );
}

/** Stands under the figures while a balanced case is shown at a step. */
export function StepBar(): ReactElement | null {
  const timeline = timelineOf(useWorkspace(({ draft }) => draft.case));
  const step = useWorkspace((state) => state.step);
  if (!timeline || step === undefined) return null;
  return (
    <div className="step-bar" role="group" aria-label={text.bar}>
      <strong data-testid="step-shown">{stepDate(timeline, step, 'full') ?? text.stepNumber(step)}</strong>
      <StepFields timeline={timeline} step={step} />
      <input
        type="range"
        aria-label={text.slider}
        aria-valuetext={stepDate(timeline, step, 'full')}
        min={1}
        max={timeline.count}
        value={step}
        onChange={({ target }) => showStep(target.valueAsNumber)}
      />
    </div>
  );
}

export function StepToggle(): ReactElement {
  const isOn = useWorkspace(({ step }) => step !== undefined);
  return (
    <button
      type="button"
      className="button step-toggle"
      title={text.toggleHint}
      aria-pressed={isOn}
      onClick={() => showStep(isOn ? undefined : 1)}
    >
      {text.toggle}
    </button>
  );
}
