// A worker that is killed fires no event. Its locks are freed, though, so it holds one for the page to wait on.
// Locks exist only on HTTPS and localhost; elsewhere a killed worker's job stays open until it is stopped.

/** In a worker: takes each job once the page can tell if the worker dies. */
export function takeJobs<Job>(take: (job: Job) => void | Promise<void>): void {
  const held = new Promise<void>((resolve) => {
    if (!navigator.locks) return resolve();
    const name = `openpoint-worker-${crypto.randomUUID()}`;
    navigator.locks
      .request(name, () => {
        postMessage(name);
        resolve();
        return new Promise<never>(() => {});
      })
      .catch(() => resolve());
  });
  addEventListener('message', ({ data }: MessageEvent<Job>) => {
    // A rejected promise would not reach the page as the worker's `error`.
    held.then(() => take(data)).catch(reportError);
  });
}

/** On the page: makes a new worker fire `error` when it ends, whoever ends it. */
export function watched(worker: Worker): Worker {
  worker.addEventListener('message', (event: MessageEvent<unknown>) => {
    if (typeof event.data !== 'string') return;
    event.stopImmediatePropagation();
    void navigator.locks.request(event.data, () => worker.dispatchEvent(new Event('error')));
  });
  return worker;
}
