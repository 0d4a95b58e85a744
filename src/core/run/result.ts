import type { StepSpan } from '../evaluation/steps/digest';
import type { Topology } from '../model/case';
import type { Placement } from '../model/devices';
import type { OpenEnds, SwitchMove } from '../model/state';
import type { MovedLimit, ScenarioSummary } from '../evaluation/limits/report';
import type {
  Closest,
  NoChoice,
  PhaseSearch,
  TodayFigures,
  Reason,
  Reference,
  RunEvent,
  RunnerUp,
  Status,
  TracePoint,
} from './events';
import type { WorstPoint } from '../evaluation/limits/report';
import type { MethodName, ObjectiveName } from './options';

export interface SolveResult {
  readonly schemaVersion: 1;
  readonly method: MethodName;
  readonly objective: ObjectiveName;
  readonly status: Status;
  readonly reason: Reason | null;
  /** Null where there is no answer. */
  readonly open: Topology | null;
  /** Where the answer parts its open branches that have a switch at each end. */
  readonly openEnds?: OpenEnds;
  /** The switches to move from today's state to the answer. */
  readonly moves?: readonly SwitchMove[];
  /** With `no-worse`: the limits that were moved to today's values. */
  readonly movedLimits?: readonly MovedLimit[];
  /** Where there is no answer: today's figures. */
  readonly today?: TodayFigures;
  /** Present where nothing can move. */
  readonly noChoice?: NoChoice;
  /** From the AC power flow, never from the master. */
  readonly objectiveKw: number | null;
  /** Null unless it is a true bound. */
  readonly lowerBoundKw: number | null;
  /** (objectiveKw − lowerBoundKw) / objectiveKw; for `regret`, with the references' own gaps, over the largest of them. */
  readonly gap: number | null;
  readonly iterations: number;
  readonly seconds: number;
  readonly scenarios: readonly ScenarioSummary[];
  readonly trace: readonly TracePoint[];
  /** The number of radial topologies, from `enumerate`. */
  readonly topologies?: number;
  /** With `hours`, where the objective is in kWh: the same in MWh, or null where there is no answer. */
  readonly energyMwh?: number | null;
  /** With `steps`. The energy is the answer's, by any objective; only `sum` bounds it. */
  readonly span?: StepSpan;
  readonly energyKwh?: number | null;
  readonly lowerBoundKwh?: number | null;
  /** Where the run may place devices. */
  readonly placements?: readonly Placement[];
  readonly references?: readonly Reference[];
  /** For `regret` over steps, where `references` may hold only some: a true upper bound on the answer's regret. */
  readonly regretAtMostKw?: number;
  /** With a budget: the answer's worst point, and how many worst points or dual cuts the master was given. */
  readonly worstPoint?: WorstPoint;
  readonly rounds?: number;
  /** The best other feasible topologies that the run met; not always the best that there are. */
  readonly runnersUp: readonly RunnerUp[];
  /** With `best` or `within`: the list, least first. Nothing is missing from it only if the status is `optimal`. */
  readonly best?: readonly RunnerUp[];
  /** Where there is no answer: the topology that breaks the limits least. */
  readonly closest: Closest | null;
  /** From `benders`: the nodes of its search tree, and the topologies that it had to exclude one by one. */
  readonly nodes?: number;
  readonly excluded?: number;
  /** For a case with phases: what was searched. */
  readonly phaseSearch?: PhaseSearch;
  /** For a case with controls that were not `on`: the answer with them settled anew. */
  readonly settled?: readonly ScenarioSummary[];
}

/** What a run amounts to before its first event. */
export function emptyResult(method: MethodName): SolveResult {
  return {
    schemaVersion: 1,
    method,
    objective: 'sum',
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
        result.objective = event.objective;
        if (event.hours) result.energyMwh = null;
        if (event.span) Object.assign(result, { span: event.span, energyKwh: null });
        if (event.movedLimits) result.movedLimits = event.movedLimits;
        break;
      case 'moved':
        result.movedLimits = event.movedLimits;
        break;
      case 'today':
        result.today = event.today;
        break;
      case 'no-choice':
        result.noChoice = event.noChoice;
        break;
      case 'reference':
        Object.assign(result, withReference(result, event.reference));
        // The others' regrets were measured from the reference before.
        if (result.best?.length) result.best = [{ ...result.best[0], objectiveKw: result.objectiveKw ?? 0 }];
        break;
      case 'counted':
        result.topologies = event.topologies;
        break;
      case 'iteration':
        trace.push(event.point);
        result.iterations = event.point.iteration;
        if (event.point.round !== undefined) result.rounds = event.point.round;
        if (event.point.lowerKind === 'proven') result.lowerBoundKw = event.point.lowerKw;
        break;
      case 'incumbent':
        delete result.today;
        delete result.openEnds;
        Object.assign(result, event.best, { status: 'feasible', closest: null });
        if (result.energyMwh !== undefined) result.energyMwh = event.best.objectiveKw / 1000;
        break;
      case 'ranked':
        result.runnersUp = event.runnersUp;
        break;
      case 'listed':
        result.best = event.states;
        break;
      case 'closest':
        result.closest = event.closest;
        break;
      case 'searched':
        result.nodes = event.nodes;
        result.excluded = event.excluded;
        break;
      case 'phase-search':
        result.phaseSearch = event.search;
        break;
      case 'settled':
        result.settled = event.scenarios;
        break;
      case 'finished':
        result.status = event.status;
        result.reason = event.reason;
        result.lowerBoundKw = event.lowerBoundKw;
        break;
    }
  }
  if (result.span) result.lowerBoundKwh = result.objective === 'sum' ? result.lowerBoundKw : null;
  return { ...result, gap: gapOf(result) };
}

/** References only fall, so the regret of the answer so far can only rise. */
function withReference(
  { references = [], scenarios, objectiveKw }: SolveResult,
  reference: Reference,
): Pick<SolveResult, 'references' | 'objectiveKw'> {
  const place = references.findIndex(({ scenario }) => scenario === reference.scenario);
  const regretKw = (scenarios[place]?.lossKw ?? -Infinity) - reference.lossKw;
  return {
    references: place < 0 ? [...references, reference] : references.with(place, reference),
    objectiveKw: objectiveKw === null ? null : Math.max(objectiveKw, regretKw),
  };
}

/** What a gap or a list's share is a share of: the objective, or for `regret` the largest reference. */
export function scaleKwOf(objectiveKw: number, references: readonly Reference[] | undefined): number {
  return references?.reduce((largest, { lossKw }) => Math.max(largest, lossKw), 0) ?? Math.abs(objectiveKw);
}

function gapOf({ objectiveKw, lowerBoundKw, references, regretAtMostKw }: SolveResult): number | null {
  if (objectiveKw === null || lowerBoundKw === null) return null;
  const scaleKw = scaleKwOf(objectiveKw, references);
  // A regret is measured from references that may themselves be too high, by up to their own gaps.
  const slackKw = (references ?? []).reduce(
    (most, each) => Math.max(most, each.lossKw - (each.lowerBoundKw ?? 0)),
    0,
  );
  return Math.max(0, (regretAtMostKw ?? objectiveKw + slackKw) - lowerBoundKw) / (scaleKw || 1);
}
