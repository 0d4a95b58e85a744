import type { Case } from '../model/case';
import { isEnough, positionKindOf } from './positions';

export const LAYOUT_KINDS = ['geographic', 'single-line', 'switching'] as const;
export type LayoutKind = (typeof LAYOUT_KINDS)[number];

/** A single-line diagram of so few buses shows every name, which a plane drawing without a scale does not better. */
const FEW_BUSES = 70;
/** With no map to go by, a circuit of so many buses is best read by its switches. */
const MANY_BUSES = 1000;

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

function choose(source: Case): LayoutKind {
  const { buses, branches, circuit } = source;
  const positions = positionKindOf(source);
  if (positions === 'schematic') return 'single-line';
  if (buses.length > FEW_BUSES && (positions === 'map' || isOnGlobe(source))) return 'geographic';
  const hasTies = branches.some(({ closed, switchable }) => switchable && !closed);
  return circuit && buses.length > MANY_BUSES && hasTies ? 'switching' : 'single-line';
}

const chosen = new WeakMap<Case, LayoutKind>();

/** The layout to open a case in. */
export function bestLayout(source: Case): LayoutKind {
  const kind = chosen.get(source) ?? choose(source);
  chosen.set(source, kind);
  return kind;
}
