import type { Layout } from '../../core/layout/geometry';
import { layOut, layoutKey } from '../../core/layout/layout';
import type { Case } from '../../core/model/case';

let lastLaidOut: { key: string; source: Case; layout: Layout } | undefined;
let lastAsked: Case | undefined;

/** The same object for as long as the drawing is the same, so that editing a load keeps the view. */
export function laidOut(source: Case): { source: Case; layout: Layout } {
  if (lastLaidOut && source === lastAsked) return lastLaidOut;
  const key = layoutKey(source);
  if (lastLaidOut?.key !== key) lastLaidOut = { key, source, layout: layOut(source) };
  lastAsked = source;
  return lastLaidOut;
}
