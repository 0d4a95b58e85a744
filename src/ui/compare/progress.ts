import { isPending } from '../../state/study';
import type { QueuedRun } from '../../state/study';

/** Null unless some run has yet to end. */
export function progressOf(runs: readonly QueuedRun[] = []): { done: number; all: number } | null {
  const pending = runs.filter(isPending).length;
  return pending > 0 ? { done: runs.length - pending, all: runs.length } : null;
}
