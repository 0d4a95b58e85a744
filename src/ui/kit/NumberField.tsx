import { useId, useState } from 'react';
import type { KeyboardEvent, ReactElement } from 'react';
import { parseNumber, parseSmallNumber, plain } from '../../words/common/numbers';
import { text } from './text';

interface NumberFieldProps {
  readonly label: string;
  /** Null or undefined leaves the field empty. */
  readonly value: number | null | undefined;
  readonly onCommit: (value: number) => void;
  /** Makes the field optional: called when it is emptied. */
  readonly onClear?: () => void;
  readonly unit?: string;
  readonly min?: number;
  readonly max?: number;
  readonly integer?: boolean;
  /** Seldom reaches a thousand, so a mark that might group thousands is refused. Without it, the unit decides. */
  readonly small?: boolean;
  /** The most decimals shown. The value itself is not rounded. */
  readonly decimals?: number;
  /** A further check: gives the message for a value that it refuses. */
  readonly validate?: (value: number) => string | null | undefined;
  /** Keeps the label for screen readers alone, as in a table's cell. */
  readonly hideLabel?: boolean;
  readonly placeholder?: string;
  readonly disabled?: boolean;
}

const SMALL_UNITS = new Set(['pu', '%', 'kV']);

function refusal(value: number, { min, max, integer, validate }: NumberFieldProps): string | null {
  if (!Number.isFinite(value)) return text.notANumber;
  if (integer && !Number.isInteger(value)) return text.notWhole;
  if (min !== undefined && value < min) return text.atLeast(plain(min));
  if (max !== undefined && value > max) return text.atMost(plain(max));
  return validate?.(value) ?? null;
}

/** Commits on Enter or blur; Escape gives the typing up. Refused text stays, with the reason beside it. */
export function NumberField(props: NumberFieldProps): ReactElement {
  const { label, value, unit, decimals = 6 } = props;
  const id = useId();
  const [typing, setTyping] = useState<{ typed: string; over: typeof value; error: string | null } | null>(
    null,
  );
  // A value changed from outside, as by undo, replaces what was typed over the old one.
  if (typing && !Object.is(typing.over, value)) setTyping(null);
  const shown = value === null || value === undefined ? '' : plain(Number(value.toFixed(decimals)));

  function commit(): void {
    if (!typing) return;
    if (typing.typed === shown) return setTyping(null);
    if (props.onClear && typing.typed.trim() === '') {
      setTyping(null);
      return props.onClear();
    }
    const parse = (props.small ?? SMALL_UNITS.has(unit ?? '')) ? parseSmallNumber : parseNumber;
    const parsed = parse(typing.typed) ?? NaN;
    const error = refusal(parsed, props);
    setTyping(error === null ? null : { ...typing, error });
    if (error === null && parsed !== value) props.onCommit(parsed);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter') commit();
    if (event.key !== 'Escape' || !typing) return;
    // Or a dialog around the field would close as well.
    event.preventDefault();
    setTyping(null);
  }

  return (
    <span className="field">
      <label htmlFor={id} className={props.hideLabel ? 'visually-hidden' : undefined}>
        {label}
      </label>
      <span className="field-input">
        <input
          id={id}
          inputMode={props.min !== undefined && props.min >= 0 ? 'decimal' : 'text'}
          autoComplete="off"
          value={typing?.typed ?? shown}
          placeholder={props.placeholder}
          disabled={props.disabled}
          aria-invalid={Boolean(typing?.error)}
          aria-describedby={`${id}-unit ${id}-error`}
          onChange={(event) => setTyping({ typed: event.target.value, over: value, error: null })}
          onBlur={commit}
          onKeyDown={onKeyDown}
        />
        {unit && (
          <span id={`${id}-unit`} className="field-unit">
            {unit}
          </span>
        )}
      </span>
      {typing?.error && (
        <span id={`${id}-error`} className="error" role="alert">
          {typing.error}
        </span>
      )}
    </span>
  );
}
