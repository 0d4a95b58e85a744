import { create } from 'zustand';
import type { Point } from '../../core/layout/geometry';
import { busPositions, roomBeside, snapped } from '../../core/layout/pin';
import type { Case } from '../../core/model/case';
import { hasDevice, newDevice } from '../../core/edit/device';
import type { Device } from '../../core/edit/device';
import type { NetworkEdit } from '../../core/edit/network';
import { newBranch, newBus } from '../../core/edit/new';
import { select, tryEdit, useWorkspace } from '../../state/workspace';
import type { Editing } from '../network/Diagram';
import { picked } from '../kit/items';
import type { DiagramItem, Items } from '../kit/items';
import { text } from './text';

export const TOOLS = ['move', 'bus', 'branch', 'capacitor', 'generator', 'dispatch', 'erase'] as const;
export type Tool = (typeof TOOLS)[number];

export function isDevice(tool: Tool | null): tool is Device {
  return tool === 'capacitor' || tool === 'generator' || tool === 'dispatch';
}

interface Build {
  /** Null outside the edit mode. */
  readonly tool: Tool | null;
  /** The first end of a branch that is being drawn. */
  readonly from: string | null;
  /** Why the last edit on the drawing was refused. */
  readonly refusal: string | null;
}

export const useBuild = create<Build>(() => ({ tool: null, from: null, refusal: null }));

useWorkspace.subscribe((now, before) => {
  if (now.draft !== before.draft) useBuild.setState({ from: null, refusal: null });
});

export function chooseTool(tool: Tool | null): void {
  useBuild.setState({ tool, from: null, refusal: null });
}

function current(): Case {
  return useWorkspace.getState().draft.case;
}

/** Gives the reason if an edit is refused. */
export function attempt(...edits: readonly NetworkEdit[]): string | null {
  const refusal = tryEdit(...edits);
  return refusal && text.refusal(refusal);
}

function report(refusal: string | null): void {
  useBuild.setState({ refusal });
}

function addBus(at: Point, linkedTo?: string): string | null {
  const source = current();
  const bus = newBus(source, at);
  const edits: NetworkEdit[] = [{ type: 'add-bus', bus, at }];
  if (linkedTo !== undefined) {
    const branch = newBranch({ ...source, buses: [...source.buses, bus] }, linkedTo, bus.id);
    edits.push({ type: 'add-branch', branch });
  }
  const refusal = attempt(...edits);
  if (refusal === null) select({ buses: [bus.id], branches: [] });
  return refusal;
}

/** Adds a bus beside the one named, with a branch to it; or else an unlinked one beside the last. */
export function extend(from?: string): string | null {
  const points = busPositions(current());
  const near = points.at(current().buses.findIndex(({ id }) => id === from)) ?? points[0];
  return addBus(roomBeside(near, points), from);
}

export function addBranch(from: string, to: string): string | null {
  const branch = newBranch(current(), from, to);
  const refusal = attempt({ type: 'add-branch', branch });
  if (refusal === null) select({ buses: [], branches: [branch.id] });
  return refusal;
}

export function remove({ buses, branches }: Items): string | null {
  return attempt({ type: 'delete-items', buses, branches });
}

/** Selects the bus, so that the Edit tab shows the size. A device that is there already stays as it is. */
function addDevice(id: string, device: Device): string | null {
  const bus = current().buses.find((other) => other.id === id);
  if (!bus || bus.source) return text.notAtSource;
  select({ buses: [id], branches: [] });
  return hasDevice(bus, device)
    ? null
    : attempt({ type: 'set-buses', ids: [id], values: newDevice(current(), device) });
}

function drawBranch(item: DiagramItem | null): void {
  const { from } = useBuild.getState();
  if (item?.kind !== 'bus' || item.id === from) return chooseTool('branch');
  if (from !== null) return report(addBranch(from, item.id));
  select({ buses: [item.id], branches: [] });
  useBuild.setState({ from: item.id, refusal: null });
}

function press(item: DiagramItem | null, modified: boolean, at?: Point): void {
  const { tool } = useBuild.getState();
  const { selection } = useWorkspace.getState();
  report(null);
  if (modified) return item ? select(picked(selection, item, true)) : undefined;
  if (tool === 'branch') drawBranch(item);
  else if (isDevice(tool) && item?.kind === 'bus') report(addDevice(item.id, tool));
  else if (tool === 'erase' && item?.device)
    report(attempt({ type: 'remove-device', bus: item.id, device: item.device }));
  else if (tool === 'erase' && item) report(remove(picked(selection, item, false)));
  else if (tool === 'bus' && item?.kind === 'bus') report(extend(item.id));
  else if (tool === 'bus' && !item && at) report(addBus(snapped(at, busPositions(current()))));
  else select(item ? picked(selection, item, false) : { buses: [], branches: [] });
}

/** A bus that is one of a selection takes the rest with it. */
function drop(bus: string, at: Point): void {
  const source = current();
  const chosen = useWorkspace.getState().selection.buses;
  const moved = new Set(chosen.includes(bus) ? chosen : [bus]);
  const points = busPositions(source);
  const start = points[source.buses.findIndex(({ id }) => id === bus)];
  const end = snapped(at, [start, ...points.filter((_, i) => !moved.has(source.buses[i].id))]);
  report(attempt({ type: 'move-buses', buses: [...moved], by: { x: end.x - start.x, y: end.y - start.y } }));
}

export function editingWith(tool: Tool): Editing {
  const selection = (): Items => useWorkspace.getState().selection;
  return {
    drags: tool === 'move',
    keys: text.keys,
    onPress: press,
    onDrop: drop,
    onNudge: (by) => report(attempt({ type: 'move-buses', buses: selection().buses, by })),
    onDelete: () => report(remove(selection())),
  };
}
