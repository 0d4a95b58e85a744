import type { StoreApi } from 'zustand';
import type { Case } from '../core/model/case';
import { useWorkspace } from './workspace';

/** Gives each case its own contents of a store. `leave` runs just before they are put aside. */
export function keepPerCase<State>(store: StoreApi<State>, fresh: Partial<State>, leave?: () => void): void {
  const parked = new WeakMap<Case, State>();
  useWorkspace.subscribe((now, before) => {
    if (now.original === before.original) return;
    leave?.();
    parked.set(before.original, store.getState());
    store.setState(parked.get(now.original) ?? fresh);
  });
}
