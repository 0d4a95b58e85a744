import { useRef } from 'react';
import type { ReactElement } from 'react';
import { METHOD_NAMES } from '../../../core/run/options';
import { useHasPhases } from '../../../state/phase-screen';
import { optimise, stopRuns } from '../../../state/runs';
import type { RunOptions } from '../../../state/runs';
import { showScenario, useWorkspace } from '../../../state/workspace';
import { FaultList } from '../../kit/FaultList';
import { Icon } from '../../kit/Icon';
import { RunButton } from '../../kit/RunButton';
import { Choice } from './Choice';
import { compareMethods, comparisonOf } from './compare-methods';
import { Devices } from './Devices';
import { followRun } from '../follow';
import { Objective } from './Objective';
import { Options, revealRefusal } from './Options';
import { useRefusals } from './refusals';
import { listOptions, optionsOf, PHASE_METHODS, takesMultiCut, useSettings } from './settings';
import { text } from '../text';
import { compareWays } from '../ways';

function prepare(): RunOptions {
  const workspace = useWorkspace.getState();
  const options = optionsOf(useSettings.getState(), workspace);
  // The figures above the drawing should be of a scenario that the run is about.
  if (!options.scenarios.includes(workspace.scenario)) showScenario(options.scenarios[0]);
  return options;
}

function start(): void {
  void optimise({ ...prepare(), ...listOptions(useSettings.getState()) }, followRun());
}

export function Controls({ running }: { readonly running: boolean }): ReactElement {
  const settings = useSettings();
  const refusals = useRefusals();
  const phased = useHasPhases();
  const comparison = text.comparisons[comparisonOf(settings, phased)];
  const controls = useRef<HTMLDivElement>(null);
  const ifSound = (action: () => void) => (): void => {
    if (!revealRefusal(controls.current)) action();
  };
  return (
    <div ref={controls} className="solve-controls">
      <div className="solve-buttons">
        <RunButton
          className="button primary solve-go"
          disabled={refusals !== null && !running}
          onPress={running ? stopRuns : ifSound(start)}
        >
          <Icon name={running ? 'stop' : 'play'} />
          {running ? text.stop : text.optimise}
        </RunButton>
        <button
          type="button"
          className="button"
          title={comparison.hint}
          disabled={refusals !== null || running}
          onClick={ifSound(compareMethods)}
        >
          {comparison.label}
        </button>
      </div>
      {refusals?.faults && (
        <div className="shell-notice bad" role="status" data-testid="case-faults">
          {text.mendFirst} <FaultList faults={refusals.faults} />
        </div>
      )}
      <Choice
        label={text.method}
        values={phased ? PHASE_METHODS : METHOD_NAMES}
        words={text.methods}
        value={settings.method}
        onChoose={(method) => useSettings.setState({ method })}
      />
      <p className="solve-note" data-testid="method-note">
        {phased && settings.method === 'benders' ? text.guidedNote : text.methodNotes[settings.method]}
      </p>
      <Objective refusals={refusals} />
      {takesMultiCut(settings) && (
        <label className="solve-check">
          <input
            type="checkbox"
            checked={settings.multiCut}
            onChange={() => useSettings.setState({ multiCut: !settings.multiCut })}
          />
          {text.multiCut}
        </label>
      )}
      {!phased && (
        <Devices
          refusals={refusals}
          running={running}
          onCompare={ifSound(() => compareWays(prepare(), followRun()))}
        />
      )}
      <Options refusal={refusals?.limits} />
    </div>
  );
}
