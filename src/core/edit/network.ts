import { distance } from '../layout/geometry';
import type { Point } from '../layout/geometry';
import { busPositions, CLEARANCE, pinned, pinnedAt } from '../layout/pin';
import { positionKindOf } from '../layout/positions';
import { BUS_DEFAULTS } from '../model/case';
import type { Branch, Bus, Case, Scenario } from '../model/case';
import { checkCase } from '../model/check';
import { withAllSwitchable } from '../model/switchable';
import { withoutDevice } from './device';
import type { Device } from './device';
import { fixedByCircuit } from './fixed';
import type { FixedRefusal } from './fixed';
import { withNominalKv } from './voltage-level';
import type { Fault, FaultCode } from '../model/faults';

export type BusValues = Partial<Omit<Bus, 'id' | 'x' | 'y'>>;
export type BranchValues = Partial<Omit<Branch, 'id'>>;

/** Positions are in the drawing's units. A value of `undefined` clears an optional field. A `kv` goes to the whole voltage level. */
export type NetworkEdit =
  | { readonly type: 'add-bus'; readonly bus: Bus; readonly at: Point }
  | { readonly type: 'add-branch'; readonly branch: Branch }
  | { readonly type: 'move-buses'; readonly buses: readonly string[]; readonly by: Point }
  | { readonly type: 'rename-bus'; readonly id: string; readonly name: string }
  | { readonly type: 'rename-branch'; readonly id: string; readonly name: string }
  | { readonly type: 'delete-items'; readonly buses: readonly string[]; readonly branches: readonly string[] }
  | { readonly type: 'remove-device'; readonly bus: string; readonly device: Device }
  | { readonly type: 'set-buses'; readonly ids: readonly string[]; readonly values: BusValues }
  | { readonly type: 'set-branches'; readonly ids: readonly string[]; readonly values: BranchValues }
  | { readonly type: 'set-about'; readonly values: Partial<Pick<Case, 'name' | 'description' | 'credit'>> };

export type Refusal =
  | Fault
  | FixedRefusal
  | { readonly code: 'last-bus' }
  | { readonly code: 'out-of-reach' }
  | { readonly code: 'occupied'; readonly bus: string };

/** A refused edit, or one that changes nothing, gives the same case. */
export interface EditOutcome {
  readonly case: Case;
  readonly refusal?: Refusal;
}

const UNFINISHED: ReadonlySet<FaultCode> = new Set(['no-source', 'lone-source', 'unlinked-bus']);
const FURTHEST = 1e6;
const AS_LOAD_BUS: BusValues = {
  vPu: BUS_DEFAULTS.vPu,
  angleDeg: undefined,
  pMinKw: undefined,
  pMaxKw: undefined,
  qMinKvar: undefined,
  qMaxKvar: undefined,
};

/** A fault that a feeder has while it is being built. A draft may have these, and no others. */
export function isUnfinished({ code }: Fault): boolean {
  return UNFINISHED.has(code);
}

export function editNetwork(source: Case, edit: NetworkEdit): EditOutcome {
  const fixed = fixedByCircuit(source, edit);
  if (fixed) return { case: source, refusal: fixed };
  const places = edit.type === 'add-bus' || edit.type === 'move-buses';
  const base = places ? pinned(source) : source;
  const next = changed(base, edit);
  if (textOf(next) === textOf(base)) return { case: source };
  const refusal = refusalOf(next) ?? crowding(next, edit);
  if (refusal) return { case: source, refusal };
  // A circuit gains and loses no bus, and pinning would write over a map.
  if (places || source.circuit || positionKindOf(source) === 'map') return { case: next };
  // A case keeps its own coordinates, or its lack of them, unless the edit would make buses jump.
  const steady = changed(pinned(source), edit);
  const [loose, held] = [busPositions(next), busPositions(steady)];
  return { case: loose.every((point, i) => distance(point, held[i]) === 0) ? next : steady };
}

/** No edit changes a circuit, which may be large. */
function textOf(source: Case): string {
  return JSON.stringify({ ...source, circuit: undefined });
}

function refusalOf(next: Case): Refusal | undefined {
  if (next.buses.length === 0) return { code: 'last-bus' };
  if (next.name.trim() === '') return { code: 'missing-value' };
  // A line that is out of service keeps its id, for the day that it becomes a tie.
  const clash = (): Fault | undefined =>
    next.outOfService && checkCase(withAllSwitchable(next)).find(({ code }) => code === 'repeated-id');
  return checkCase(next).find((fault) => !isUnfinished(fault)) ?? clash();
}

function crowding({ buses }: Case, edit: NetworkEdit): Refusal | undefined {
  if (edit.type !== 'add-bus' && edit.type !== 'move-buses') return undefined;
  const ids = new Set(edit.type === 'add-bus' ? [edit.bus.id] : edit.buses);
  const moved = buses.filter(({ id }) => ids.has(id)).map(pointOf);
  if (moved.some(({ x, y }) => Math.max(Math.abs(x), Math.abs(y)) > FURTHEST))
    return { code: 'out-of-reach' };
  const near = buses.find(
    (bus) => !ids.has(bus.id) && moved.some((at) => distance(at, pointOf(bus)) < CLEARANCE),
  );
  return near && { code: 'occupied', bus: near.id };
}

function pointOf({ x = 0, y = 0 }: Bus): Point {
  return { x, y };
}

