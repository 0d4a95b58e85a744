import { useId, useState } from 'react';
import type { ReactElement } from 'react';
import { answer, useCoursework } from '../../../state/coursework';
import { parseNumber, plain } from '../../../words/common/numbers';
import { text } from './text';

export type Asked = { readonly ask: string; readonly hint: string; readonly why: string } & (
  | { readonly choices: readonly string[]; readonly right: number }
  | { readonly value: number; readonly within: number; readonly unit: string }
);

export function isRight(asked: Asked, given: number | undefined): boolean {
  if (given === undefined) return false;
  return 'choices' in asked ? given === asked.right : Math.abs(given - asked.value) <= asked.within;
}

export function Question({ name, asked }: { readonly name: string; readonly asked: Asked }): ReactElement {
  const id = useId();
  const given = useCoursework((state) => state.answers[name]);
  const [typed, setTyped] = useState(given === undefined ? '' : plain(given));
  const [unread, setUnread] = useState(false);
  const right = isRight(asked, given);

  function check(): void {
    const value = parseNumber(typed);
    setUnread(value === null);
    if (value !== null) answer(name, value);
  }

  return (
    <form
      className="lesson-question"
      aria-labelledby={id}
      onSubmit={(event) => {
        event.preventDefault();
        check();
      }}
    >
      <p id={id}>
        <strong>{asked.ask}</strong>
      </p>
      <div className="lesson-row">
        {'choices' in asked ? (
          asked.choices.map((choice, k) => (
            <button
              key={choice}
              type="button"
              className={given === k ? 'button primary' : 'button'}
              aria-pressed={given === k}
              onClick={() => answer(name, k)}
            >
              {choice}
            </button>
          ))
        ) : (
          <>
            <label className="field-input">
              <span className="visually-hidden">{text.yourAnswer}</span>
              <input
                autoComplete="off"
                aria-invalid={unread}
                value={typed}
                onChange={({ target }) => setTyped(target.value)}
              />
              {asked.unit}
            </label>
            <button type="submit" className="button">
              {text.check}
            </button>
          </>
        )}
      </div>
      <p role="status">
        {unread
          ? text.notANumber
          : given !== undefined && (
              <>
                <span className={right ? 'badge good' : 'badge warn'}>{right ? text.right : text.wrong}</span>{' '}
                {right ? asked.why : asked.hint}
              </>
            )}
      </p>
    </form>
  );
}
