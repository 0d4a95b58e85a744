import { lazy } from 'react';
import type { ComponentType, ReactElement } from 'react';
import { discardCase, titleOf, useCases } from '../../state/cases';
import { Boundary } from '../kit/Boundary';
import { Dialog } from '../kit/Dialog';
import { showDialog, useLayout } from '../kit/layout';
import type { DialogName } from '../kit/layout';
import { text } from './text';

function DiscardDialog(): ReactElement | null {
  const entry = useCases(({ entries, current }) => entries.find(({ key }) => key === current));
  if (!entry) return null;
  function onDiscard(): void {
    showDialog(null);
    void discardCase();
  }
  return (
    <Dialog title={entry.bundled ? text.resetCase : text.removeCase} onClose={() => showDialog(null)}>
      <p>{entry.bundled ? text.resetWarning(titleOf(entry)) : text.removeWarning(entry.title)}</p>
      <footer>
        <button type="button" className="button" onClick={() => showDialog('save')}>
          {text.saveFile}
        </button>
        <button type="button" className="button primary" onClick={onDiscard}>
          {entry.bundled ? text.reset : text.remove}
        </button>
      </footer>
    </Dialog>
  );
}

const DIALOGS: Record<DialogName, ComponentType> = {
  open: lazy(async () => ({ default: (await import('../import/ImportDialog')).ImportDialog })),
  save: lazy(async () => ({ default: (await import('./SaveDialog')).SaveDialog })),
  discard: DiscardDialog,
};

export function Dialogs(): ReactElement | null {
  const dialog = useLayout((layout) => layout.dialog);
  if (!dialog) return null;
  const Shown = DIALOGS[dialog];
  return (
    <div className="shell-dialogs">
      <Boundary key={dialog}>
        <Shown />
      </Boundary>
    </div>
  );
}
