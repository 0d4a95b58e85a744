import { useMemo, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { busPositions } from '../../core/layout/pin';
import { BASE_SCENARIO } from '../../core/model/case';
import type { Case } from '../../core/model/case';
import { fixedByCircuit } from '../../core/edit/fixed';
import type { NetworkEdit } from '../../core/edit/network';
import { voltageLevel } from '../../core/edit/voltage-level';
import { lineTest } from '../../core/model/switchable';
import { useWorkspace } from '../../state/workspace';
import { attempt, remove } from './actions';
import { Field } from './Field';
import { BRANCH_FIELDS, BUS_FIELDS } from './fields';
import type { FieldSpec, FieldValue } from './fields';
import { BranchPath, BusPlace } from './Places';
import { text } from './full-text';

interface SheetProps<Key extends string, Item> {
  readonly kind: 'bus' | 'branch';
  readonly items: readonly Item[];
  readonly specs: Record<Key, FieldSpec<Item>>;
  readonly labels: Record<Key, string>;
  readonly children?: ReactNode;
}

function Sheet<
  Key extends string,
  Item extends { readonly id: string } & Partial<
    Record<Key | NonNullable<FieldSpec<never>['field']>, FieldValue>
  >,
>({ kind, items, specs, labels, children }: SheetProps<Key, Item>): ReactElement {
  const [refusal, setRefusal] = useState<string | null>(null);
  const ids = items.map(({ id }) => id);
  const isBus = kind === 'bus';
  const title = isBus ? text.buses(ids) : text.branches(ids);
  const fields: ReactElement[] = [];
  const [spread, setSpread] = useState<{ buses: number; to: Case } | null>(null);
  const source = useWorkspace((state) => state.draft.case);

  function commit(edit: NetworkEdit): string | null {
    const reason = attempt(edit);
    if (reason === null && edit.type === 'set-buses' && 'kv' in edit.values) {
      const buses = voltageLevel(source, edit.ids).length;
      if (buses > edit.ids.length) setSpread({ buses, to: useWorkspace.getState().draft.case });
    }
    return reason;
  }

  for (const key in specs) {
    const { applies = () => true, field = key, ...spec } = specs[key];
    const having = items.filter(applies);
    if (having.length === 0) continue;
    const set = (value: FieldValue): NetworkEdit => ({
      type: isBus ? 'set-buses' : 'set-branches',
      ids: having.map(({ id }) => id),
      values: { [field]: value },
    });
    if (fixedByCircuit(source, set(undefined))) continue;
    const values = having.map((item) => item[field]);
    fields.push(
      <Field
        key={key}
        {...spec}
        label={labels[key]}
        values={values}
        onCommit={(value) => commit(set(value))}
      />,
    );
  }
  return (
    <section aria-label={title}>
      <header>
        <strong>{title}</strong>
        {!source.circuit && (
          <button
            type="button"
            className="button small"
            aria-label={text.removeThese(title)}
            onClick={() => setRefusal(remove({ buses: isBus ? ids : [], branches: isBus ? [] : ids }))}
          >
            {text.remove}
          </button>
        )}
        {refusal && (
          <span className="error" role="alert">
            {refusal}
          </span>
        )}
      </header>
      {spread?.to === source && <p role="status">{text.kvSpread(spread.buses)}</p>}
      <div className="build-fields">
        {ids.length === 1 && !source.circuit && (
          <Field
            kind="text"
            label={text.name}
            values={ids}
            onCommit={(name) => attempt({ type: `rename-${kind}`, id: ids[0], name: String(name) })}
          />
        )}
        {fields}
        {children}
      </div>
    </section>
  );
}

function Position({ index }: { readonly index: number }): ReactNode {
  const source = useWorkspace((state) => state.draft.case);
  const at = useMemo(() => busPositions(source), [source])[index];
  return (['x', 'y'] as const).map((axis) => (
    <Field
      key={axis}
      kind="number"
      label={text.position[axis]}
      values={[at[axis]]}
      onCommit={(value) =>
        attempt({
          type: 'move-buses',
          buses: [source.buses[index].id],
          by: { x: 0, y: 0, [axis]: Number(value) - at[axis] },
        })
      }
    />
  ));
}

/** Every field of the selected buses and branches. */
export function Selected(): ReactElement {
  const source = useWorkspace((state) => state.draft.case);
  const selection = useWorkspace((state) => state.selection);
  const scenario = useWorkspace((state) => state.scenario);
  const [busIds, branchIds] = [new Set(selection.buses), new Set(selection.branches)];
  const buses = source.buses.filter(({ id }) => busIds.has(id));
  const isLine = lineTest(source);
  // Fields that are absent are shown as what they then mean.
  const branches = source.branches
    .filter(({ id }) => branchIds.has(id))
    .map((one) => Object.assign({ openAt: 'both' as const, line: isLine(one) }, one));
  // By place and not by id, so that a rename keeps the keyboard's focus while another selection drops what was typed.
  const places = (ids: ReadonlySet<string>, items: readonly { id: string }[]): string =>
    items.flatMap(({ id }, index) => (ids.has(id) ? [index] : [])).join();
  return (
    <div
      className="build-selected"
      key={`${places(busIds, source.buses)};${places(branchIds, source.branches)}`}
    >
      {buses.length + branches.length === 0 && <p>{text.nothing}</p>}
      {buses.length > 0 && (
        <Sheet kind="bus" items={buses} specs={BUS_FIELDS} labels={text.busFields}>
          {buses.length === 1 && <Position index={source.buses.indexOf(buses[0])} />}
          {buses.length === 1 && <BusPlace bus={buses[0]} />}
        </Sheet>
      )}
      {buses.length > 0 && scenario !== BASE_SCENARIO && <p>{text.baseOnly}</p>}
      {branches.length > 0 && (
        <Sheet kind="branch" items={branches} specs={BRANCH_FIELDS} labels={text.branchFields}>
          {branches.length === 1 && <BranchPath branch={branches[0]} />}
        </Sheet>
      )}
    </div>
  );
}
