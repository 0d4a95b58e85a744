import { create } from 'zustand';
import type { LinkFault } from '../../core/io/link';
import { addCase } from '../../state/cases';
import { followAddress, recordMoves } from './address';

export const useLinkFault = create<{ readonly fault: LinkFault | null }>(() => ({ fault: null }));

/** Opens the case, the set work or the view that the address names. */
export async function openLink(): Promise<void> {
  const { hash } = location;
  // A case's link leaves the address at once: it is now kept like any other, and a reload must not bring in a second one.
  followAddress();
  if (hash.startsWith('#work/')) (await import('../../state/course/sitting')).openWorkLink(hash);
  if (!hash.startsWith('#case/')) return;
  const { decodeLink, LinkError } = await import('../../core/io/link');
  try {
    const { settings, ...work } = decodeLink(hash);
    addCase(work.case, work, settings);
    useLinkFault.setState({ fault: null });
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    useLinkFault.setState({ fault: error.fault });
  }
}

export function listenForLinks(): void {
  addEventListener('hashchange', () => void openLink());
  recordMoves();
}
