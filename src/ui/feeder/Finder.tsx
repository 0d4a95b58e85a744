import { useId, useMemo, useState } from 'react';
import type { JSX, KeyboardEvent } from 'react';
import type { Case } from '../../core/model/case';
import { named } from '../kit/items';
import type { DiagramItem } from '../kit/items';
import { text } from '../network/text';

const MOST_SHOWN = 8;

interface FinderProps {
  readonly case: Case;
  readonly onFind: (item: DiagramItem) => void;
}

/** A field that finds a bus or a branch by its name, or a part of it. */
export function Finder({ case: source, onFind }: FinderProps): JSX.Element {
  const listId = useId();
  const [typed, setTyped] = useState('');
  const [listing, setListing] = useState(false);
  const [active, setActive] = useState(0);
  const found = useMemo(() => named(source, typed), [source, typed]);
  const shown = listing ? found.slice(0, MOST_SHOWN) : [];
  const take = (item?: DiagramItem): void => {
    if (!item) return;
    setListing(false);
    onFind(item);
  };
  const move = (by: number): void => {
    setListing(true);
    if (shown.length > 0) setActive((active + by + shown.length) % shown.length);
  };
  const actions: Partial<Record<string, () => void>> = {
    ArrowDown: () => move(1),
    ArrowUp: () => move(-1),
    Enter: () => take(found.at(active)),
    Escape: () => (listing ? setListing(false) : setTyped('')),
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (actions[event.key]) event.preventDefault();
    actions[event.key]?.();
  };
  return (
    <div className="network-finder">
      <input
        type="text"
        role="combobox"
        autoComplete="off"
        spellCheck={false}
        placeholder={text.findShort}
        aria-label={text.find}
        aria-autocomplete="list"
        aria-expanded={shown.length > 0}
        aria-controls={listId}
        aria-activedescendant={active < shown.length ? `${listId}-${active}` : undefined}
        value={typed}
        onChange={({ target }) => {
          setTyped(target.value);
          setListing(true);
          setActive(0);
        }}
        onFocus={({ target }) => target.select()}
        onBlur={() => setListing(false)}
        onKeyDown={onKeyDown}
      />
      {/* A press on the list must not take the focus, or the list would close before the click. */}
      <div
        className="network-found"
        hidden={!listing || typed.trim() === ''}
        onMouseDown={(event) => event.preventDefault()}
      >
        <ul id={listId} role="listbox" aria-label={text.matches(found.length)} hidden={shown.length === 0}>
          {shown.map((item, index) => (
            <li
              key={`${item.kind} ${item.id}`}
              id={`${listId}-${index}`}
              role="option"
              aria-selected={index === active}
              onClick={() => take(item)}
            >
              {item.kind === 'bus' ? text.bus(item.id) : text.branchNamed(item.id)}
            </li>
          ))}
        </ul>
        <p aria-live="polite">{text.matches(found.length)}</p>
      </div>
    </div>
  );
}
