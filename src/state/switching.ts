import type { Case, Topology } from '../core/model/case';
import { knownOpen, readOpen } from '../core/model/open-list';
import { usualParting, withEnds } from '../core/model/state';
import type { SwitchState } from '../core/model/state';

export interface Switching {
  readonly close: readonly string[];
  readonly open: readonly string[];
  /** Also counts the open branches that are to be parted at other ends. */
  readonly count: number;
}

/** The switches to close and to open, in no working order, to get from today's state to a topology. */
export function switchingFromToday(source: Case, topology: Topology): Switching {
  const wanted = readOpen(source, topology);
  const reparted = source.branches.filter((branch) => {
    const parting = wanted.get(branch.id);
    return !branch.closed && parting !== undefined && parting !== usualParting(branch);
  });
  const moved = source.branches.filter((branch) => branch.closed === wanted.has(branch.id));
  return {
    close: moved.filter((branch) => !branch.closed).map((branch) => branch.id),
    open: moved.filter((branch) => branch.closed).map((branch) => branch.id),
    count: moved.length + reparted.length,
  };
}

export function sameIds(one: readonly string[], other: readonly string[]): boolean {
  return one.length === other.length && one.every((id, index) => id === other[index]);
}

/** Whether two lists of open branches name one state of a case, ends included. */
export function sameState(source: Case, one: Topology, other: Topology): boolean {
  return (
    sameIds(one, other) ||
    (one.length === other.length && sameIds(knownOpen(source, one), knownOpen(source, other)))
  );
}

const listed = new WeakMap<Topology, Topology>();

/** `withEnds`, giving the same list each time, so that nothing is computed again for it. Null without a state. */
export function openList(state: SwitchState): Topology;
export function openList(
  state: Omit<SwitchState, 'open'> & { readonly open: Topology | null },
): Topology | null;
export function openList({
  open,
  openEnds,
}: Omit<SwitchState, 'open'> & { readonly open: Topology | null }): Topology | null {
  if (!open || !openEnds) return open;
  const list = listed.get(open) ?? withEnds({ open, openEnds });
  listed.set(open, list);
  return list;
}
