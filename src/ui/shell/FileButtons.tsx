import { useId, useRef } from 'react';
import type { ChangeEvent, ReactElement } from 'react';
import { serializeCase } from '../../core/io/json';
import type { Case } from '../../core/model/case';
import { markSaved, openFile } from '../../state/cases';
import { switchingFromToday } from '../../state/switching';
import { useWorkspace } from '../../state/workspace';
import { text } from './text';

/** Some browsers read the address only after the click has returned. */
const REVOKE_AFTER_MS = 60_000;

function save(source: Case): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([serializeCase(source)], { type: 'application/json' }));
  link.download = `${source.name}.json`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_AFTER_MS);
  markSaved();
}

function saveToday(): void {
  save(useWorkspace.getState().draft.case);
}

function saveDrawn(): void {
  const { draft } = useWorkspace.getState();
  const open = new Set(draft.open);
  save({
    ...draft.case,
    branches: draft.case.branches.map((branch) => ({ ...branch, closed: !open.has(branch.id) })),
  });
}

function onPick({ target }: ChangeEvent<HTMLInputElement>): void {
  const file = target.files?.[0];
  if (file) void openFile(file);
  // Else the same file, once mended, could not be picked again.
  target.value = '';
}

export function OpenButton(): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" className="button" title={text.openHint} onClick={() => input.current?.click()}>
        {text.open}
      </button>
      <input ref={input} type="file" accept=".json,application/json" hidden onChange={onPick} />
    </>
  );
}

export function SaveButton(): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const ready = useWorkspace(({ opened }) => opened > 0);

  function onSave(): void {
    const { draft } = useWorkspace.getState();
    if (switchingFromToday(draft.case, draft.open).count === 0) saveToday();
    else dialog.current?.showModal();
  }

  return (
    <>
      <button type="button" className="button" title={text.saveHint} disabled={!ready} onClick={onSave}>
        {text.save}
      </button>
      <dialog ref={dialog} className="card shell-dialog" aria-labelledby={titleId}>
        <h2 id={titleId}>{text.saveQuestion}</h2>
        <p>{text.saveExplanation}</p>
        <form method="dialog">
          <button className="button primary" onClick={saveDrawn}>
            {text.saveDrawn}
          </button>
          <button className="button" onClick={saveToday}>
            {text.saveToday}
          </button>
          <button className="button quiet">{text.cancel}</button>
        </form>
      </dialog>
    </>
  );
}
