import { useRef } from 'react';
import type { ReactElement } from 'react';
import { METHOD_NAMES } from '../../../core/run/options';
import { useHasPhases } from '../../../state/phase-screen';
import { stopRuns } from '../../../state/runs';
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
import { PHASE_METHODS, takesMultiCut, useSettings } from './settings';
import { prepareRun, startRun } from './start';
import { text } from '../text';
import { compareWays } from '../ways';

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
          onPress={running ? stopRuns : ifSound(startRun)}
        >
          <Icon name={running ? 'stop' : 'play'} />
          {running ? text.stop : text.optimise}
        </RunButton>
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
      <div className="solve-method">
        <p className="solve-note" data-testid="method-note">
          {phased && settings.method === 'benders' ? text.guidedNote : text.methodNotes[settings.method]}
        </p>
        <button
          type="button"
          className="link"
          title={comparison.hint}
          disabled={refusals !== null || running}
          onClick={ifSound(compareMethods)}
        >
          {comparison.label}
        </button>
      </div>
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
          onCompare={ifSound(() => compareWays(prepareRun(), followRun()))}
        />
      )}
      <Options refusal={refusals?.limits} />
    </div>
  );
}
