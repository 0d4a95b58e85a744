import type { ReactElement } from 'react';
import type { Follower } from '../../core/scenarios/profile';
import type { PastedSeries } from '../../core/scenarios/pasted';
import { IconButton } from '../kit/Icon';
import { NumberField } from '../kit/NumberField';
import { BusesField, SelectField } from './fields';
import { text } from './text';

export interface LoadGroup {
  readonly id: number;
  /** As typed; empty for all. */
  readonly buses: string;
  readonly target: Follower['target'];
  /** A place among the series on offer. */
  readonly series: number;
  readonly capacityKw?: number;
}

interface GroupProps {
  readonly number: number;
  readonly group: LoadGroup;
  readonly series: readonly PastedSeries[];
  readonly onChange: (change: Partial<LoadGroup>) => void;
  readonly onRemove: (() => void) | null;
}

function Sparkline({ name, factors }: PastedSeries): ReactElement {
  const peak = Math.max(...factors);
  const points = factors.map(
    (factor, step) =>
      `${1 + (58 * step) / Math.max(1, factors.length - 1)},${27 - (26 * factor) / Math.max(1, peak)}`,
  );
  return (
    <svg className="editor-spark" viewBox="0 0 60 28" role="img" aria-label={text.shapeOf(name, peak)}>
      <title>{text.shapeOf(name, peak)}</title>
      <polyline points={points.join(' ')} />
    </svg>
  );
}

export function ProfileGroup({ number, group, series, onChange, onRemove }: GroupProps): ReactElement {
  return (
    <div className="editor-fields editor-group" role="group" aria-label={text.group(number)}>
      <BusesField
        group={number}
        placeholder={text.allBuses}
        value={group.buses}
        onChange={(buses) => onChange({ buses })}
      />
      {onRemove && <IconButton icon="close" label={text.removeGroup(number)} onClick={onRemove} />}
      <span className="editor-break" />
      <SelectField
        label={text.target}
        options={(['load', 'generation'] as const).map((name) => [name, text.targets[name]])}
        value={group.target}
        onChange={(target) => onChange({ target })}
      />
      <SelectField
        label={text.follows}
        options={series.map(({ name }, place) => [String(place), name])}
        value={String(group.series)}
        onChange={(place) => onChange({ series: Number(place) })}
      />
      <Sparkline {...series[group.series]} />
      {group.target === 'generation' && (
        <NumberField
          label={text.capacity}
          unit={text.kw}
          min={0}
          placeholder={text.ownPlant}
          value={group.capacityKw}
          onCommit={(capacityKw) => onChange({ capacityKw })}
          onClear={() => onChange({ capacityKw: undefined })}
        />
      )}
    </div>
  );
}
