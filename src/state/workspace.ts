import * as z from 'zod/mini';
import { BASE_SCENARIO } from '../core/model/case';
import type { Case, Topology } from '../core/model/case';
import { CONTROL_MODES } from '../core/model/circuit';
import type { ControlMode } from '../core/model/circuit';
import { timelineOf } from '../core/model/timeline';
import { applyEdit, applyNetworkEdit, draftOf } from '../core/edit/edit';
import type { Draft, Edit, Placed } from '../core/edit/edit';
import { afterRename, identify } from '../core/edit/identity';
import type { NetworkEdit, Refusal } from '../core/edit/network';
import type { WorstPoint } from '../core/evaluation/limits/report';
import { LIMIT_RULES } from '../core/run/options';
import type { LimitRule } from '../core/run/options';
import { Move } from './record/move';
import type { Identified, Shelf } from './record/move';
import { followed, recordPart } from './record/part';
import { changeRecord, openRecord, useRecords } from './record/store';
import type { CaseRecord } from './record/store';

const UNDO_DEPTH = 200;

export interface Selection {
  readonly buses: readonly string[];
  readonly branches: readonly string[];
}

/** A topology shown in place of the draft's without changing it: one that a run is trying, or has tried. */
export interface Preview extends Placed {
  /** An item may be `id@end`. */
  readonly open: Topology;
  /** Asked for when it is shown, so that it follows the language. */
  readonly label: () => string;
  /** Shown with these powers in place of the scenario's own. */
  readonly worstPoint?: WorstPoint;
}

export interface Workspace {
  readonly draft: Identified;
  readonly past: readonly Identified[];
  readonly future: readonly Identified[];
  readonly shelf: Shelf;
  /** Counts the cases opened, so that what belongs to an earlier one can be told apart. */
  readonly opened: number;
  /** The case as it was first opened. */
  readonly original: Case;
  /** Branches that a run must leave as they are today. */
  readonly locked: readonly string[];
  /** The rule for limits that today's state breaks, in runs and in every flow shown. */
  readonly limits: LimitRule;
  /** How taps and capacitors move. It is set exactly where the case has phases. */
  readonly controls: ControlMode | undefined;
  /** The step of the profiles or load shapes that is on the screen, and scales the scenario. */
  readonly step: number | undefined;
  /** The buses at which a run may place devices. With none, every bus but the sources and the spare ones. */
  readonly sites: readonly string[];
  /** The scenario on the screen. */
  readonly scenario: string;
  readonly selection: Selection;
  readonly preview: Preview | null;
}

export const NO_SELECTION: Selection = { buses: [], branches: [] };

const NO_CASE: Case = { name: '', buses: [], branches: [], scenarios: [] };

/** A step stands only while the case has it. A circuit's shapes start again after their last point. */
export function stepWithin(source: Case, step: number | undefined): number | undefined {
  const count = timelineOf(source)?.count;
  return step && count && (source.circuit || step <= count) ? step : undefined;
}

function follow({ selection, locked, sites, scenario, step }: Workspace, move: Move): Partial<Workspace> {
  const switches = new Set(move.after.branches.filter((one) => one.switchable).map(({ id }) => id));
  const loads = new Set(move.after.buses.filter(({ source }) => !source).map(({ id }) => id));
  const buses = move.list('selected buses', 'buses', selection.buses);
  const branches = move.list('selected branches', 'branches', selection.branches);
  return {
    selection: buses === selection.buses && branches === selection.branches ? selection : { buses, branches },
    locked: move.list('locked', 'branches', locked, (id) => switches.has(id)),
    sites: move.list('sites', 'buses', sites, (id) => loads.has(id)),
    scenario: move.one('shown', 'scenarios', scenario, BASE_SCENARIO),
    step: stepWithin(move.after, step),
  };
}

/** Links and storage hold the draft, the locks and the scenario beside the parts, and know the rest as `rules`. */
export const useWorkspace = recordPart<Workspace>('rules', {
  fresh: {
    draft: { ...draftOf(NO_CASE), identity: identify(NO_CASE) },
    past: [],
    future: [],
    shelf: new Map(),
    opened: 0,
    original: NO_CASE,
    locked: [],
    limits: 'strict',
    controls: undefined,
    step: undefined,
    sites: [],
    scenario: BASE_SCENARIO,
    selection: NO_SELECTION,
    preview: null,
  },
  fields: {
    draft: 'transient',
    past: 'transient',
    future: 'transient',
    shelf: 'transient',
    opened: 'transient',
    original: 'transient',
    locked: 'transient',
    limits: z.enum(LIMIT_RULES),
    controls: z.optional(z.enum(CONTROL_MODES)),
    step: z.optional(z.int().check(z.gte(1))),
    sites: 'transient',
    scenario: 'transient',
    selection: 'transient',
    preview: 'transient',
  },
  linked: true,
  follow,
});

/** The only way in which a draft changes. Every part of the record follows in the same step. */
function moveTo(draft: Identified, past: readonly Identified[], future: readonly Identified[]): void {
  const { open, records } = useRecords.getState();
  const [record, before] = [records.get(open), useWorkspace.getState()];
  const move = new Move(before.draft, draft, before.shelf);
  const parts = record && draft.case !== before.draft.case ? followed(record, move) : {};
  const name = useWorkspace.partName;
  const workspace = { ...before, ...parts[name], draft, past, future, shelf: move.shelf, preview: null };
  changeRecord(open, { ...parts, [name]: workspace });
}

export function showRecord(key: string, record: CaseRecord): void {
  const workspace = { ...useWorkspace.of(record), preview: null, opened: useWorkspace.getState().opened + 1 };
  openRecord(key, { ...record, parts: { ...record.parts, [useWorkspace.partName]: workspace } });
}

function stepped(before: Identified, change: Edit, after: Draft): Identified {
  if (after === before) return before;
  const { identity } = before;
  return { ...after, identity: after.case === before.case ? identity : afterRename(identity, change) };
}

/** Applies edits as one step of undo. What is deleted and made again in one step, under one name, is one thing. */
export function edit(...edits: readonly Edit[]): void {
  const { draft } = useWorkspace.getState();
  advance(edits.reduce((before, one) => stepped(before, one, applyEdit(before, one)), draft));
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
    draft = stepped(draft, one, outcome.draft);
  }
  advance(draft);
  return null;
}

function advance(next: Identified): void {
  const { draft, past } = useWorkspace.getState();
  if (next === draft) return showPreview(null);
  const identity = next.case === draft.case ? draft.identity : identify(next.case, next.identity);
  moveTo({ ...next, identity }, [...past.slice(1 - UNDO_DEPTH), draft], []);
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

/** Shows a step, counted from 1, or with none the scenario as it stands. */
export function showStep(step: number | undefined): void {
  useWorkspace.setState(({ draft, preview, step: before }) => ({
    step: stepWithin(draft.case, step),
    preview: preview?.worstPoint && step !== before ? null : preview,
  }));
}

export function setLimits(limits: LimitRule): void {
  useWorkspace.setState({ limits });
}

export function setPhaseRules(rules: Partial<Pick<Workspace, 'controls' | 'step'>>): void {
  useWorkspace.setState(rules);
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