function changed(source: Case, edit: NetworkEdit): Case {
  const { buses, branches } = source;
  switch (edit.type) {
    case 'add-bus':
      return { ...source, buses: [...buses, pinnedAt(edit.bus, edit.at)] };
    case 'add-branch':
      return { ...source, branches: [...branches, edit.branch] };
    case 'move-buses': {
      const [dx, dy] = [Math.round(edit.by.x), Math.round(edit.by.y)];
      const shifted = (bus: Bus): Bus => ({ ...bus, x: pointOf(bus).x + dx, y: pointOf(bus).y + dy });
      return { ...source, buses: updated(buses, edit.buses, shifted) };
    }
    case 'rename-bus':
      return renameBus(source, edit.id, edit.name.trim());
    case 'rename-branch':
      return {
        ...source,
        branches: updated(branches, [edit.id], (one) => ({ ...one, id: edit.name.trim() })),
      };
    case 'delete-items':
      return deleteItems(source, new Set(edit.buses), new Set(edit.branches));
    case 'set-buses': {
      const { ids, values } = edit;
      const levelled = values.kv === undefined ? source : withNominalKv(source, ids, values.kv);
      const start = 'vPu' in values || 'source' in values ? withoutEchoes(levelled.buses) : levelled.buses;
      // A range to dispatch is no limit on a supply, nor the other way round.
      const reset = values.source ? withoutDevice('dispatch') : AS_LOAD_BUS;
      const set = (bus: Bus): Bus =>
        merged<Bus>(bus, values.source === !bus.source ? { ...reset, ...values } : values);
      return { ...levelled, buses: updated(start, ids, set) };
    }
    case 'remove-device':
      return removeDevice(source, edit.bus, edit.device);
    case 'set-branches':
      return { ...source, branches: updated(branches, edit.ids, (one) => setBranch(one, edit.values)) };
    case 'set-about':
      return merged<Case>(source, edit.values);
  }
}

/** Only an open branch with a switch at each end is open at an end of its own choosing. */
function setBranch(branch: Branch, values: BranchValues): Branch {
  const next = merged<Branch>(branch, { path: pathAfter(branch, values), ...values });
  const reshaped = next.closed !== branch.closed || next.openEnd !== branch.openEnd;
  return reshaped && (next.closed || next.openEnd !== 'any')
    ? merged<Branch>(next, { openAt: undefined })
    : next;
}

/** A path turns round with its branch, and no longer holds once an end is on another bus. */
function pathAfter(branch: Branch, { from = branch.from, to = branch.to }: BranchValues): Branch['path'] {
  if (from === branch.from && to === branch.to) return branch.path;
  return from === branch.to && to === branch.from ? branch.path?.toReversed() : undefined;
}

function updated<Item extends { readonly id: string }>(
  items: readonly Item[],
  ids: readonly string[],
  change: (item: Item) => Item,
): Item[] {
  const wanted = new Set(ids);
  return items.map((item) => (wanted.has(item.id) ? change(item) : item));
}

function merged<Item extends object>(item: Item, values: Partial<Item>): Item {
  const next = { ...item, ...values };
  for (const key in values) if (values[key] === undefined) delete next[key];
  return next;
}

/** A source's voltage filled down a table's column would be a fault once that source changed or went. */
function withoutEchoes(buses: readonly Bus[]): Bus[] {
  const { vPu } = BUS_DEFAULTS;
  return buses.map((bus) => (bus.source || bus.vPu === vPu ? bus : { ...bus, vPu }));
}

function renameBus(source: Case, from: string, to: string): Case {
  const now = (id: string): string => (id === from ? to : id);
  const rejoined = (branch: Branch): Branch => ({ ...branch, from: now(branch.from), to: now(branch.to) });
  return {
    ...source,
    buses: updated(source.buses, [from], (bus) => ({ ...bus, id: to })),
    branches: source.branches.map(rejoined),
    ...(source.outOfService && { outOfService: source.outOfService.map(rejoined) }),
    scenarios: source.scenarios.map((scenario) => ({
      ...scenario,
      changes: scenario.changes.map((change) => ({ ...change, bus: now(change.bus) })),
    })),
  };
}

/** A generator goes from every scenario too. */
function removeDevice(source: Case, id: string, device: Device): Case {
  const buses = updated(source.buses, [id], (bus) => merged<Bus>(bus, withoutDevice(device)));
  if (device !== 'generator') return { ...source, buses };
  const scenarios = source.scenarios.map((scenario) => ({
    ...scenario,
    changes: scenario.changes
      .map((change) =>
        change.bus === id ? merged(change, { genKw: undefined, genKvar: undefined }) : change,
      )
      .filter((change) => change.bus !== id || Object.keys(change).length > 1),
  }));
  return { ...source, buses, scenarios };
}

function deleteItems(source: Case, buses: ReadonlySet<string>, branches: ReadonlySet<string>): Case {
  const without = (scenario: Scenario): Scenario => ({
    ...scenario,
    changes: scenario.changes.filter(({ bus }) => !buses.has(bus)),
  });
  const stays = ({ id, from, to }: Branch): boolean =>
    !branches.has(id) && !buses.has(from) && !buses.has(to);
  return {
    ...source,
    buses: withoutEchoes(source.buses.filter(({ id }) => !buses.has(id))),
    branches: source.branches.filter(stays),
    ...(source.outOfService && { outOfService: source.outOfService.filter(stays) }),
    scenarios: source.scenarios.map(without),
  };
}
