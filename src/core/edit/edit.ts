import { todayOpen } from '../model/case';
import type { Case, Topology } from '../model/case';
import { applyPlacements } from '../model/devices';
import type { Placement } from '../model/devices';
import { editCase, ifSound } from './case';
import type { CaseEdit } from './case';
import { fixedByCircuit } from './fixed';
import { editNetwork } from './network';
import type { BranchValues, NetworkEdit, Refusal } from './network';
import { fitOpen, openItem, readOpen } from '../model/open-list';
import { usualParting } from '../model/state';
import { withAllSwitchable } from '../model/switchable';

/** What a user works on: a case, and the switch state on the screen, which may differ from today's. */
export interface Draft {
  readonly case: Case;
  /** As `fitOpen` gives it, so an item may be `id@end`. */
  readonly open: Topology;
}

/** Devices that a run has placed. */
export interface Placed {
  readonly placements?: readonly Placement[];
  /** The share of its size that a placed generator gives, by scenario name. The default is 1. */
  readonly outputs?: ReadonlyMap<string, number>;
}

/** The profiles, and the same buses with what they now follow. `edit/profiles` makes these. */
export interface ProfileEdit extends Pick<Case, 'profiles' | 'buses'> {
  readonly type: 'set-profiles';
}

export type Edit =
  | ProfileEdit
  | ({ readonly type: 'place' } & Placed)
  | { readonly type: 'toggle'; readonly branch: string }
  | { readonly type: 'set-open'; readonly open: Topology }
  /** `open` is the state with its ends settled; the default is the draft's. */
  | { readonly type: 'make-today'; readonly open?: Topology }
  | { readonly type: 'all-switchable' }
  | NetworkEdit
  | CaseEdit;

export function draftOf(source: Case): Draft {
  return { case: source, open: todayOpen(source) };
}

/** Pure. An edit that changes nothing returns the same draft, and one to the switches keeps the same case. */
export function applyEdit(draft: Draft, edit: Edit): Draft {
  if (fixedByCircuit(draft.case, edit)) return draft;
  switch (edit.type) {
    case 'toggle': {
      const ids = [...readOpen(draft.case, draft.open).keys()];
      const at = ids.indexOf(edit.branch);
      return withOpen(draft, at < 0 ? [...draft.open, edit.branch] : draft.open.toSpliced(at, 1));
    }
    case 'set-open':
      return withOpen(draft, edit.open);
    case 'place': {
      const built = withPlaced(draft.case, edit);
      return built === draft.case ? draft : { ...draft, case: built };
    }
    case 'set-profiles': {
      const [{ profiles: before, ...rest }, { profiles, buses }] = [draft.case, edit];
      if (profiles === before && buses === rest.buses) return draft;
      return { ...draft, case: { ...rest, buses, ...(profiles && { profiles }) } };
    }
    case 'make-today':
      return makeToday(withOpen(draft, edit.open ?? draft.open));
    case 'all-switchable': {
      const ties = (draft.case.outOfService ?? []).map(({ id }) => id);
      return withOpen({ ...draft, case: withAllSwitchable(draft.case) }, [...draft.open, ...ties]);
    }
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
  if (standing.length === 0 || source.circuit) return source;
  return ifSound(
    source,
    applyPlacements(source, standing, (scenario) => outputs?.get(scenario) ?? 1),
  );
}

/** A switch stays as it is on the screen, unless it is new or its state today has changed. */
export function applyNetworkEdit(draft: Draft, edit: NetworkEdit): { draft: Draft; refusal?: Refusal } {
  const { case: edited, refusal } = editNetwork(draft.case, edit);
  if (edited === draft.case) return { draft, refusal };
  const shown = readOpen(draft.case, draft.open);
  const before = new Map(draft.case.branches.map((branch) => [branch.id, branch]));
  const open = edited.branches.flatMap((branch) => {
    const { id, closed } = branch;
    const oldId = edit.type === 'rename-branch' && id === edit.name.trim() ? edit.id : id;
    const old = before.get(oldId);
    if (old?.closed !== closed) return closed ? [] : id;
    if (!shown.has(oldId)) return [];
    return old.openAt === branch.openAt ? openItem(branch, shown.get(oldId)) : id;
  });
  return { draft: withOpen({ ...draft, case: edited }, open) };
}

function makeToday(draft: Draft): Draft {
  const ends = readOpen(draft.case, draft.open);
  const groups = new Map<string, { ids: string[]; values: BranchValues }>();
  for (const branch of draft.case.branches) {
    const closed = !ends.has(branch.id);
    const parting = ends.get(branch.id);
    if (closed === branch.closed && !parting) continue;
    const openAt = closed || branch.openEnd !== 'any' ? undefined : (parting ?? usualParting(branch));
    const key = `${closed} ${openAt}`;
    const group = groups.get(key) ?? { ids: [], values: { closed, openAt } };
    group.ids.push(branch.id);
    groups.set(key, group);
  }
  return [...groups.values()].reduce(
    (next, group) => applyNetworkEdit(next, { type: 'set-branches', ...group }).draft,
    draft,
  );
}

function withOpen(draft: Draft, wanted: Topology): Draft {
  const open = fitOpen(draft.case, wanted);
  const same = open.length === draft.open.length && open.every((id, index) => id === draft.open[index]);
  return same ? draft : { ...draft, open };
}
