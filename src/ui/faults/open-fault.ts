import type { RestoreOptions } from '../../core/studies/outages/types';
import { startRestore } from '../../state/outage-jobs';
import { useOutages } from '../../state/outages';
import { sameState } from '../../state/switching';
import { showPreview, useWorkspace } from '../../state/workspace';
import { restoreOptionsNow } from './options';

/** Opens a fault in Restore. A state other than today's is put on the drawing, under `label`, and started from. */
export function openFault(fault: string, { open }: Pick<RestoreOptions, 'open'>, label: string): void {
  const { draft, preview } = useWorkspace.getState();
  if (open && !sameState(draft.case, open, (preview ?? draft).open))
    showPreview({ open, label: () => label });
  useOutages.setState({ part: 'restore', fromDrawing: open !== undefined });
  startRestore({ ...restoreOptionsNow(), fault });
  document.getElementById('faults-restore')?.focus();
}
