import { useId, useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { todayOpen } from '../../core/model/case';
import type { Case, Topology } from '../../core/model/case';
import { readOpen } from '../../core/model/open-list';
import { named } from '../kit/items';
import { text } from './text';

/** More closed branches than this are found by typing. */
const MOST_LISTED = 600;
const MOST_SUGGESTED = 30;

interface BranchPickerProps {
  readonly source: Case;
  readonly open?: Topology;
  readonly value: string;
  readonly onPick: (branch: string) => void;
}

function TypedBranch({ source, value, onPick }: BranchPickerProps): ReactElement {
  const list = useId();
  const [typed, setTyped] = useState(value);
  const found = named(source, typed).slice(0, MOST_SUGGESTED);
  return (
    <>
      <input
        list={list}
        value={typed}
        autoComplete="off"
        spellCheck={false}
        placeholder={text.typeName}
        aria-invalid={typed.trim() !== '' && found.length === 0}
        onChange={({ target }) => setTyped(target.value)}
        onBlur={() => typed !== value && found.at(0)?.id === typed && onPick(typed)}
        onKeyDown={({ key }) => key === 'Enter' && found.length > 0 && onPick(found[0].id)}
      />
      <datalist id={list}>
        {found.map(({ id }) => (
          <option key={id} value={id} />
        ))}
      </datalist>
    </>
  );
}

/** Chooses among the branches that are closed. */
export function BranchPicker({ source, open, value, onPick }: BranchPickerProps): ReactElement {
  const closed = useMemo(() => {
    const isOpen = readOpen(source, open ?? todayOpen(source));
    return { ...source, buses: [], branches: source.branches.filter(({ id }) => !isOpen.has(id)) };
  }, [source, open]);
  const isListed = closed.branches.some(({ id }) => id === value);
  return (
    <label className="field faults-branch">
      <span>{text.faultOn}</span>
      {closed.branches.length > MOST_LISTED ? (
        <TypedBranch key={value} source={closed} value={value} onPick={onPick} />
      ) : (
        <select value={isListed ? value : ''} onChange={({ target }) => onPick(target.value)}>
          {!isListed && <option value="">{text.chooseBranch}</option>}
          {closed.branches.map(({ id, from, to }) => (
            <option key={id} value={id}>
              {id} ({from} – {to})
            </option>
          ))}
        </select>
      )}
    </label>
  );
}
