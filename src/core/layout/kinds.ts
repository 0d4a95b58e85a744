import type { Case } from '../model/case';
import { boxAround, distance } from './geometry';
import type { Point } from './geometry';
import { isEnough, positionKindOf } from './positions';

export const LAYOUT_KINDS = ['geographic', 'single-line', 'switching'] as const;
export type LayoutKind = (typeof LAYOUT_KINDS)[number];

/** A single-line diagram of so few buses shows every name, and a map would not. */
const FEW_BUSES = 70;
/** Unless a map shows its open points apart, a circuit of so many buses is best read by its switches. */
const MANY_BUSES = 1000;
/** The share of a map's side that an open point's symbol takes. */
const CROWDED = 1 / 30;

/** Whether enough buses have a longitude and a latitude, and not all the same. */
export function isOnGlobe(source: Case): boolean {
  const places = new Set(source.buses.flatMap(({ lon, lat }) => (lon === undefined ? [] : `${lon} ${lat}`)));
  return isEnough(source, places.size);
}

/** The layouts that a case can be drawn in. Only one with positions that are no schematic has a geographic one. */
export function layoutsFor(source: Case): LayoutKind[] {
  const hasMap = ['map', 'tangle'].includes(positionKindOf(source)) || isOnGlobe(source);
  return LAYOUT_KINDS.slice(hasMap ? 0 : 1);
}

/** Whether most open points have another so near on the map that the two would be seen as one. */
function isCrowded(source: Case): boolean {
  const points: readonly Partial<Point>[] = isOnGlobe(source)
    ? source.buses.map(({ lon: x, lat: y }) => ({ x, y }))
    : source.buses;
  const opened = new Set(source.branches.flatMap(({ closed, from }) => (closed ? [] : from)));
  const open = points.filter((_, i) => opened.has(source.buses[i].id)).filter(isPoint);
  const { left, top, right, bottom } = boxAround(points.filter(isPoint), 0);
  const near = CROWDED * Math.max(right - left, bottom - top);
  return 2 * open.filter((a) => open.some((b) => a !== b && distance(a, b) < near)).length > open.length;
}

function isPoint(at: Partial<Point>): at is Point {
  return at.x !== undefined && at.y !== undefined;
}

function choose(source: Case): LayoutKind {
  const { buses, branches, circuit } = source;
  const hasMap = isOnGlobe(source) || positionKindOf(source) === 'map';
  const hasTies = branches.some(({ closed, switchable }) => switchable && !closed);
  if (circuit && buses.length > MANY_BUSES && hasTies && (!hasMap || isCrowded(source))) return 'switching';
  return hasMap && buses.length > FEW_BUSES ? 'geographic' : 'single-line';
}

const chosen = new WeakMap<Case, LayoutKind>();

/** The layout to open a case in. */
export function bestLayout(source: Case): LayoutKind {
  const kind = chosen.get(source) ?? choose(source);
  chosen.set(source, kind);
  return kind;
}

/** A block cannot be edited, and buses are added and moved in the single-line diagram alone. A circuit's never are. */
export function isEditable({ circuit }: Case, layout: LayoutKind): boolean {
  return layout === 'single-line' || (layout === 'geographic' && circuit !== undefined);
}
