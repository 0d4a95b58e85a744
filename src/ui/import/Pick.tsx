import type { ReactElement } from 'react';
import { text } from './text';

interface PickProps<Value extends string> {
  readonly label: string;
  /** Whether the label is for screen readers alone. */
  readonly bare?: boolean;
  /** Null while the user has yet to settle it. */
  readonly value: Value | null;
  readonly choices: readonly Value[];
  readonly word?: (value: Value) => string;
  readonly onPick: (value: Value) => void;
}

export function Pick<Value extends string>(props: PickProps<Value>): ReactElement {
  const { label, bare, value, choices, word = String, onPick } = props;
  const select = (
    <select
      aria-label={label}
      aria-invalid={value === null}
      value={value ?? ''}
      onChange={({ target }) => onPick(target.value as Value)}
    >
      {value === null && <option value="">{text.unsettled}</option>}
      {choices.map((choice) => (
        <option key={choice} value={choice}>
          {word(choice)}
        </option>
      ))}
    </select>
  );
  return bare ? (
    select
  ) : (
    <label className="field">
      <span>{label}</span>
      {select}
    </label>
  );
}
