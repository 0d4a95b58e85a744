import type { ReactElement } from 'react';
import { DATE_ORDERS } from '../../core/io/common/import-types';
import type { ProfileOptions } from '../../core/io/common/import-types';
import { text } from './text';

const CHOICES = {
  values: ['factors', 'percent', 'peak'],
  dateOrder: DATE_ORDERS,
  decimal: ['.', ','],
} as const satisfies { [Name in keyof ProfileOptions]-?: readonly ProfileOptions[Name][] };

interface AnswersProps {
  readonly answers: ProfileOptions;
  /** What the table leaves open. */
  readonly question?: keyof ProfileOptions;
  readonly onChange: (answers: ProfileOptions) => void;
}

/** What the values are can always be said. The rest is asked only where the table leaves it open. */
export function Answers({ answers, question, onChange }: AnswersProps): ReactElement {
  const asked = (['values', 'dateOrder', 'decimal'] as const).filter(
    (name) => name === 'values' || name === question || answers[name],
  );
  return (
    <div className="shapes-row">
      {asked.map((name) => (
        <label key={name} className="shapes-row">
          <span className="shapes-hint">{text.questions[name]}</span>
          <select
            aria-invalid={name === question}
            value={answers[name] ?? ''}
            onChange={({ target }) =>
              onChange({ ...answers, [name]: CHOICES[name][target.selectedIndex - 1] })
            }
          >
            <option value="">{name === question ? text.choose : text.asWritten}</option>
            {CHOICES[name].map((choice) => (
              <option key={choice} value={choice}>
                {text.answers[choice]}
              </option>
            ))}
          </select>
        </label>
      ))}
    </div>
  );
}
