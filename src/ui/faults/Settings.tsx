import type { ReactElement, ReactNode } from 'react';
import { scenarioNames } from '../../core/model/case';
import { LIMIT_RULES } from '../../core/run/options';
import { useOutages } from '../../state/outages';
import type { RestoreSettings } from '../../state/outages';
import { setLimits, useWorkspace } from '../../state/workspace';
import { scenarioLabel } from '../kit/bundled';
import { NumberField } from '../kit/NumberField';
import { text as solve } from '../solve/full-text';
import { useRestoreOptions, useSource } from './options';
import { describeSettings } from './sheet';
import { text } from './text';

function set(change: RestoreSettings): void {
  useOutages.setState(({ restoring }) => ({ restoring: { ...restoring, ...change } }));
}

function Scenarios(): ReactElement | null {
  const [names, chosen] = [scenarioNames(useSource()), useRestoreOptions().scenarios ?? []];
  if (names.length < 2) return null;
  const tick = (name: string, ticked: boolean): void =>
    useOutages.setState({ scenarios: ticked ? [...chosen, name] : chosen.filter((one) => one !== name) });
  return (
    <fieldset className="compare-choice">
      <legend>{text.scenarios}</legend>
      {names.map((name) => (
        <label key={name}>
          <input
            type="checkbox"
            checked={chosen.includes(name)}
            onChange={({ target }) => tick(name, target.checked)}
          />
          {scenarioLabel(name)}
        </label>
      ))}
    </fieldset>
  );
}

function Numbers(): ReactElement[] {
  const restoring = useOutages((state) => state.restoring);
  const fields = [
    { name: 'emergencyVMinPu', label: text.emergencyLow, unit: 'pu', min: 0.1, max: 1.5 },
    { name: 'emergencyVMaxPu', label: text.emergencyHigh, unit: 'pu', min: 0.5, max: 2 },
    { name: 'emergencyRating', label: text.emergencyRating, unit: '×', min: 1, max: 10, small: true },
    { name: 'maxSwitchings', label: solve.mostSwitchings, min: 0, integer: true },
    { name: 'timeLimitSeconds', label: solve.timeLimit, unit: 's', min: 0.1 },
  ] as const;
  return fields.map(({ name, ...field }) => (
    <NumberField
      key={name}
      {...field}
      value={restoring[name]}
      placeholder={name.startsWith('emergency') ? text.normal : text.noLimit}
      onCommit={(value) => set({ [name]: value })}
      onClear={() => set({ [name]: undefined })}
    />
  ));
}

/** The rules of restoration, which all four parts share. Folded, it still says what they are. */
export function Settings(props: {
  readonly hasStart?: boolean;
  readonly children?: ReactNode;
}): ReactElement {
  const { hasStart = true, children } = props;
  const fromDrawing = useOutages((state) => state.fromDrawing);
  const limits = useWorkspace((state) => state.limits);
  return (
    <details className="faults-settings">
      <summary>
        {text.settings}{' '}
        <span className="compare-note">{describeSettings(useRestoreOptions(), hasStart)}</span>
      </summary>
      {children}
      <div className="compare-form">
        {hasStart && (
          <label className="field">
            <span>{text.startFrom}</span>
            <select
              value={fromDrawing ? 'drawing' : 'today'}
              onChange={({ target }) => useOutages.setState({ fromDrawing: target.value === 'drawing' })}
            >
              <option value="today">{text.today}</option>
              <option value="drawing">{text.drawn}</option>
            </select>
          </label>
        )}
        <label className="field">
          <span>{solve.limitRule}</span>
          <select value={limits} onChange={({ target }) => setLimits(LIMIT_RULES[target.selectedIndex])}>
            {LIMIT_RULES.map((rule) => (
              <option key={rule} value={rule}>
                {solve.limitRules[rule]}
              </option>
            ))}
          </select>
        </label>
        <Numbers />
      </div>
      <Scenarios />
    </details>
  );
}
