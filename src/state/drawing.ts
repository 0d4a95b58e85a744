import * as z from 'zod/mini';
import { bestLayout, LAYOUT_KINDS, layoutsFor } from '../core/layout/kinds';
import type { LayoutKind } from '../core/layout/kinds';
import type { Case } from '../core/model/case';
import { feedersOf } from '../core/topology/feeders';
import { recordPart } from './record/part';

export const COLOURINGS = ['feeder', 'voltage', 'loading', 'loss', 'phase'] as const;
export type Colouring = (typeof COLOURINGS)[number];

/** Those that mean something on a case: loading needs a rating, and phase a circuit. */
export function colouringsFor(source: Case): Colouring[] {
  const lacks: Partial<Record<Colouring, boolean>> = {
    feeder: feedersOf(source).length < 2,
    loading: source.branches.every(
      ({ maxA, maxFromA, maxKva }) => (maxA ?? maxFromA ?? maxKva) === undefined,
    ),
    phase: !source.circuit,
  };
  return COLOURINGS.filter((colouring) => !lacks[colouring]);
}

export function bestColouring(source: Case): Colouring {
  return feedersOf(source).filter(({ standby }) => !standby).length > 1 ? 'feeder' : 'voltage';
}

export interface DrawingChoices {
  readonly colouring: Colouring;
  readonly layout: LayoutKind;
}

/** What the user has chosen, if anything. */
export const useDrawing = recordPart<Partial<DrawingChoices>>('drawing', {
  fresh: {},
  fields: { colouring: z.optional(z.enum(COLOURINGS)), layout: z.optional(z.enum(LAYOUT_KINDS)) },
  linked: true,
  follow: null,
});

/** A choice that the case does not allow, as after an edit, gives way to the best until it does again. */
export function choicesFor(source: Case, { colouring, layout }: Partial<DrawingChoices>): DrawingChoices {
  return {
    colouring: colouring && colouringsFor(source).includes(colouring) ? colouring : bestColouring(source),
    layout: layout && layoutsFor(source).includes(layout) ? layout : bestLayout(source),
  };
}

/** The choices in force for the open case. */
export function useDrawingChoices(source: Case): DrawingChoices {
  return choicesFor(source, useDrawing());
}
