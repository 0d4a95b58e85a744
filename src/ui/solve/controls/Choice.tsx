import type { ReactElement } from 'react';

interface ChoiceProps<Value extends string> {
  readonly label: string;
  readonly values: readonly Value[];
  readonly words: Record<Value, string>;
  readonly value: Value;
  readonly onChoose: (value: Value) => void;
}

export function Choice<Value extends string>({
  label,
  values,
  words,
  value,
  onChoose,
}: ChoiceProps<Value>): ReactElement {
  return (
    <label className="solve-choice">
      <span>{label}</span>
      <select value={value} onChange={(event) => onChoose(values[event.target.selectedIndex])}>
        {values.map((option) => (
          <option key={option} value={option}>
            {words[option]}
          </option>
        ))}
      </select>
    </label>
  );
}
