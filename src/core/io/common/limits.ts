import { refuse } from '../../model/faults';
import type { Limited } from '../../model/faults';
import { MOST_SHAPES, MOST_STEPS } from '../../model/profiles';

export const LIMITS: Readonly<Record<Limited, number>> = {
  bytes: 50_000_000,
  unpacked: 100_000_000,
  buses: 100_000,
  branches: 200_000,
  rows: 1_100_000,
  columns: 1000,
  cells: 10_000_000,
  nesting: 64,
  steps: MOST_STEPS,
  shapes: MOST_SHAPES,
  profileBytes: 400_000_000,
};

export function withinLimit(what: Limited, count: number, file?: string): void {
  if (count > LIMITS[what]) refuse({ code: 'too-large', what, limit: LIMITS[what], place: { file } });
}

/** How deep the brackets of JSON text go. It stops counting once past the limit. */
export function nestingOf(text: string): number {
  let [depth, deepest, inString] = [0, 0, false];
  for (let at = 0; at < text.length && deepest <= LIMITS.nesting; at++) {
    const char = text[at];
    if (char === '"') inString = !inString;
    else if (inString) at += char === '\\' ? 1 : 0;
    else if (char === '[' || char === '{') deepest = Math.max(deepest, ++depth);
    else if (char === ']' || char === '}') depth--;
  }
  return deepest;
}
