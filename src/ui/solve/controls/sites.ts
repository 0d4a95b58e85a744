import type { Case } from '../../../core/model/case';

/** The ids typed, each once. A space parts two ids unless it lies within a bus's own. */
export function siteCells(typed: string, { buses }: Case): string[] {
  const known = new Set(buses.map(({ id }) => id));
  const cells = typed
    .split(/[,;]/)
    .flatMap((cell) => (known.has(cell.trim()) ? cell.trim() : cell.split(/\s+/)));
  return [...new Set(cells)].filter((cell) => cell !== '');
}
