import { create } from 'zustand';
import type { LinkFault } from '../../core/io/link';
import { addCase } from '../../state/cases';

export const useLinkFault = create<{ readonly fault: LinkFault | null }>(() => ({ fault: null }));

/** Opens the case in the address, if there is one. Any other fragment is left for whoever knows it. */
export async function openLink(): Promise<void> {
  const { hash, pathname, search } = location;
  if (!hash.startsWith('#case/')) return;
  const { decodeLink, LinkError } = await import('../../core/io/link');
  // The case is now kept like any other, and a reload must not bring in a second one.
  history.replaceState(null, '', pathname + search);
  try {
    const { settings, ...work } = decodeLink(hash);
    addCase(work.case, work, settings);
    useLinkFault.setState({ fault: null });
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    useLinkFault.setState({ fault: error.fault });
  }
}
