import { useId, useState } from 'react';
import type { KeyboardEvent, ReactElement } from 'react';
import { parseNumber, parseSmallNumber, plain } from '../../words/common/numbers';
import type { FieldSpec, FieldValue } from './fields';
import { text } from './full-text';

interface FieldProps extends Omit<FieldSpec<never>, 'applies' | 'field'> {
  readonly label: string;
  /** One for each item edited. */
  readonly values: readonly FieldValue[];
  /** Gives the reason if the value is refused. */
  readonly onCommit: (value: FieldValue) => string | null;
}

/** No choice has this value. The empty one clears an optional field. */
const MIXED = '*';

/** The tab is short, and a reason under its last row would be cut off. */
function reveal(message: HTMLElement | null): void {
  message?.scrollIntoView({ block: 'nearest' });
}

/** One field of one item or many. Commits on Enter or blur; refused text stays, with the reason beside it. */
export function Field({ label, values, kind, optional, small, choices, onCommit }: FieldProps): ReactElement {
  const id = useId();
  const [value] = values;
  const mixed = values.some((other) => other !== value);
  const shown = mixed
    ? ''
    : typeof value === 'number'
      ? plain(Number(value.toPrecision(10)))
      : String(value ?? '');
  const [typing, setTyping] = useState<{ typed: string; over: string; error: string | null } | null>(null);
  if (typing && typing.over !== shown) setTyping(null);

  function send(typed: string, next: FieldValue): void {
    const error = onCommit(next);
    setTyping(error === null ? null : { typed, over: shown, error });
  }

  function commit(): void {
    if (!typing) return;
    const typed = typing.typed.trim();
    const number = (small ? parseSmallNumber : parseNumber)(typed);
    if (typed === shown && !(mixed && optional)) setTyping(null);
    else if (typed === '' && optional) send(typed, undefined);
    else if (kind !== 'number') send(typing.typed, typed);
    else if (number !== null) send(typing.typed, number);
    else setTyping({ ...typing, error: text.notANumber });
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === 'Enter') commit();
    if (key === 'Escape') setTyping(null);
  }

  const error = typing?.error;
  const shared = {
    id,
    'aria-invalid': Boolean(error),
    'aria-describedby': error ? `${id}-error` : undefined,
  };
  return (
    <span className="field build-field" data-kind={kind}>
      <label htmlFor={id}>{label}</label>
      {kind === 'flag' && (
        <input
          {...shared}
          type="checkbox"
          checked={!mixed && value === true}
          ref={(box) => {
            if (box) box.indeterminate = mixed;
          }}
          onChange={({ target }) => send(shown, target.checked)}
        />
      )}
      {choices && (
        <select
          {...shared}
          value={mixed ? MIXED : shown}
          onChange={({ target }) => send(shown, target.value || undefined)}
        >
          {mixed && <option value={MIXED}>{text.mixed}</option>}
          {Object.entries(choices()).map(([choice, words]) => (
            <option key={choice} value={choice}>
              {words}
            </option>
          ))}
        </select>
      )}
      {(kind === 'number' || kind === 'text') && (
        <input
          {...shared}
          autoComplete="off"
          spellCheck={false}
          value={typing?.typed ?? shown}
          placeholder={mixed ? text.mixed : optional ? text.none : undefined}
          onChange={({ target }) => setTyping({ typed: target.value, over: shown, error: null })}
          onBlur={commit}
          onKeyDown={onKeyDown}
        />
      )}
      {error && (
        <span id={`${id}-error`} className="error" role="alert" ref={reveal}>
          {error}
        </span>
      )}
    </span>
  );
}
