import type { CaseRun } from '../../state/runs';

const COLOURS = 6;

/** A run keeps its colour when others are hidden or removed. */
export function colourOf({ id }: CaseRun): string {
  return `var(--run-${((id - 1) % COLOURS) + 1})`;
}
