import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { BASE_SCENARIO, POWER_FIELDS, scenarioPowers } from '../../core/model/case';
import type { BusPower } from '../../core/model/case';
import { scaledLoad } from '../../core/edit/case';
import { edit, select, useWorkspace } from '../../state/workspace';
import type { ListColumn } from '../tables/rows';
import { VirtualTable } from '../tables/VirtualTable';
import { NumberField } from '../kit/NumberField';
import { text } from './text';

interface LoadRow extends BusPower {
  readonly id: string;
  /** What counts as 100%. */
  readonly reference: BusPower;
}

function percentOf({ pKw, reference }: LoadRow): number | null {
  return reference.pKw === 0 ? null : (100 * pKw) / reference.pKw;
}

function loadColumns(scenario: string): ListColumn<LoadRow>[] {
  const set = (bus: string, values: Partial<BusPower>): void =>
    edit({ type: 'set-powers', scenario, changes: [{ bus, ...values }] });
  const powers = POWER_FIELDS.map((field): ListColumn<LoadRow> => ({
    key: field,
    heading: text.roles[field],
    value: (row) => row[field],
    cell: (row) => (
      <span key={scenario} className={row[field] === row.reference[field] ? undefined : 'editor-changed'}>
        <NumberField
          hideLabel
          label={text.inputs[field](row.id)}
          decimals={3}
          value={row[field]}
          onCommit={(value) => set(row.id, { [field]: value })}
        />
      </span>
    ),
  }));
  const percent: ListColumn<LoadRow> = {
    key: 'percent',
    heading: text.share(scenario === BASE_SCENARIO),
    value: percentOf,
    cell: (row) => (
      <NumberField
        key={scenario}
        hideLabel
        label={text.shareInput(row.id)}
        small
        min={0}
        decimals={1}
        value={percentOf(row)}
        disabled={percentOf(row) === null}
        onCommit={(value) => set(row.id, scaledLoad(row.reference, value / 100))}
      />
    ),
  };
  return [{ key: 'id', heading: text.roles.bus, value: (row) => row.id }, ...powers.toSpliced(2, 0, percent)];
}

export function LoadTable({ scenario }: { readonly scenario: string }): ReactElement {
  const source = useWorkspace((state) => state.draft.case);
  const selected = useWorkspace((state) => state.selection.buses);
  const original = useWorkspace((state) => state.original);
  const columns = useMemo(() => loadColumns(scenario), [scenario]);
  const rows = useMemo(() => {
    const references = new Map(
      (scenario === BASE_SCENARIO ? original : source).buses.map((bus) => [bus.id, bus]),
    );
    const powers = scenarioPowers(source, scenario);
    return source.buses.map((bus, index) => ({
      id: bus.id,
      ...powers[index],
      reference: references.get(bus.id) ?? bus,
    }));
  }, [source, original, scenario]);
  const total = (field: keyof BusPower): number => rows.reduce((sum, row) => sum + row[field], 0);
  return (
    <VirtualTable
      label={text.loads}
      rows={rows}
      columns={columns}
      selected={selected}
      onSelect={(buses) => select({ buses, branches: [] })}
      selectLabel={text.selectBus}
      note={<span className="editor-total">{text.total(total('pKw'), total('qKvar'))}</span>}
    />
  );
}
