const BATCH_MS = 100;

export interface Batcher<Event> {
  readonly add: (event: Event) => void;
  readonly flushIfDue: () => void;
  readonly flush: () => void;
}

/**
 * Gathers events into batches. It reads the clock when called, since no timer fires during a solve.
 * An incumbent goes at once, because the worker may be terminated at any moment.
 */
export function createBatcher<Event extends { readonly type: string }>(
  send: (events: readonly Event[]) => void,
  now: () => number,
): Batcher<Event> {
  let held: Event[] = [];
  let sentAt = -Infinity;

  function flush(): void {
    if (held.length === 0) return;
    send(held);
    held = [];
    sentAt = now();
  }

  function flushIfDue(): void {
    if (now() - sentAt >= BATCH_MS) flush();
  }

  function add(event: Event): void {
    held.push(event);
    if (event.type === 'incumbent') flush();
    else flushIfDue();
  }

  return { add, flushIfDue, flush };
}
