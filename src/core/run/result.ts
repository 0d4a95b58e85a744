import type { Topology } from '../model/case';
import type { ScenarioSummary } from '../powerflow/report';
import type { Closest, Reason, RunEvent, RunnerUp, Status, TracePoint } from './events';
import type { MethodName } from './options';

export interface SolveResult {
  readonly schemaVersion: 1;
  readonly method: MethodName;
  readonly status: Status;
  readonly reason: Reason | null;
  /** Null where there is no answer. */
  readonly open: Topology | null;
  /** From the AC power flow, never from the master. */
  readonly objectiveKw: number | null;
  /** Null unless it is a true bound. */
  readonly lowerBoundKw: number | null;
  /** (objectiveKw − lowerBoundKw) / objectiveKw, where there are both. */
  readonly gap: number | null;
  readonly iterations: number;
  readonly seconds: number;
  readonly scenarios: readonly ScenarioSummary[];
  readonly trace: readonly TracePoint[];
  /** The number of radial topologies, from `enumerate`. */
  readonly topologies?: number;
  /** The best other feasible topologies that the run met; not always the best that there are. */
  readonly runnersUp: readonly RunnerUp[];
  /** Where there is no answer: the topology that breaks the limits least. */
  readonly closest: Closest | null;
  /** From `benders`: the nodes of its search tree, and the topologies that it had to exclude one by one. */
  readonly nodes?: number;
  readonly excluded?: number;
}

/** What a run amounts to before its first event. */
export function emptyResult(method: MethodName): SolveResult {
  return {
    schemaVersion: 1,
    method,
    status: 'unknown',
    reason: { code: 'stopped', buses: [], branches: [] },
    open: null,
    objectiveKw: null,
    lowerBoundKw: null,
    gap: null,
    iterations: 0,
    seconds: 0,
    scenarios: [],
    trace: [],
    runnersUp: [],
    closest: null,
  };
}

/**
 * Folds more events into a result. After any prefix of a run's events the result is a true account of that
 * run stopped there, which is how a terminated worker keeps its best answer. Nested runs' events are skipped.
 */
export function foldEvents(before: SolveResult, events: readonly RunEvent[]): SolveResult {
  const trace = [...before.trace];
  const result: { -readonly [Key in keyof SolveResult]: SolveResult[Key] } = { ...before, trace };
  for (const event of events) {
    result.seconds = event.seconds;
    if (event.parent !== null) continue;
    switch (event.type) {
      case 'started':
        result.method = event.method;
        break;
      case 'counted':
        result.topologies = event.topologies;
        break;
      case 'iteration':
        trace.push(event.point);
        result.iterations = event.point.iteration;
        if (event.point.lowerKind === 'proven') result.lowerBoundKw = event.point.lowerKw;
        break;
      case 'incumbent':
        Object.assign(result, event.best, { status: 'feasible', closest: null });
        break;
      case 'ranked':
        result.runnersUp = event.runnersUp;
        break;
      case 'closest':
        result.closest = event.closest;
        break;
      case 'searched':
        result.nodes = event.nodes;
        result.excluded = event.excluded;
        break;
      case 'finished':
        result.status = event.status;
        result.reason = event.reason;
        result.lowerBoundKw = event.lowerBoundKw;
        break;
    }
  }
  return { ...result, gap: gapOf(result) };
}

function gapOf({ objectiveKw, lowerBoundKw }: SolveResult): number | null {
  if (objectiveKw === null || lowerBoundKw === null) return null;
  return lowerBoundKw >= objectiveKw ? 0 : (objectiveKw - lowerBoundKw) / (Math.abs(objectiveKw) || 1);
}
