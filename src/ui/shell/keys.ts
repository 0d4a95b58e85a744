import { redo, undo } from '../../state/workspace';
import { useLayout } from '../kit/layout';

const OWN_HISTORY = 'textarea, dialog *, input:not([type=checkbox], [type=radio], [type=range])';

/** Ctrl or ⌘ with Z, Shift+Z or Y. A text field keeps these keys for its own typing, and they change nothing that is out of sight. */
export function onHistoryKey(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const { view, dialog } = useLayout.getState();
  if (view !== 'feeder' || dialog) return;
  if (event.target instanceof Element && event.target.matches(OWN_HISTORY)) return;
  const key = event.key.toLowerCase();
  if (key !== 'z' && key !== 'y') return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) redo();
  else undo();
}
