import { useEffect, useState } from 'react';
import type { ReactElement } from 'react';
import { NO_SELECTION, select, setSites, useWorkspace } from '../../../state/workspace';
import { describeDevices } from '../../../words/rules';
import { scenarioLabel } from '../../kit/bundled';
import { NumberField } from '../../kit/NumberField';
import { TextField } from '../../kit/TextField';
import type { Refusals } from './refusals';
import { placementOptions, places, scenariosOf, useSettings } from './settings';
import { siteCells } from './sites';
import { text } from '../text';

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
  const placing = useSettings(places);
  const source = useWorkspace(({ draft }) => draft.case);
  const selected = useWorkspace(({ selection }) => selection.buses);
  useEffect(() => setSites(placing ? siteCells(typed, source) : []), [placing, typed, source]);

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

interface DevicesProps {
  readonly refusals: Refusals | null;
  readonly running: boolean;
  readonly onCompare: () => void;
}

/** What a run may place. Folded away, the summary still names it, and a refusal still shows. */
export function Devices({ refusals, running, onCompare }: DevicesProps): ReactElement {
  const settings = useSettings();
  const draft = useWorkspace((state) => state.draft);
  const scenario = useWorkspace((state) => state.scenario);
  const [open, setOpen] = useState(false);
  const refusal = refusals?.placement ?? (open ? undefined : (refusals?.sites ?? refusals?.output));
  return (
    <>
      <details
        className="solve-options solve-devices"
        onToggle={(event) => setOpen(event.currentTarget.open)}
      >
        <summary>
          {text.devices.title} {!open && <b>{describeDevices(placementOptions(settings, draft.case))}</b>}
        </summary>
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
      </details>
      {refusal && (
        <p className="error solve-refusal" role="alert">
          {refusal}
        </p>
      )}
    </>
  );
}
