import { create } from 'zustand';
import { BASE_SCENARIO, scenarioNames } from '../core/model/case';
import type { Case, Topology } from '../core/model/case';
import { applyEdit, applyNetworkEdit, draftOf } from '../core/edit/edit';
import type { Draft, Edit, Placed } from '../core/edit/edit';
import type { NetworkEdit, Refusal } from '../core/edit/network';
import type { WorstPoint } from '../core/run/events';
import type { LimitRule } from '../core/run/options';

const UNDO_DEPTH = 200;

export interface Selection {
  readonly buses: readonly string[];
  readonly branches: readonly string[];
}

/** A topology shown in place of the draft's without changing it: one that a run is trying, or has tried. */
export interface Preview extends Placed {
  /** An item may be `id@end`. */
  readonly open: Topology;
  readonly label: string;
  /** Shown with these powers in place of the scenario's own. */
  readonly worstPoint?: WorstPoint;
}

export interface Workspace {
  readonly draft: Draft;
  readonly past: readonly Draft[];
  readonly future: readonly Draft[];
  /** Counts the cases opened, so that what belongs to an earlier one can be told apart. */
  readonly opened: number;
  /** The case as it was first opened. It stays the same object when the case is put aside and resumed. */
  readonly original: Case;
  /** Branches that a run must leave as they are today. */
  readonly locked: readonly string[];
  /** The rule for limits that today's state breaks, in runs and in every flow shown. */
  readonly limits: LimitRule;
  /** The buses at which a run may place devices. With none, every bus but the sources and the spare ones. */
  readonly sites: readonly string[];
  /** The scenario on the screen. */
  readonly scenario: string;
  readonly selection: Selection;
  readonly preview: Preview | null;
}

export const NO_SELECTION: Selection = { buses: [], branches: [] };

const NO_CASE: Case = { name: '', buses: [], branches: [], scenarios: [] };

function fresh(source: Case, opened: number): Workspace {
  return {
    draft: draftOf(source),
    past: [],
    future: [],
    opened,
    original: source,
    locked: [],
    limits: 'strict',
    sites: [],
    scenario: BASE_SCENARIO,
    selection: NO_SELECTION,
    preview: null,
  };
}

export const useWorkspace = create<Workspace>(() => fresh(NO_CASE, 0));

type Listed = readonly { readonly id: string }[];

/** The ids that are left after an edit or its undoing. A new id in an old one's place is a rename. */
function carried(ids: readonly string[], before: Listed, after: Listed): readonly string[] {
  if (before === after || ids.length === 0) return ids;
  const left = new Set(after.map(({ id }) => id));
  if (ids.every((id) => left.has(id))) return ids;
  if (before.length !== after.length) return ids.filter((id) => left.has(id));
  const renamed = new Map(before.map(({ id }, index) => [id, after[index].id]));
  return ids.flatMap((id) => renamed.get(id) ?? []);
}

function following(
  { draft, selection, locked, sites }: Workspace,
  next: Case,
): Pick<Workspace, 'selection' | 'locked' | 'sites'> {
  const buses = carried(selection.buses, draft.case.buses, next.buses);
  const branches = carried(selection.branches, draft.case.branches, next.branches);
  const fixed = new Set(next.branches.filter(({ switchable }) => !switchable).map(({ id }) => id));
  const kept = carried(locked, draft.case.branches, next.branches);
  const sources = new Set(next.buses.filter(({ source }) => source).map(({ id }) => id));
  const left = carried(sites, draft.case.buses, next.buses);
  return {
    sites: left.some((id) => sources.has(id)) ? left.filter((id) => !sources.has(id)) : left,
    selection: buses === selection.buses && branches === selection.branches ? selection : { buses, branches },
    locked: kept.some((id) => fixed.has(id)) ? kept.filter((id) => !fixed.has(id)) : kept,
  };
}

function moveTo(draft: Draft, past: readonly Draft[], future: readonly Draft[]): void {
  useWorkspace.setState((state) => ({
    ...following(state, draft.case),
    draft,
    past,
    future,
    preview: null,
    scenario: scenarioNames(draft.case).includes(state.scenario) ? state.scenario : BASE_SCENARIO,
  }));
}

export function openCase(source: Case): void {
  useWorkspace.setState(({ opened }) => fresh(source, opened + 1));
}

/** Goes back to a case that was put aside, with its history. */
export function resume(parked: Workspace): void {
  useWorkspace.setState(({ opened }) => ({ ...parked, preview: null, opened: opened + 1 }));
}

/** Applies edits as one step of undo. */
export function edit(...edits: readonly Edit[]): void {
  advance(edits.reduce(applyEdit, useWorkspace.getState().draft));
}

/** An edit to the switches changes what is on the screen, so it first adopts a preview's topology and devices. */
export function editShown(change: Edit): void {
  const { preview, draft } = useWorkspace.getState();
  const { open, placements, outputs }: Omit<Preview, 'label'> = preview ?? draft;
  edit({ type: 'place', placements, outputs }, { type: 'set-open', open }, change);
}

/** Applies all the edits as one step of undo, or none of them and says why. */
export function tryEdit(...edits: readonly NetworkEdit[]): Refusal | null {
  let { draft } = useWorkspace.getState();
  for (const one of edits) {
    const outcome = applyNetworkEdit(draft, one);
    if (outcome.refusal) return outcome.refusal;
    draft = outcome.draft;
  }
  advance(draft);
  return null;
}

function advance(next: Draft): void {
  const { draft, past } = useWorkspace.getState();
  if (next === draft) showPreview(null);
  else moveTo(next, [...past.slice(1 - UNDO_DEPTH), draft], []);
}

export function undo(): void {
  const { draft, past, future } = useWorkspace.getState();
  const previous = past.at(-1);
  if (previous) moveTo(previous, past.slice(0, -1), [draft, ...future]);
}

export function redo(): void {
  const { draft, past, future } = useWorkspace.getState();
  if (future.length > 0) moveTo(future[0], [...past, draft], future.slice(1));
}

export function showScenario(scenario: string): void {
  // A worst point belongs to the scenario that its budget set lies around.
  useWorkspace.setState(({ preview, scenario: before }) => ({
    scenario,
    preview: preview?.worstPoint && scenario !== before ? null : preview,
  }));
}

export function setLimits(limits: LimitRule): void {
  useWorkspace.setState({ limits });
}

export function select(selection: Selection): void {
  useWorkspace.setState({ selection });
}

export function showPreview(preview: Preview | null): void {
  useWorkspace.setState({ preview });
}

/** Makes exactly these buses the candidate sites, but for sources. */
export function setSites(buses: readonly string[]): void {
  const wanted = new Set(buses);
  useWorkspace.setState(({ draft }) => ({
    sites: draft.case.buses.filter(({ id, source }) => !source && wanted.has(id)).map(({ id }) => id),
  }));
}

/** Locks exactly these branches, but for those that have no switch. */
export function setLocked(branches: readonly string[]): void {
  const wanted = new Set(branches);
  useWorkspace.setState(({ draft }) => ({
    locked: draft.case.branches
      .filter(({ id, switchable }) => switchable && wanted.has(id))
      .map(({ id }) => id),
  }));
}
