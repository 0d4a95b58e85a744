import { create } from 'zustand';

/** Leaves the network to the parts of the first screen that load late. */
const HEAD_START_MS = 1500;

/** A new version that is stored and has not started. It never starts under an open page unasked. */
export const useUpdate = create<{ readonly waiting: ServiceWorker | null }>(() => ({ waiting: null }));

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register('sw.js');
  const announce = (): void => {
    if (registration.active && registration.waiting) useUpdate.setState({ waiting: registration.waiting });
  };
  const watch = (): void => registration.installing?.addEventListener('statechange', announce);
  registration.addEventListener('updatefound', watch);
  watch();
  announce();
}

/** Stores the whole app in the browser. Where the browser refuses, it goes on working from the network. */
export function keepOffline(): void {
  if (import.meta.env.PROD) setTimeout(() => void register().catch(() => {}), HEAD_START_MS);
}

export function applyUpdate(worker: ServiceWorker): void {
  // Another tab may have started it already.
  if (worker.state !== 'installed') return location.reload();
  worker.addEventListener('statechange', () => worker.state === 'activated' && location.reload());
  worker.postMessage({ type: 'SKIP_WAITING' });
}
