import { create } from 'zustand';
import { useWorkspace } from '../../state/workspace';

/** The text of a table on its way into the open case's profiles. Null while none is being added. */
export const useOffered = create<{ readonly table: string | null }>(() => ({ table: null }));

export function offerProfiles(table: string | null): void {
  useOffered.setState({ table });
}

useWorkspace.subscribe((now, before) => {
  if (now.opened !== before.opened) offerProfiles(null);
});
