import { use } from 'react';
import { bestLayout } from '../../core/layout/kinds';
import type { LayoutKind } from '../../core/layout/kinds';
import type { Case } from '../../core/model/case';
import type { Painter } from '../folded/painter';
import { Diagram } from '../network/Diagram';

const WHOLE: Painter = {
  Diagram,
  drawnCase: (source) => source,
  drawnAt: (_, item) => item,
};

let folding: Promise<Record<LayoutKind, Painter>> | undefined;

/** Any drawing but a balanced case's single-line diagram suspends until its code has loaded. */
export function usePainter(source: Case, layout: LayoutKind = bestLayout(source)): Painter {
  if (!source.circuit && layout === 'single-line') return WHOLE;
  return use((folding ??= import('../folded/painter').then(({ PAINTERS }) => PAINTERS)))[layout];
}
