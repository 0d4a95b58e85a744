import { useRef } from 'react';
import type { ReactElement } from 'react';
import type { Cadence, ScheduleOptions } from '../../core/studies/schedule/types';
import { usePlanSettings } from '../../state/plan';
import type { ScheduleRun } from '../../state/schedule';
import { setScheduling, startSchedule, stopSchedule } from '../../state/scheduling';
import { NumberField } from '../kit/NumberField';
import { focusRefused } from '../kit/refused';
import { RunButton } from '../kit/RunButton';
import type { FittedSettings } from './settings';
import { text } from './text';

interface ScheduleFormProps {
  readonly settings: FittedSettings;
  readonly options: ScheduleOptions;
  readonly run: ScheduleRun | null;
}

const MOST_AMOUNT = 1e9;

export function ScheduleForm({ settings, options, run }: ScheduleFormProps): ReactElement {
  const { cost, inMoney, every, cadences, first, last, count, remotes, remoteOnly } = settings;
  const { price, currency } = usePlanSettings();
  const form = useRef<HTMLDivElement>(null);
  const running = run?.running === true;

  function start(): void {
    if (!focusRefused(form.current)) startSchedule(options);
  }

  return (
    <div className="schedule-form" ref={form}>
      <NumberField
        label={text.cost}
        unit={inMoney ? currency : 'kWh'}
        min={0}
        max={MOST_AMOUNT}
        value={cost}
        onCommit={(value) => setScheduling({ cost: value })}
      />
      <label className="field">
        <span>{text.costIn}</span>
        <select
          value={inMoney ? 'money' : 'energy'}
          onChange={({ target }) => setScheduling({ inMoney: target.value === 'money' })}
        >
          <option value="energy">{text.inEnergy}</option>
          <option value="money">{text.inMoney}</option>
        </select>
      </label>
      {inMoney && (
        <NumberField
          label={text.price}
          unit={`${currency}/MWh`}
          min={0}
          max={MOST_AMOUNT}
          value={price}
          validate={(value) => (value > 0 ? null : text.needsPrice)}
          onCommit={(value) => usePlanSettings.setState({ price: value })}
        />
      )}
      <label className="field">
        <span>{text.every}</span>
        <select value={every} onChange={({ target }) => setScheduling({ every: target.value as Cadence })}>
          {cadences.map((cadence) => (
            <option key={cadence} value={cadence}>
              {text.cadences[cadence]}
            </option>
          ))}
        </select>
      </label>
      <NumberField
        label={text.first}
        integer
        min={1}
        max={last}
        value={first}
        onCommit={(value) => setScheduling({ first: value })}
        onClear={() => setScheduling({ first: null })}
      />
      <NumberField
        label={text.last}
        integer
        min={first}
        max={count}
        value={last}
        onCommit={(value) => setScheduling({ last: value })}
        onClear={() => setScheduling({ last: null })}
      />
      <label className="schedule-check">
        <input
          type="checkbox"
          checked={remoteOnly}
          disabled={remotes === 0}
          onChange={({ target }) => setScheduling({ remoteOnly: target.checked })}
        />
        {text.remoteOnly(remotes)}
      </label>
      <span className="schedule-start">
        <RunButton className={running ? 'button' : 'button primary'} onPress={running ? stopSchedule : start}>
          {running ? text.stop : text.start}
        </RunButton>
        {running && (
          <>
            <progress aria-label={text.title} max={run.progress?.total} value={run.progress?.done} />
            <span className="schedule-note" role="status">
              {run.progress ? text.stages[run.progress.stage] : text.starting}
            </span>
          </>
        )}
      </span>
    </div>
  );
}
