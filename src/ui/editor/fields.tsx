import type { ReactElement, SyntheticEvent } from 'react';
import { LARGEST_SEED } from '../../core/model/random';
import { readBuses } from '../../core/scenarios/groups';
import { useWorkspace } from '../../state/workspace';
import { NumberField } from '../kit/NumberField';
import { focusRefused } from '../kit/refused';
import { TextField } from '../kit/TextField';
import { text } from './text';

interface ValueFieldProps<Value> {
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export function whenValid(act: () => void): (event: SyntheticEvent<HTMLFormElement>) => void {
  return (event) => {
    event.preventDefault();
    if (!focusRefused(event.currentTarget)) act();
  };
}

export function SeedField({ value, onChange }: ValueFieldProps<number>): ReactElement {
  return (
    <NumberField label={text.seed} integer min={0} max={LARGEST_SEED} value={value} onCommit={onChange} />
  );
}

export function SelectField<Value extends string>({
  label,
  options,
  value,
  onChange,
}: ValueFieldProps<Value> & {
  readonly label: string;
  readonly options: readonly (readonly [Value, string])[];
}): ReactElement {
  return (
    <label className="field">
      <span>{label}</span>
      <select value={value} onChange={(event) => onChange(options[event.target.selectedIndex][0])}>
        {options.map(([option, words]) => (
          <option key={option} value={option}>
            {words}
          </option>
        ))}
      </select>
    </label>
  );
}

/** A group's buses, typed or taken from the selection. Without a placeholder it may not be empty. */
export function BusesField({
  group,
  placeholder,
  value,
  onChange,
}: ValueFieldProps<string> & { readonly group: number; readonly placeholder?: string }): ReactElement {
  const source = useWorkspace((state) => state.draft.case);
  const selected = useWorkspace((state) => state.selection.buses);
  const { buses, unknown } = readBuses(source, value);
  const empty = buses.length === 0 && (placeholder === undefined || value.trim() !== '');
  return (
    <>
      <TextField
        className="editor-buses"
        label={text.groupBuses(group)}
        placeholder={placeholder}
        value={value}
        error={unknown.length > 0 ? text.unknownBus(unknown[0]) : empty ? text.nameBuses : null}
        onChange={onChange}
      />
      <button
        type="button"
        className="button"
        aria-label={text.useSelectedLabel(group)}
        disabled={selected.length === 0}
        onClick={() => onChange(selected.join(', '))}
      >
        {text.useSelected}
      </button>
    </>
  );
}
