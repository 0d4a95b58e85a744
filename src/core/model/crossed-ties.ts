import type { Case, Topology } from './case';

/** A tie whose conductors are on other phases at one end than at the other. */
export interface CrossedTie {
  readonly branch: string;
  /** Each conductor's node, at either end. */
  readonly from: readonly number[];
  readonly to: readonly number[];
}

const isPhase = (node: number): boolean => node >= 1 && node <= 3;

/** Those that are open today, and closed in the state that has `open` open. A balanced case has none. */
export function crossedTies({ branches, circuit }: Case, open: Topology): CrossedTie[] {
  if (!circuit) return [];
  const closing = new Set(branches.filter(({ closed }) => !closed).map(({ id }) => id));
  for (const id of open) closing.delete(id);
  return circuit.lines.flatMap(({ branch, from: { nodes: from }, to: { nodes: to } }) => {
    const crosses = from.some((node, k) => node !== to[k] && isPhase(node) && isPhase(to[k]));
    return branch !== undefined && closing.has(branch) && crosses ? [{ branch, from, to }] : [];
  });
}
