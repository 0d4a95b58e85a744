import { Activity, useCallback, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { createPortal } from 'react-dom';

interface ShelfProps {
  /** Names what is shown now. */
  readonly name: string;
  readonly children: ReactNode;
}

const NO_BOX = { display: 'contents' };

/** Shows one of several views. Those shown before keep their state, such as a half-filled form, for their return. */
export function Shelf({ name, children }: ShelfProps): ReactElement {
  const [seen, setSeen] = useState<ReadonlyMap<string, ReactNode>>(new Map());
  if (!seen.has(name)) setSeen(new Map(seen).set(name, children));
  return (
    <>
      {[...seen].map(([key, first]) => (
        <Shelved key={key} shown={key === name}>
          {key === name ? children : first}
        </Shelved>
      ))}
    </>
  );
}

/** While it is not shown its effects are stopped and its elements are out of the page, so no id or label is there twice. */
function Shelved({
  shown,
  children,
}: {
  readonly shown: boolean;
  readonly children: ReactNode;
}): ReactElement {
  const [holder] = useState(() => {
    const element = document.createElement('div');
    Object.assign(element.style, NO_BOX);
    return element;
  });
  const attach = useCallback((place: HTMLElement | null) => place?.append(holder), [holder]);
  return (
    <>
      {/* It comes first, so that the view is in the page when its own effects measure it. */}
      {shown && <div ref={attach} style={NO_BOX} />}
      {createPortal(<Activity mode={shown ? 'visible' : 'hidden'}>{children}</Activity>, holder)}
    </>
  );
}
