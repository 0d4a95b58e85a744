import { useEffect, useRef } from 'react';
import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import { Boundary } from '../kit/Boundary';
import { Shelf } from '../kit/Shelf';
import { text } from './text';

/** A tab is named by the key of its words. */
type TabName = {
  [Key in keyof typeof text]: (typeof text)[Key] extends string ? Key : never;
}[keyof typeof text];

interface TabsProps<Name extends TabName> {
  readonly label: string;
  readonly names: readonly Name[];
  readonly current: Name;
  readonly onChoose: (name: Name) => void;
}

export function Tabs<Name extends TabName>({
  label,
  names,
  current,
  onChoose,
}: TabsProps<Name>): ReactElement {
  const row = useRef<HTMLDivElement>(null);
  // A row that is too long for a phone scrolls, and keeps the current tab in its middle.
  useEffect(() => {
    const [list, tab] = [row.current, document.getElementById(`tab-${current}`)];
    if (list && tab) list.scrollLeft = tab.offsetLeft - (list.clientWidth - tab.offsetWidth) / 2;
  }, [current]);

  function onKeyDown(event: KeyboardEvent): void {
    const at = names.indexOf(current);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % names.length, Home: 0, End: -1 }[event.key];
    const name = to === undefined ? undefined : names.at(to);
    if (!name) return;
    event.preventDefault();
    onChoose(name);
    document.getElementById(`tab-${name}`)?.focus();
  }

  return (
    <div ref={row} className="shell-tabs" role="tablist" aria-label={label}>
      {names.map((name) => (
        <button
          key={name}
          id={`tab-${name}`}
          type="button"
          role="tab"
          aria-selected={name === current}
          aria-controls={name === current ? `panel-${name}` : undefined}
          tabIndex={name === current ? 0 : -1}
          onClick={() => onChoose(name)}
          onKeyDown={onKeyDown}
        >
          {text[name]}
        </button>
      ))}
    </div>
  );
}

export function TabPanel({
  name,
  children,
}: {
  readonly name: TabName;
  readonly children: ReactNode;
}): ReactElement {
  return (
    <div id={`panel-${name}`} className="shell-panel" role="tabpanel" aria-labelledby={`tab-${name}`}>
      <Shelf name={name}>
        <Boundary>{children}</Boundary>
      </Shelf>
    </div>
  );
}
