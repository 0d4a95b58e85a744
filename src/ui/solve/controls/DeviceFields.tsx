import type { ReactElement } from 'react';
import { NO_SELECTION, select, useWorkspace } from '../../../state/workspace';
import { scenarioLabel } from '../../kit/bundled';
import { NumberField } from '../../kit/NumberField';
import { TextField } from '../../kit/TextField';
import type { Refusals } from './refusals';
import { places, scenariosOf, useSettings } from './settings';
import { siteCells } from './sites';
import { text } from '../full-text';

const KINDS = [
  { count: 'capacitors', size: 'capacitorKvar', label: 'capacitorSize', unit: 'kvar' },
  { count: 'generators', size: 'generatorKw', label: 'generatorSize', unit: 'kW' },
] as const;

function Kind({ count, size, label, unit }: (typeof KINDS)[number]): ReactElement {
  const settings = useSettings();
  return (
    <div className="solve-pair">
      <NumberField
        label={text.devices[count]}
        integer
        min={0}
        value={settings[count]}
        onCommit={(value) => useSettings.setState({ [count]: value })}
        onClear={() => useSettings.setState({ [count]: 0 })}
      />
      <NumberField
        label={text.devices[label]}
        unit={unit}
        value={settings[size]}
        validate={(value) => (value > 0 ? null : text.positiveTime)}
        onCommit={(value) => useSettings.setState({ [size]: value })}
      />
    </div>
  );
}

function Sites({ refusal }: { readonly refusal?: string }): ReactElement {
  const typed = useSettings((settings) => settings.sites);
  const source = useWorkspace(({ draft }) => draft.case);
  const selected = useWorkspace(({ selection }) => selection.buses);

  function addSelected(): void {
    useSettings.setState({ sites: [...new Set([...siteCells(typed, source), ...selected])].join(', ') });
    select(NO_SELECTION);
  }

  return (
    <>
      <TextField
        label={text.devices.sites}
        placeholder={text.devices.everyBus}
        value={typed}
        error={refusal}
        onChange={(sites) => useSettings.setState({ sites })}
      />
      <button type="button" className="button small" disabled={selected.length === 0} onClick={addSelected}>
        {text.devices.addSelected}
      </button>
    </>
  );
}

export interface DevicesProps {
  readonly refusals: Refusals | null;
  readonly running: boolean;
  readonly onCompare: () => void;
}

export function DeviceFields({ refusals, running, onCompare }: DevicesProps): ReactElement {
  const settings = useSettings();
  const draft = useWorkspace((state) => state.draft);
  const scenario = useWorkspace((state) => state.scenario);
  return (
    <div>
      {KINDS.map((kind) => (
        <Kind key={kind.count} {...kind} />
      ))}
      {settings.generators > 0 && (
        <TextField
          label={text.devices.outputOf(
            scenariosOf(settings, { draft, scenario }).map((name) => scenarioLabel(name)),
          )}
          placeholder={text.devices.fullOutput}
          value={settings.generatorOutput}
          error={refusals?.output}
          onChange={(generatorOutput) => useSettings.setState({ generatorOutput })}
        />
      )}
      <Sites refusal={refusals?.sites} />
      <button
        type="button"
        className="button"
        disabled={!places(settings) || refusals !== null || running}
        onClick={onCompare}
      >
        {text.devices.compare}
      </button>
    </div>
  );
}
