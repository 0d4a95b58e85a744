import { useState } from 'react';
import type { ReactElement } from 'react';
import { inputMinutes, inputValue } from './when';

interface DateFieldProps {
  readonly label: string;
  readonly type: 'date' | 'datetime-local';
  /** When each step starts. */
  readonly minutes: readonly number[];
  readonly step: number;
  readonly onPick: (time: number) => void;
}

/** A date among the steps. One that is half typed, or outside them, stays in the field until the focus leaves. */
export function DateField({ label, type, minutes, step, onPick }: DateFieldProps): ReactElement {
  const [typed, setTyped] = useState<{ value: string; over: number } | null>(null);
  const valueAt = (at: number): string => inputValue(minutes[at - 1]).slice(0, type === 'date' ? 10 : 16);
  const [min, max] = [valueAt(1), valueAt(minutes.length)];

  function change(value: string): void {
    setTyped({ value, over: step });
    if (value >= min && value <= max) onPick(inputMinutes(value));
  }

  return (
    <input
      type={type}
      aria-label={label}
      min={min}
      max={max}
      value={typed?.over === step ? typed.value : valueAt(step)}
      onChange={({ target }) => change(target.value)}
      onBlur={() => setTyped(null)}
    />
  );
}
