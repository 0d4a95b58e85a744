import { createStore, del, entries, get, promisifyRequest } from 'idb-keyval';
import type { UseStore } from 'idb-keyval';
import type { StoredRecord } from './record';

/** A browser may leave a request to open its storage unanswered, and the app must still start. */
const PATIENCE_MS = 8000;

let opened: UseStore | undefined;

function store(): UseStore {
  opened ??= createStore('openpoint', 'cases');
  return opened;
}

export async function readAll(): Promise<[string, unknown][]> {
  const late = new Promise<never>((_, reject) => setTimeout(reject, PATIENCE_MS, new Error('No answer')));
  return Promise.race([late, entries<string, unknown>(store())]);
}

export async function readSlot(slot: string): Promise<unknown> {
  return get(slot, store());
}

export async function emptySlot(slot: string): Promise<void> {
  return del(slot, store());
}

function holds(value: unknown, revision: string | undefined): boolean {
  if (value === undefined) return true;
  return typeof value === 'object' && value !== null && 'revision' in value && value.revision === revision;
}

/**
 * Writes or, given null, empties a slot, but only if it is empty or still holds `revision`; says whether it did.
 * The look and the write are one transaction, so no other tab can come between them.
 */
export async function swap(
  slot: string,
  revision: string | undefined,
  record: StoredRecord | null,
): Promise<boolean> {
  return store()('readwrite', async (cases) => {
    if (!holds(await promisifyRequest(cases.get(slot)), revision)) return false;
    if (record) cases.put(record, slot);
    else cases.delete(slot);
    await promisifyRequest(cases.transaction);
    return true;
  });
}

const LAST_SLOT = 'openpoint.case.v1';

/** A tab goes back to its own case, and a new tab to the case last used in any. */
export function lastSlot(): string | null {
  try {
    return sessionStorage.getItem(LAST_SLOT) ?? localStorage.getItem(LAST_SLOT);
  } catch {
    return null;
  }
}

export function rememberSlot(slot: string): void {
  try {
    sessionStorage.setItem(LAST_SLOT, slot);
    localStorage.setItem(LAST_SLOT, slot);
  } catch {
    // The app then starts on its default case, with the others still in the list.
  }
}
