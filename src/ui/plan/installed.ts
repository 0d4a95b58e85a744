import { useMemo } from 'react';
import type { Case } from '../../core/model/case';
import { withPlaced } from '../../core/edit/edit';
import { ruledFlow } from '../../state/rules';
import type { SwitchingSheet } from './sheet';
import type { Target } from './targets';

/** The case that a target's steps are checked on: with its devices in, if it has any. */
export function useInstalled(
  today: Case,
  { placements, outputs, scenarios, limits, lock }: Target,
): Pick<SwitchingSheet, 'source' | 'bare'> {
  return useMemo(() => {
    if (!placements?.length) return { source: today };
    return {
      source: withPlaced(today, { placements, outputs }),
      bare: { case: today, flow: ruledFlow(today, { scenarios, limits, lock }) },
    };
  }, [today, placements, outputs, scenarios, limits, lock]);
}
