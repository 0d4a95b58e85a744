import { useMemo } from 'react';
import type { Case } from '../../core/model/case';
import { withEnds } from '../../core/model/state';
import type { OutageChange } from '../../core/studies/outages/indices-types';
import { endOf } from '../../core/studies/plan/plan';
import type { Plan } from '../../core/studies/plan/plan';
import { useOutages } from '../../state/outages';
import { useOutageChange } from '../../state/plan-outages';
import type { Target } from './targets';

/** After this the line says that it was not finished. The Faults view has no such limit. */
const SECONDS = 30;

/** It starts once there is a plan, and takes its defaults from the Faults view. */
export function usePlanOutages(
  source: Case,
  withoutDevices: Case | undefined,
  { scenarios, limits, lock, controls, step }: Target,
  plan: Plan | null,
): OutageChange | null {
  const indexing = useOutages((work) => work.indexing);
  const job = useMemo(() => {
    if (!plan) return null;
    const options = {
      ...indexing,
      scenarios,
      limits,
      lock,
      controls,
      step,
      withoutDevices,
      seconds: SECONDS,
    };
    return { case: source, open: withEnds(endOf(plan)), options };
  }, [source, withoutDevices, scenarios, limits, lock, controls, step, indexing, plan]);
  return useOutageChange(job);
}
