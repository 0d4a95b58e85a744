import type { Case } from '../model/case';
import { positionKindOf } from './positions';

export const LAYOUT_KINDS = ['geographic', 'single-line', 'switching'] as const;
export type LayoutKind = (typeof LAYOUT_KINDS)[number];

/** The layouts that a case can be drawn in. Only one with a map has a geographic one. */
export function layoutsFor(source: Case): LayoutKind[] {
  return LAYOUT_KINDS.filter((kind) => kind !== 'geographic' || positionKindOf(source) === 'map');
}

/** The layout to open a case in. */
export function bestLayout(source: Case): LayoutKind {
  return layoutsFor(source)[0];
}
