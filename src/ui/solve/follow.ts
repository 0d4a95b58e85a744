import type { Run } from '../../state/runs';
import { sameIds } from '../../state/switching';
import { showPreview, useWorkspace } from '../../state/workspace';
import type { Preview } from '../../state/workspace';
import { text } from './text';

/** A run's answer as a preview, unless it has none or the draft already is that answer. */
export function resultPreview({ id, result: { open } }: Run): Preview | null {
  if (!open || sameIds(open, useWorkspace.getState().draft.open)) return null;
  return { open, label: text.previewResult(id) };
}

function trialPreview({ result }: Run): Preview | null {
  const point = result.trace.findLast(({ open }) => open !== null);
  return point?.open ? { open: point.open, label: text.previewTrying(point.iteration) } : null;
}

/**
 * Makes a watcher that draws each topology that a run tries, then its answer.
 * It lets go for good once the user edits, or takes the drawing for something else.
 */
export function followRun(): (run: Run) => void {
  showPreview(null);
  const started = useWorkspace.getState();
  let mine: Preview | null = null;
  let following = true;
  return (run) => {
    const { draft, opened, preview } = useWorkspace.getState();
    following &&= draft === started.draft && opened === started.opened && preview === mine;
    if (!following) return;
    const next = run.running ? trialPreview(run) : resultPreview(run);
    if (next?.label === mine?.label) return;
    mine = next;
    showPreview(mine);
  };
}
