import { useState } from 'react';
import type { ReactElement } from 'react';
import type { Case, Scenario } from '../../core/model/case';
import { correlatedScenarios } from '../../core/scenarios/correlated';
import { readBuses } from '../../core/scenarios/groups';
import { randomScenarios } from '../../core/scenarios/random';
import { useWorkspace } from '../../state/workspace';
import { IconButton } from '../kit/Icon';
import { NumberField } from '../kit/NumberField';
import { BusesField, SeedField, SelectField } from './fields';
import { Maker, mostScenarios } from './Maker';
import { text } from './text';

interface SampleForm {
  readonly spread: 'uniform' | 'extremes' | 'correlated';
  readonly count: number;
  readonly deviation: number;
  readonly sigma: number;
  readonly correlation: number;
  readonly between: number;
  readonly groups: readonly string[];
  readonly seed: number;
}

interface SamplingProps {
  readonly sampling: SampleForm;
  readonly set: (change: Partial<SampleForm>) => void;
}

const FIRST: SampleForm = {
  spread: 'uniform',
  count: 100,
  deviation: 0.4,
  sigma: 0.2,
  correlation: 0.6,
  between: 0,
  groups: [],
  seed: 1,
};

function sample(source: Case, prefix: string, { spread, groups, between, ...rest }: SampleForm): Scenario[] {
  if (spread !== 'correlated') return randomScenarios(source, { ...rest, spread, prefix });
  return correlatedScenarios(source, {
    ...rest,
    prefix,
    between: groups.length > 0 ? between : 0,
    groups: groups.map((typed) => readBuses(source, typed).buses),
  });
}

function Correlations({ sampling: { correlation, between, groups }, set }: SamplingProps): ReactElement {
  return (
    <>
      <NumberField
        label={groups.length > 0 ? text.within : text.correlation}
        min={0}
        max={1}
        value={correlation}
        onCommit={(value) => set({ correlation: value, between: Math.min(between, value) })}
      />
      {groups.length > 0 && (
        <NumberField
          label={text.between}
          min={0}
          max={correlation}
          value={between}
          onCommit={(value) => set({ between: value })}
        />
      )}
      <button type="button" className="button" onClick={() => set({ groups: [...groups, ''] })}>
        {text.addGroup}
      </button>
      {groups.map((typed, index) => (
        <div key={index} className="editor-fields editor-group">
          <BusesField
            group={index + 1}
            value={typed}
            onChange={(next) => set({ groups: groups.with(index, next) })}
          />
          <IconButton
            icon="close"
            label={text.removeGroup(index + 1)}
            onClick={() => set({ groups: groups.toSpliced(index, 1) })}
          />
        </div>
      ))}
      {groups.length > 0 && <p className="editor-hint">{text.restGroup}</p>}
    </>
  );
}

export function SampleTool(): ReactElement {
  const most = useWorkspace((state) => mostScenarios(state.draft.case));
  const [sampling, setSampling] = useState(FIRST);
  const set = (change: Partial<SampleForm>): void => setSampling((before) => ({ ...before, ...change }));
  const size = sampling.spread === 'correlated' ? 'sigma' : 'deviation';
  return (
    <Maker
      stem={text.sampleStem}
      count={sampling.count}
      make={(source, prefix) => sample(source, prefix, sampling)}
    >
      <SelectField
        label={text.distribution}
        options={(['uniform', 'extremes', 'correlated'] as const).map((name) => [name, text.spreads[name]])}
        value={sampling.spread}
        onChange={(spread) => set({ spread })}
      />
      <NumberField
        key={size}
        label={text[size]}
        unit={text.percent}
        min={0}
        max={100}
        value={sampling[size] * 100}
        onCommit={(percent) => set({ [size]: percent / 100 })}
      />
      <NumberField
        label={text.count}
        integer
        min={1}
        max={most}
        value={sampling.count}
        onCommit={(count) => set({ count })}
      />
      {sampling.spread === 'correlated' && <Correlations sampling={sampling} set={set} />}
      <SeedField value={sampling.seed} onChange={(seed) => set({ seed })} />
    </Maker>
  );
}
