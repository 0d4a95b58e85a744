import { lazy, useEffect, useState } from 'react';
import type { ReactElement } from 'react';
import { setSites, useWorkspace } from '../../../state/workspace';
import { describeDevices } from '../../../words/rules';
import { Boundary } from '../../kit/Boundary';
import type { DevicesProps } from './DeviceFields';
import { placementOptions, places, useSettings } from './settings';
import { siteCells } from './sites';
import { text } from '../text';

const DeviceFields = lazy(async () => ({ default: (await import('./DeviceFields')).DeviceFields }));

/** What a run may place. Folded away, the summary still names it, and a refusal still shows. */
export function Devices({ refusals, running, onCompare }: DevicesProps): ReactElement {
  const settings = useSettings();
  const source = useWorkspace(({ draft }) => draft.case);
  const [placing, typed] = [places(settings), settings.sites];
  useEffect(() => setSites(placing ? siteCells(typed, source) : []), [placing, typed, source]);
  const [opened, setOpened] = useState(false);
  const [open, setOpen] = useState(false);
  const refusal = refusals?.placement ?? (open ? undefined : (refusals?.sites ?? refusals?.output));
  return (
    <>
      <details
        className="solve-options solve-devices"
        onToggle={(event) => {
          setOpen(event.currentTarget.open);
          setOpened(true);
        }}
      >
        <summary>
          {text.devices.title} {!open && <b>{describeDevices(placementOptions(settings, source))}</b>}
        </summary>
        {opened && (
          <Boundary>
            <DeviceFields refusals={refusals} running={running} onCompare={onCompare} />
          </Boundary>
        )}
      </details>
      {refusal && (
        <p className="error solve-refusal" role="alert">
          {refusal}
        </p>
      )}
    </>
  );
}
