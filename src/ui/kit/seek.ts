import type { DiagramItem } from './items';

const listeners = new Set<(item: DiagramItem) => void>();

/** Asks the main drawing to zoom to an item. */
export function seek(item: DiagramItem): void {
  for (const listener of listeners) listener(item);
}

/** Returns what ends the listening. */
export function onSeek(listener: (item: DiagramItem) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
