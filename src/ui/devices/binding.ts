import type { BindingLimit } from '../../core/evaluation/limits/report';
import type { DiagramItem } from '../kit/items';
import { text } from './text';

/** The easing for which a price is quoted, in the unit of the limit. */
const STEPS: Record<BindingLimit['kind'], number> = {
  vmin: 0.001,
  vmax: 0.001,
  current: 1,
  pmin: 100,
  pmax: 100,
  qmin: 100,
  qmax: 100,
};

export function savingKw({ kind, priceKw }: BindingLimit): number {
  return priceKw * STEPS[kind];
}

export function placeOf({ bus, branch = '' }: BindingLimit): DiagramItem {
  return bus === undefined ? { kind: 'branch', id: branch } : { kind: 'bus', id: bus };
}

export function placeName(binding: BindingLimit): string {
  const { kind, id } = placeOf(binding);
  return text.place[kind](id);
}

/** The limit and its price, without its place. */
export function describeBinding(binding: BindingLimit): string {
  const { kind, limit } = binding;
  return `${text.limits[kind](limit)}: ${text.price(savingKw(binding), kind, STEPS[kind])}`;
}
