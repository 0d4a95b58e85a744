import { describeOpen } from '../../words/study';

/** Each verb with its branches, as in "opens 7; closes 33". One that has none is left out. */
export function describeMoves(branchesOf: Readonly<Record<string, readonly string[]>>): string {
  return Object.entries(branchesOf)
    .flatMap(([verb, ids]) => (ids.length > 0 ? `${verb} ${describeOpen(ids)}` : []))
    .join('; ');
}
