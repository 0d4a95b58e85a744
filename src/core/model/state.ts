import type { Branch, Case, Parting, Topology } from './case';

/** By the id of each open branch that has a switch at each end: where it is parted. */
export type OpenEnds = Readonly<Record<string, Parting>>;

/** A switch state as results give it. */
export interface SwitchState {
  readonly open: Topology;
  /** Absent where no open branch has a switch at each end. */
  readonly openEnds?: OpenEnds;
}

/** One switch to operate. */
export interface SwitchMove {
  readonly action: 'open' | 'close';
  readonly branch: string;
  /** The end that the switch is at, and that end's bus; absent where the branch parts at both ends at once. */
  readonly end?: 'from' | 'to';
  readonly bus?: string;
  /** The switch's own name, where the case gives one. */
  readonly switch?: string;
}

/** Where a branch is parted if it is open today. One that is closed today and may part anywhere opens one switch. */
export function usualParting({ openEnd, openAt, closed }: Branch): Parting {
  if (openEnd !== 'any') return openEnd;
  return closed ? 'from' : (openAt ?? 'both');
}

/** A state as the list that the option `open` takes, with `id@from`, `id@to` or `id@both` where ends are known. */
export function withEnds({ open, openEnds }: SwitchState): Topology {
  return openEnds ? open.map((id) => (Object.hasOwn(openEnds, id) ? `${id}@${openEnds[id]}` : id)) : open;
}

/** Splits `id@end`. An id that is known as it stands is never split. */
export function splitEnd(item: string, isKnown: (id: string) => boolean): { id: string; parting?: Parting } {
  const match = isKnown(item) ? null : /^(.+)@(from|to|both)$/s.exec(item);
  return match ? { id: match[1], parting: match[2] as Parting } : { id: item };
}

export function todayState({ branches }: Case): SwitchState {
  const open = branches.filter((branch) => !branch.closed);
  const ends = open
    .filter((branch) => branch.openEnd === 'any')
    .map((branch) => [branch.id, usualParting(branch)]);
  return {
    open: open.map((branch) => branch.id),
    ...(ends.length > 0 && { openEnds: Object.fromEntries(ends) }),
  };
}

/** The switches that take a branch from one state to another, those that open first. Null is closed. */
export function branchMoves(branch: Branch, before: Parting | null, after: Parting | null): SwitchMove[] {
  if (before === after) return [];
  const { id, openEnd, fromSwitch, toSwitch } = branch;
  if (openEnd === 'both' && fromSwitch === undefined && toSwitch === undefined)
    return [{ action: after ? 'open' : 'close', branch: id }];
  const isOpen = (parting: Parting | null, end: Parting): boolean => parting === end || parting === 'both';
  const moves = (['from', 'to'] as const)
    .filter((end) => isOpen(before, end) !== isOpen(after, end))
    .map((end): SwitchMove => {
      const name = end === 'from' ? fromSwitch : toSwitch;
      const action = isOpen(after, end) ? 'open' : 'close';
      return { action, branch: id, end, bus: branch[end], ...(name !== undefined && { switch: name }) };
    });
  return moves[0]?.action === 'close' && moves[1]?.action === 'open' ? moves.toReversed() : moves;
}

/** The switches that lead from today's state to another, in the order of the branches. */
export function movesTo({ branches }: Case, { open, openEnds = {} }: SwitchState): SwitchMove[] {
  const isOpen = new Set(open);
  return branches
    .filter(({ id, closed }) => !closed || isOpen.has(id))
    .flatMap((branch) => {
      const usual = usualParting(branch);
      const parting = Object.hasOwn(openEnds, branch.id) ? openEnds[branch.id] : usual;
      return branchMoves(branch, branch.closed ? null : usual, isOpen.has(branch.id) ? parting : null);
    });
}
