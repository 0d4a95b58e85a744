import { Fragment } from 'react';
import type { KeyboardEvent, ReactElement } from 'react';
import { seek } from '../../kit/seek';
import { movedText } from './moved-text';

/** The list is one stop for Tab, and the arrows move within it. */
function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const {
    previousElementSibling: before,
    nextElementSibling: after,
    parentElement: list,
  } = event.currentTarget;
  const next = {
    ArrowLeft: before,
    ArrowUp: before,
    ArrowRight: after,
    ArrowDown: after,
    Home: list?.firstElementChild,
    End: list?.lastElementChild,
  }[event.key];
  if (!(next instanceof HTMLElement)) return;
  event.preventDefault();
  next.focus();
}

interface BranchLinksProps {
  readonly ids: readonly string[];
  /** A line for each, in place of the ids with commas. */
  readonly lines?: readonly string[];
  /** False where the drawing cannot show them. */
  readonly linked: boolean;
}

/** Branches, each of which zooms the drawing to itself. */
export function BranchLinks({ ids, lines, linked }: BranchLinksProps): ReactElement {
  const [words, between] = lines ? [lines, '\n'] : [ids, ', '];
  if (!linked) return <>{words.join(between)}</>;
  return (
    <>
      {ids.map((id, k) => (
        <Fragment key={words[k]}>
          {k > 0 && between}
          <button
            type="button"
            className="link network-link"
            tabIndex={k === 0 ? 0 : -1}
            aria-label={movedText.zoomTo(words[k])}
            title={movedText.zoomTo(id)}
            onClick={() => seek({ kind: 'branch', id })}
            onKeyDown={moveFocus}
          >
            {words[k]}
          </button>
        </Fragment>
      ))}
    </>
  );
}
