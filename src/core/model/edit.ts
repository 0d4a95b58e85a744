import { todayOpen } from './case';
import type { Case, Topology } from './case';
import { editCase } from './editCase';
import type { CaseEdit } from './editCase';

/** What a user works on: a case, and the switch state on the screen, which may differ from today's. */
export interface Draft {
  readonly case: Case;
  readonly open: Topology;
}

export type Edit =
  | { readonly type: 'toggle'; readonly branch: string }
  | { readonly type: 'set-open'; readonly open: Topology }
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
    default: {
      const edited = editCase(draft.case, edit);
      return edited === draft.case ? draft : { ...draft, case: edited };
    }
  }
}

function withOpen(draft: Draft, wanted: ReadonlySet<string>): Draft {
  const open = draft.case.branches
    .filter((branch) => (branch.switchable ? wanted.has(branch.id) : !branch.closed))
    .map((branch) => branch.id);
  const same = open.length === draft.open.length && open.every((id, index) => id === draft.open[index]);
  return same ? draft : { ...draft, open };
}
