import { PARTINGS } from './case';
import type { Branch, Case, Parting } from './case';
import { refuseAll } from './faults';
import type { Fault } from './faults';
import type { SwitchState } from './state';

/** Where a branch is parted today; undefined if it is closed. */
export function partingOf({ closed, openEnd, openAt = 'both' }: Branch): Parting | undefined {
  if (closed) return undefined;
  return openEnd === 'any' ? openAt : openEnd;
}

/**
 * The case with this state as today's. A branch without an entry in `openEnds` keeps today's ends if it is open
 * today, and else opens at both. Lines that are out of service stay so, listed or not.
 */
export function withState(source: Case, state: SwitchState): Case {
  const open = new Set(state.open);
  const ends = new Map(Object.entries(state.openEnds ?? {}));
  const known = new Map(
    [...source.branches, ...(source.outOfService ?? [])].map((branch) => [branch.id, branch]),
  );
  refuseAll(
    [...new Set([...open, ...ends.keys()])].flatMap((id): Fault[] => {
      const [branch, end] = [known.get(id), ends.get(id)];
      if (!branch)
        return [
          { code: 'unknown-id', entity: 'branch', id, place: { field: open.has(id) ? 'open' : 'openEnds' } },
        ];
      if (end === undefined) return [];
      const place = { field: 'openEnds' };
      if (!PARTINGS.includes(end)) return [{ code: 'unknown-choice', value: end, choices: PARTINGS, place }];
      return branch.openEnd === 'any' || branch.openEnd === end
        ? []
        : [{ code: 'no-switch-at-end', branch: id, end, place }];
    }),
  );
  const branches = source.branches.map((branch): Branch => {
    const { openAt: _today, ...rest } = branch;
    if (!open.has(branch.id)) return branch.closed ? branch : { ...rest, closed: true };
    if (branch.openEnd !== 'any') return { ...branch, closed: false };
    return { ...rest, closed: false, openAt: ends.get(branch.id) ?? partingOf(branch) ?? 'both' };
  });
  return { ...source, branches };
}
