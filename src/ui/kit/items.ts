import type { Case } from '../../core/model/case';
import type { Layout, Point } from '../../core/layout/geometry';
import type { Device } from '../../core/edit/device';

/** Something in the drawing that can be pointed at. */
export interface DiagramItem {
  readonly kind: 'bus' | 'branch';
  readonly id: string;
  /** Set where a device's symbol, and not its bus, was pointed at. */
  readonly device?: Device;
}

export interface Items {
  readonly buses: readonly string[];
  readonly branches: readonly string[];
}

export function indexOf(source: Case, { kind, id }: DiagramItem): number {
  return (kind === 'bus' ? source.buses : source.branches).findIndex((entry) => entry.id === id);
}

export function positionOf(source: Case, layout: Layout, item: DiagramItem): Point | undefined {
  const index = indexOf(source, item);
  return index < 0 ? undefined : (item.kind === 'bus' ? layout.buses : layout.branches)[index].at;
}

/** The selection after a click on `item`: it alone, or with `extend` the same with it added or taken out. */
export function picked(selection: Items, item: DiagramItem, extend: boolean): Items {
  const key = item.kind === 'bus' ? 'buses' : 'branches';
  if (!extend) return { buses: [], branches: [], [key]: [item.id] };
  const ids = new Set(selection[key]);
  if (!ids.delete(item.id)) ids.add(item.id);
  return { ...selection, [key]: [...ids] };
}

/** Lower case, without accents. */
function plain(name: string): string {
  return name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** What has `typed` in its name: whole names first, then those that start with it, and buses before branches. */
export function named({ buses, branches }: Case, typed: string): DiagramItem[] {
  const wanted = plain(typed.trim());
  if (wanted === '') return [];
  const ranks: DiagramItem[][] = [[], [], []];
  const consider = (kind: DiagramItem['kind'], id: string): void => {
    const name = plain(id);
    const place = name.indexOf(wanted);
    if (place >= 0) ranks[name === wanted ? 0 : place === 0 ? 1 : 2].push({ kind, id });
  };
  for (const { id } of buses) consider('bus', id);
  for (const { id } of branches) consider('branch', id);
  return ranks.flat();
}

/** The branches that the rows of a list leave open: in every row, and in some rows only. */
export interface OpenPoints {
  readonly steady: readonly string[];
  readonly movable: readonly string[];
}
