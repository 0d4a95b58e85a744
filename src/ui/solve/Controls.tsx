import type { ReactElement } from 'react';
import { scenarioNames } from '../../core/model/case';
import { METHOD_NAMES } from '../../core/run/options';
import { optimise, stopRuns } from '../../state/runs';
import { showScenario, useWorkspace } from '../../state/workspace';
import { Icon } from '../shell/Icon';
import { followRun } from './follow';
import { optionsOf, scenariosOf, SCOPES, takesStart, useSettings } from './settings';
import { text } from './text';

interface ChoiceProps<Value extends string> {
  readonly label: string;
  readonly values: readonly Value[];
  readonly words: Record<Value, string>;
  readonly value: Value;
  readonly onChoose: (value: Value) => void;
}

function Choice<Value extends string>({
  label,
  values,
  words,
  value,
  onChoose,
}: ChoiceProps<Value>): ReactElement {
  return (
    <label className="solve-choice">
      <span>{label}</span>
      <select value={value} onChange={(event) => onChoose(values[event.target.selectedIndex])}>
        {values.map((option) => (
          <option key={option} value={option}>
            {words[option]}
          </option>
        ))}
      </select>
    </label>
  );
}

function ScenarioBoxes({ names }: { readonly names: readonly string[] }): ReactElement {
  const chosen = useSettings((settings) => settings.chosen);

  function toggle(name: string): void {
    useSettings.setState({
      chosen: chosen.includes(name) ? chosen.filter((other) => other !== name) : [...chosen, name],
    });
  }

  return (
    <fieldset className="solve-boxes">
      <legend className="visually-hidden">{text.overChosen}</legend>
      {names.map((name) => (
        <label key={name}>
          <input type="checkbox" checked={chosen.includes(name)} onChange={() => toggle(name)} />
          {name}
        </label>
      ))}
    </fieldset>
  );
}

function start(): void {
  const workspace = useWorkspace.getState();
  const options = optionsOf(useSettings.getState(), workspace);
  // The figures above the drawing should be of a scenario that the run is about.
  if (!options.scenarios.includes(workspace.scenario)) showScenario(options.scenarios[0]);
  void optimise(options, followRun());
}

export function Controls({ running }: { readonly running: boolean }): ReactElement {
  const settings = useSettings();
  const workspace = useWorkspace();
  const names = scenarioNames(workspace.draft.case);
  const noneChosen = scenariosOf(settings, workspace).length === 0;
  return (
    <div className="solve-controls">
      <button
        type="button"
        className="button primary solve-go"
        disabled={noneChosen && !running}
        onClick={running ? stopRuns : start}
      >
        <Icon name={running ? 'stop' : 'play'} />
        {running ? text.stop : text.optimise}
      </button>
      <Choice
        label={text.method}
        values={METHOD_NAMES}
        words={text.methods}
        value={settings.method}
        onChoose={(method) => useSettings.setState({ method })}
      />
      <Choice
        label={text.over}
        values={SCOPES}
        words={{
          shown: text.overShown(workspace.scenario),
          all: text.overAll(names.length),
          chosen: text.overChosen,
        }}
        value={settings.scope}
        onChoose={(scope) => useSettings.setState({ scope })}
      />
      {settings.scope === 'chosen' && <ScenarioBoxes names={names} />}
      {noneChosen && (
        <p className="solve-note" role="status">
          {text.chooseOne}
        </p>
      )}
      {takesStart(settings.method) && (
        <Choice
          label={text.start}
          values={['today', 'drawn'] as const}
          words={{ today: text.startToday, drawn: text.startDrawn }}
          value={settings.start}
          onChoose={(from) => useSettings.setState({ start: from })}
        />
      )}
    </div>
  );
}
