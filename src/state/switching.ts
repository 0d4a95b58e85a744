import type { Case, Topology } from '../core/model/case';

export interface Switching {
  readonly close: readonly string[];
  readonly open: readonly string[];
  readonly count: number;
}

/** The switches to close and to open, in no working order, to get from today's state to a topology. */
export function switchingFromToday(source: Case, topology: Topology): Switching {
  const wanted = new Set(topology);
  const moved = source.branches.filter((branch) => branch.closed === wanted.has(branch.id));
  return {
    close: moved.filter((branch) => !branch.closed).map((branch) => branch.id),
    open: moved.filter((branch) => branch.closed).map((branch) => branch.id),
    count: moved.length,
  };
}

export function sameIds(one: readonly string[], other: readonly string[]): boolean {
  return one.length === other.length && one.every((id, index) => id === other[index]);
}
