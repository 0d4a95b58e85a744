/** The runs of the page that reproduces the dissertation. They are made on the bundled cases as they came. */
import { create } from 'zustand';
import type { Case } from '../core/model/case';
import { isPending } from '../core/run/attempt';
import type { RunFailure } from '../core/run/attempt';
import { planDissertation } from '../core/studies/dissertation/plan';
import { DISSERTATION_CASES } from '../core/studies/dissertation/published';
import type { DissertationCase } from '../core/studies/dissertation/published';
import { failureOf } from '../worker/failure';
import { startQueue } from '../worker/queue';
import type { QueuedRun, RunQueue } from '../worker/queue';
import { bundledCase } from './lecture';

/** The slow runs start and stop apart from the rest. */
export type RunGroup = 'quick' | 'slow';

interface DissertationState {
  readonly cases: Readonly<Record<DissertationCase, Case>> | null;
  /** By each run's key. */
  readonly runs: ReadonlyMap<string, QueuedRun>;
  /** The cases could not be fetched. */
  readonly failure: RunFailure | null;
}

export const useDissertation = create<DissertationState>(() => ({
  cases: null,
  runs: new Map(),
  failure: null,
}));

const queues = new Map<RunGroup, RunQueue>();

export function plannedIn(group: RunGroup): ReturnType<typeof planDissertation> {
  return planDissertation().filter(({ slow }) => slow === (group === 'slow'));
}

/** Null unless the group is running. */
export function groupProgress(
  { runs }: DissertationState,
  group: RunGroup,
): { done: number; all: number } | null {
  const own = plannedIn(group).flatMap(({ key }) => runs.get(key) ?? []);
  const left = own.filter(isPending).length;
  return left > 0 ? { done: own.length - left, all: own.length } : null;
}

export async function startDissertation(group: RunGroup): Promise<void> {
  try {
    const [feeder16, feeder33, feeder69] = await Promise.all(DISSERTATION_CASES.map(bundledCase));
    const cases = useDissertation.getState().cases ?? { feeder16, feeder33, feeder69 };
    const planned = plannedIn(group);
    queues.get(group)?.abandon();
    useDissertation.setState({ cases, failure: null });
    const onChange = (own: readonly QueuedRun[]): void =>
      useDissertation.setState(({ runs }) => ({
        runs: new Map([...runs, ...own.map((run, k) => [planned[k].key, run] as const)]),
      }));
    const jobs = planned.map(({ options }) => options);
    queues.set(
      group,
      startQueue((k) => cases[planned[k].case], jobs, onChange, { withTraces: true }),
    );
  } catch (error) {
    useDissertation.setState({ failure: failureOf(error) });
  }
}

export function stopDissertation(group: RunGroup): void {
  queues.get(group)?.stop();
}
