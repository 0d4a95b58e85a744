import * as z from 'zod/mini';
import { recordPart } from '../../state/record/part';
import type { CaseRun } from '../../state/runs';

export type Across = 'iteration' | 'round' | 'seconds';

export const REACHES = { all: null, near: 0.1, close: 0.02 };

interface RunOverlay {
  readonly across: Across;
  /** Null until the user chooses. */
  readonly log: boolean | null;
  readonly range: keyof typeof REACHES;
  readonly hidden: readonly number[];
}

export const useOverlay = recordPart<RunOverlay>('overlay', {
  fresh: { across: 'iteration', log: null, range: 'near', hidden: [] },
  fields: {
    across: z.enum(['iteration', 'round', 'seconds']),
    log: z.nullable(z.boolean()),
    range: z.enum(['all', 'near', 'close']),
    hidden: z.array(z.int()),
  },
  follow: null,
});

/** Only Benders over a budget set has rounds. */
export function axesOf(runs: readonly CaseRun[]): Across[] {
  const rounds = runs.every(({ options }) => options.budgetCuts !== undefined);
  return rounds ? ['iteration', 'round', 'seconds'] : ['iteration', 'seconds'];
}

export function useAcross(runs: readonly CaseRun[]): Across {
  const across = useOverlay((overlay) => overlay.across);
  return axesOf(runs).includes(across) ? across : 'iteration';
}
