import { create } from 'zustand';
import type { LinkFault } from '../../core/io/link';
import { addCase } from '../../state/cases';
import { showView, useLayout } from './layout';

const LEARN = '#learn';

export const useLinkFault = create<{ readonly fault: LinkFault | null }>(() => ({ fault: null }));

/** Opens the case or the view that the address names. A lesson's part of it is left for that view to read. */
export async function openLink(): Promise<void> {
  const { hash, pathname, search } = location;
  if (hash.startsWith(LEARN)) showView('learn');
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

/** Follows the address as it changes. Leaving Learn clears its link, or a reload would lead back there. */
export function listenForLinks(): void {
  addEventListener('hashchange', () => void openLink());
  useLayout.subscribe(({ view }) => {
    const { hash, pathname, search } = location;
    if (view !== 'learn' && hash.startsWith(LEARN)) history.replaceState(null, '', pathname + search);
  });
}
