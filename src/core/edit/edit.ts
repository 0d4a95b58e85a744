import { todayOpen } from '../model/case';
import type { Case, Topology } from '../model/case';
import { applyPlacements } from '../model/devices';
import type { Placement } from '../model/devices';
import { editCase } from './case';
import type { CaseEdit } from './case';
import { editNetwork } from './network';
import type { NetworkEdit, Refusal } from './network';

/** What a user works on: a case, and the switch state on the screen, which may differ from today's. */
export interface Draft {
  readonly case: Case;
  readonly open: Topology;
}

/** Devices that a run has placed. */
export interface Placed {
  readonly placements?: readonly Placement[];
  /** The share of its size that a placed generator gives, by scenario name. The default is 1. */
  readonly outputs?: ReadonlyMap<string, number>;
}

export type Edit =
  | ({ readonly type: 'place' } & Placed)
  | { readonly type: 'toggle'; readonly branch: string }
  | { readonly type: 'set-open'; readonly open: Topology }
  | { readonly type: 'make-today' }
  | NetworkEdit
  | CaseEdit;

export function draftOf(source: Case): Draft {
  return { case: source, open: todayOpen(source) };
}

/** Pure. An edit that changes nothing returns the same draft, and one to the switches keeps the same case. */
export function applyEdit(draft: Draft, edit: Edit): Draft {
  switch (edit.type) {
    case 'toggle': {
      const open = new Set(draft.open);
      if (!open.delete(edit.branch)) open.add(edit.branch);
      return withOpen(draft, open);
    }
    case 'set-open':
      return withOpen(draft, new Set(edit.open));
    case 'place': {
      const built = withPlaced(draft.case, edit);
      return built === draft.case ? draft : { ...draft, case: built };
    }
    case 'make-today':
      return makeToday(draft);
    case 'add-bus':
    case 'add-branch':
    case 'move-buses':
    case 'rename-bus':
    case 'rename-branch':
    case 'delete-items':
    case 'remove-device':
    case 'set-buses':
    case 'set-branches':
    case 'set-about':
      return applyNetworkEdit(draft, edit).draft;
    default: {
      const edited = editCase(draft.case, edit);
      return edited === draft.case ? draft : { ...draft, case: edited };
    }
  }
}

/** The case with the devices built in, but for those whose bus is gone. */
export function withPlaced(source: Case, { placements = [], outputs }: Placed): Case {
  const standing = placements.filter(({ bus }) => source.buses.some(({ id }) => id === bus));
  if (standing.length === 0) return source;
  return applyPlacements(source, standing, (scenario) => outputs?.get(scenario) ?? 1);
}

/** A switch stays as it is on the screen, unless it is new or its state today has changed. */
export function applyNetworkEdit(draft: Draft, edit: NetworkEdit): { draft: Draft; refusal?: Refusal } {
  const { case: edited, refusal } = editNetwork(draft.case, edit);
  if (edited === draft.case) return { draft, refusal };
  const shown = new Set(draft.open);
  const before = new Map(draft.case.branches.map((branch) => [branch.id, branch]));
  const open = edited.branches.filter(({ id, closed }) => {
    const oldId = edit.type === 'rename-branch' && id === edit.name.trim() ? edit.id : id;
    return before.get(oldId)?.closed === closed ? shown.has(oldId) : !closed;
  });
  return { draft: withOpen({ ...draft, case: edited }, new Set(open.map(({ id }) => id))) };
}

function makeToday(draft: Draft): Draft {
  const open = new Set(draft.open);
  return [true, false].reduce((next, closed) => {
    const ids = draft.case.branches.map(({ id }) => id).filter((id) => open.has(id) !== closed);
    return applyNetworkEdit(next, { type: 'set-branches', ids, values: { closed } }).draft;
  }, draft);
}

function withOpen(draft: Draft, wanted: ReadonlySet<string>): Draft {
  const open = draft.case.branches
    .filter((branch) => (branch.switchable ? wanted.has(branch.id) : !branch.closed))
    .map((branch) => branch.id);
  const same = open.length === draft.open.length && open.every((id, index) => id === draft.open[index]);
  return same ? draft : { ...draft, open };
}
