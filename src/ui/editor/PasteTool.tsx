import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { readPaste } from '../../core/io/tables/paste';
import type { ColumnRole, PasteProblem } from '../../core/io/tables/paste';
import { DECIMAL_MARKS } from '../../core/io/tables/numbers';
import type { DecimalMark } from '../../core/io/common/import-types';
import { POWER_FIELDS } from '../../core/model/case';
import type { ScenarioChange } from '../../core/model/case';
import { edit, useWorkspace } from '../../state/workspace';
import { fixed } from '../../words/common/numbers';
import { TableHead } from '../kit/TableHead';
import { text } from './text';

const ROLES: readonly ColumnRole[] = ['bus', ...POWER_FIELDS, 'skip'];
const MOST_LISTED = 3;

/** Shows how the text was read before anything is changed. */
export function PasteTool(): ReactElement {
  const source = useWorkspace((state) => state.draft.case);
  const scenario = useWorkspace((state) => state.scenario);
  const selected = useWorkspace((state) => state.selection.buses);
  const [pasted, setPasted] = useState('');
  const [roles, setRoles] = useState<readonly (ColumnRole | null)[]>([]);
  const [decimal, setDecimal] = useState<DecimalMark>();
  const read = useMemo(
    () => (pasted === '' ? null : readPaste(pasted, source, { roles, decimal, selected })),
    [pasted, source, roles, decimal, selected],
  );

  // What was chosen for one text must not be applied unseen to the next.
  function replace(next: string): void {
    setPasted(next);
    setRoles([]);
    setDecimal(undefined);
  }

  function apply(changes: readonly ScenarioChange[]): void {
    edit({ type: 'set-powers', scenario, changes });
    replace('');
  }

  return (
    <div className="editor-fields">
      <textarea
        aria-label={text.pasteLabel}
        placeholder={text.pasteHint}
        rows={read ? 2 : 4}
        wrap="off"
        spellCheck={false}
        value={pasted}
        onChange={(event) => replace(event.target.value)}
      />
      {read && (
        <>
          {read.changes.length > 0 && (
            <button type="button" className="button primary" onClick={() => apply(read.changes)}>
              {text.pasteApply(read.changes.length)}
            </button>
          )}
          <Problems problems={read.problems} />
          <Preview changes={read.changes} />
          {read.roles.map((role, column) => (
            <label key={column} className="field">
              <span>{text.column(column + 1)}</span>
              <select
                value={role ?? ''}
                aria-invalid={role === null}
                onChange={(event) =>
                  setRoles(read.roles.with(column, ROLES.find((item) => item === event.target.value) ?? null))
                }
              >
                {role === null && <option value="">{text.choose}</option>}
                {ROLES.map((item) => (
                  <option key={item} value={item}>
                    {text.roles[item]}
                  </option>
                ))}
              </select>
            </label>
          ))}
          <label className="field">
            <span>{text.decimal}</span>
            <select
              value={decimal ?? 'auto'}
              onChange={(event) => setDecimal(DECIMAL_MARKS.find((mark) => mark === event.target.value))}
            >
              {(['auto', ...DECIMAL_MARKS] as const).map((mark) => (
                <option key={mark} value={mark}>
                  {text.decimals[mark]}
                </option>
              ))}
            </select>
          </label>
        </>
      )}
    </div>
  );
}

function Problems({ problems }: { readonly problems: readonly PasteProblem[] }): ReactElement | null {
  if (problems.length === 0) return null;
  return (
    <p className="error" role="alert">
      {problems.slice(0, MOST_LISTED).map(text.pasteProblem).join(' ')}{' '}
      {problems.length > MOST_LISTED && text.more(problems.length - MOST_LISTED)}
    </p>
  );
}

function Preview({ changes }: { readonly changes: readonly ScenarioChange[] }): ReactElement | null {
  if (changes.length === 0) return null;
  const fields = POWER_FIELDS.filter((field) => changes.some((change) => field in change));
  return (
    <table className="data-table editor-preview" aria-label={text.pastePreview}>
      <TableHead columns={(['bus', ...fields] as const).map((role) => text.roles[role])} />
      <tbody>
        {changes.slice(0, MOST_LISTED).map((change) => (
          <tr key={change.bus}>
            <th scope="row">{change.bus}</th>
            {fields.map((field) => (
              <td key={field}>{fixed(change[field], 2)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
