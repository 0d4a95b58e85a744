/** The browser's storage for coursework. Any call may find it full or blocked, and none throws. */
import { create } from 'zustand';

const PREFIX = 'openpoint.course.';

/** `lasting` outlives the browser; `tab` outlives only a reload, and is not shared. */
export type Keeping = 'lasting' | 'tab';

/** Set while the last change is not in lasting storage. `newer`: a later version of the app has a record there. */
export const useUnkept = create<'full' | 'blocked' | 'newer' | null>(() => null);

function storageOf(keeping: Keeping): Storage {
  return keeping === 'lasting' ? localStorage : sessionStorage;
}

export function recall(keeping: Keeping, key: string): string | null {
  try {
    return storageOf(keeping).getItem(PREFIX + key);
  } catch {
    return null;
  }
}

/** Null removes the key. Gives what went wrong, if anything. */
export function keep(keeping: Keeping, key: string, text: string | null): 'full' | 'blocked' | null {
  try {
    if (text === null) storageOf(keeping).removeItem(PREFIX + key);
    else storageOf(keeping).setItem(PREFIX + key, text);
    return null;
  } catch (error) {
    return error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
  }
}

export function keysUnder(start: string): string[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX + start));
    return keys.map((key) => key.slice(PREFIX.length)).toSorted();
  } catch {
    return [];
  }
}

/** Hears the key of each change that another tab makes. */
export function onOtherTab(hear: (key: string) => void): void {
  addEventListener('storage', ({ key }) => {
    if (key?.startsWith(PREFIX)) hear(key.slice(PREFIX.length));
  });
}

/** Undefined for anything that is not JSON. */
export function jsonOf(text: string | null): unknown {
  try {
    return text === null ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}
