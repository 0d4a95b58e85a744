import { useRef } from 'react';
import type { ReactElement } from 'react';
import { scenarioNames } from '../../core/model/case';
import { METHOD_NAMES } from '../../core/run/options';
import { optimise, stopRuns } from '../../state/runs';
import { showScenario, useWorkspace } from '../../state/workspace';
import { Icon } from '../shell/Icon';
import { Choice } from './Choice';
import { compareMethods } from './compareMethods';
import { followRun } from './follow';
import { Options, revealRefusal } from './Options';
import { optionsOf, scenariosOf, SCOPES, useSettings } from './settings';
import { text } from './text';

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
  const options = useRef<HTMLDetailsElement>(null);
  const ifSound = (action: () => void) => (): void => {
    if (!revealRefusal(options.current)) action();
  };
  return (
    <div className="solve-controls">
      <div className="solve-buttons">
        <button
          type="button"
          className="button primary solve-go"
          disabled={noneChosen && !running}
          onClick={running ? stopRuns : ifSound(start)}
        >
          <Icon name={running ? 'stop' : 'play'} />
          {running ? text.stop : text.optimise}
        </button>
        <button
          type="button"
          className="button"
          title={text.compareMethodsHint}
          disabled={noneChosen || running}
          onClick={ifSound(compareMethods)}
        >
          {text.compareMethods}
        </button>
      </div>
      <Choice
        label={text.method}
        values={METHOD_NAMES}
        words={text.methods}
        value={settings.method}
        onChoose={(method) => useSettings.setState({ method })}
      />
      <p className="solve-note" data-testid="method-note">
        {text.methodNotes[settings.method]}
      </p>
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
      <Options ref={options} />
    </div>
  );
}
