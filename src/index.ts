/** The library: the core joined to HiGHS, with its codes put into words. */
import type { Case } from './core/model/case';
import type { SwitchState } from './core/model/state';
import { withState as caseWithState } from './core/model/with-state';
import { applyState as apply } from './core/io/apply';
import type { ApplyOptions } from './core/io/apply';
import { matpowerLossNotes } from './core/io/matpower/loss';
import { exportCase as write } from './core/io/export';
import type { Exported, ExportFormat } from './core/io/export';
import { needsLocated, writeGeoJson } from './core/io/geojson';
import { importCase as read } from './core/io/import';
import type { Imported, ImportOptions, InputFile } from './core/io/import';
import { switchingScript as script } from './core/io/opendss/write/script';
import { parseCase as parse } from './core/io/json';
import { withAllSwitchable } from './core/model/switchable';
import { flow as powerFlow } from './core/studies/flow';
import type { FlowResult } from './core/evaluation/limits/report';
import type { RunEvent } from './core/run/events';
import type { FlowOptions, SolveOptions } from './core/run/options';
import { solveSteps } from './core/studies/solve';
import { scheduleSteps } from './core/studies/schedule/schedule';
import type { ScheduleEvent, ScheduleOptions } from './core/studies/schedule/types';
import type { Goal } from './core/studies/compare/plan';
import type { OverSteps } from './core/studies/year/flow';
import { seriesOf } from './core/studies/year/series';
import type { StepSeries } from './core/studies/year/series';
import { prepareStudy } from './library/compare';
import type { CompareOptions, Study } from './library/compare';
import { nodeMachine } from './library/machine';
import { modelText } from './library/model';
import type { ModelOptions } from './library/model';
import type { Compatible, PlanConflict, SolveConflict } from './library/options';
import { checkPlanOptions, planFor, withOutages } from './library/plan';
import type { PlanOptions, PlanResult } from './library/plan';
import { everyStepInTime } from './library/every-step';
import { wordedSchedule } from './library/schedule';
import type { Schedule } from './library/schedule';
import type { Solution } from './library/solution';
import { solverAt } from './library/solver';
import { requireSound } from './library/sound';
import { stateWithCaseIds, withCaseIds } from './library/spelling';
import { prepareYearStudy } from './library/year';
import type { YearCompareOptions, YearStudy } from './library/year';
import { ThreadCrew } from './threads/crew';
import { breathe, drive } from './threads/drive';
import { reword, worded } from './words/faults';
import { describeReason } from './words/results';

export { EXPORT_FORMATS } from './core/io/export';
export type { Exported, ExportFormat, OutputFile } from './core/io/export';
export { LIMITS, previewImport, TABLE_FIELDS, textFile } from './core/io/import';
export type * from './core/io/common/import-types';
export { readProfiles } from './core/io/profiles/read';
export type { ReadProfiles } from './core/io/profiles/read';
export type { Profiles, ProfileShape } from './core/model/profiles';
export type { Note, NoteKind } from './core/model/notes';
export { serializeCase } from './core/io/json';
export { BRANCH_DEFAULTS, BUS_DEFAULTS, scenarioNames, todayOpen } from './core/model/case';
export type {
  Branch,
  Bus,
  BusPower,
  Case,
  LonLat,
  OpenEnd,
  Parting,
  Scenario,
  ScenarioChange,
  Topology,
} from './core/model/case';
export { CONTROL_MODES } from './core/model/circuit';
export type * from './core/model/circuit';
export type { LossParts, NodeFlow, PhaseCurrent, PhaseSummary } from './core/evaluation/limits/phase-report';
export type { ApplyOptions } from './core/io/apply';
export { withEnds } from './core/model/state';
export type { OpenEnds, SwitchMove, SwitchState } from './core/model/state';
export { withAllSwitchable } from './core/model/switchable';
export type { Switchable } from './core/model/switchable';
export { applyPlacements } from './core/model/devices';
export type { Placement } from './core/model/devices';
export { InputError } from './core/model/faults';
export type { Fault, Place } from './core/model/faults';
export type * from './core/evaluation/limits/report';
export type {
  BoundKind,
  Closest,
  NoChoice,
  PhaseSearch,
  TodayFigures,
  RunnerUp,
  Reference,
  EvaluatedState as Priced,
  Reason,
  ReasonCode,
  RunEvent,
  Status,
  TracePoint,
} from './core/run/events';
export type { WorstPoint } from './core/evaluation/limits/report';
export { METHOD_NAMES, OBJECTIVE_NAMES } from './core/run/options';
export type {
  BudgetCuts,
  FlowOptions,
  LimitRule,
  MethodName,
  ObjectiveName,
  SolveOptions,
} from './core/run/options';
export { correlatedScenarios } from './core/scenarios/correlated';
export type { CorrelatedDraws } from './core/scenarios/correlated';
export { DAY_SHAPES, dayShapes } from './core/scenarios/day';
export type { DayShape } from './core/scenarios/day';
export { profileScenarios } from './core/scenarios/profile';
export type { Follower } from './core/scenarios/profile';
export { randomScenarios } from './core/scenarios/random';
export type { RandomDraws } from './core/scenarios/random';
export { worstPointScenario } from './core/scenarios/worst';
export type { ComparedLosses, ComparedRow, Origin, Pin } from './core/studies/compare/compare';
export type { Conclusion } from './core/studies/compare/conclusion';
export type { Goal } from './core/studies/compare/plan';
export type { CompareOptions, Study } from './library/compare';
export * from './library/pins';
export type { Effect, NoPlan, Plan, PlanState, PlanStep } from './core/studies/plan/plan';
export type { CheckedStep, PlanHours } from './core/studies/plan/hours';
export type { YearGoal, YearOrigin, YearRow } from './core/studies/year/compare';
export type { OverSteps } from './core/studies/year/flow';
export type { StepColumns, StepSeries } from './core/studies/year/series';
export { totalsOf } from './core/studies/year/totals';
export type { BreachedStep, StepExtreme, StepTotals } from './core/studies/year/totals';
export type { YearCompareOptions, YearStudy } from './library/year';
export type { ModelOptions } from './library/model';
export type { Planned, PlanOptions, PlanResult, Unplanned, YearlySaving } from './library/plan';
export {
  describeHindrance,
  describeOutage,
  describeRestoration,
  describeRestoreStep,
  outage,
  restore,
} from './library/restore';
export type { RestoreControls, RestoreRequest } from './library/restore';
export type {
  Hindrance,
  OutageReport,
  Restoration,
  RestoreOptions,
  RestoreResult,
  RestoreStep,
  ScenarioViolation,
  StateCheck,
} from './core/studies/outages/types';
export * from './library/course';
export * from './library/reliability-exports';
export * from './library/search-tree';
export type { Schedule } from './library/schedule';
export { CADENCES } from './core/studies/schedule/types';
export type {
  Cadence,
  Operation,
  ScheduleEvent,
  ScheduleOptions,
  SchedulePeriod,
  ScheduleReason,
} from './core/studies/schedule/types';
export type { Solution } from './library/solution';
export { errorSummary, SUMMARY_COLUMNS, summaryCsv, summaryOf } from './library/summary';
export type { RunSummary, TodayVerdict } from './library/summary';
export { feederFlows, feedersOf } from './library/feeders';
export type { FeederBalance, FeederFigures, FeederFlow, LoadTransfer } from './core/studies/feeders';
export type { Feeder } from './core/topology/feeders';
export { describeCrossedTies } from './words/crossed-ties';
export { describeFault } from './words/faults';
export { describeNote } from './words/import';
export { describeMove, describeViolation } from './words/results';

export interface SolveControls {
  readonly onEvent?: (event: RunEvent) => void;
  /** Aborting ends the run with the best answer so far. */
  readonly signal?: AbortSignal;
  /** In a browser: the address of HiGHS's WebAssembly file. */
  readonly wasmUrl?: string;
}

/** A run of a study that has ended, the `done`th of `total`. */
export interface FinishedRun {
  readonly goal: Goal;
  readonly solution: Solution;
  readonly done: number;
  readonly total: number;
}

export interface CompareControls extends SolveControls {
  readonly onRun?: (run: FinishedRun) => void;
}

export interface ScheduleControls extends Omit<SolveControls, 'onEvent'> {
  readonly onEvent?: (event: ScheduleEvent) => void;
}

/** Reads a case in Openpoint's JSON format. Throws InputError. */
export function parseCase(text: string, file?: string): Case {
  return worded(() => parse(text, file));
}

/** Reads a case from files in any format, with a report of how. Rejects with InputError. */
export function importCase(files: readonly InputFile[], options: ImportOptions = {}): Promise<Imported> {
  return read(files, options).catch(reword);
}

/** A case as the files of a format, with notes of what that cannot hold. Rejects with InputError. */
export async function exportCase(source: Case, format: ExportFormat): Promise<Exported> {
  worded(() => requireSound(source));
  const { files, notes } = await write(source, format).catch(reword);
  return {
    files,
    notes: format === 'matpower' ? [...matpowerLossNotes(source, powerFlow), ...notes] : notes,
  };
}

/**
 * The whole problem as a mixed-integer second-order cone model, in the text of an LP file. Throws InputError, or
 * RangeError for reactive dispatch, which the model cannot hold.
 */
export function exportModel(source: Case, options: ModelOptions = {}): string {
  return worded(() => {
    requireSound(source);
    return modelText(source, options);
  });
}

/** A copy of a pandapower, MATPOWER or Openpoint file with a switch state put into it. Throws InputError. */
export function applyState(original: InputFile, state: SwitchState, options: ApplyOptions = {}): Exported {
  return worded(() => apply(original, state, options));
}

/** For a case with phases: the commands that put OpenDSS in a switch state, to run after its master. Throws InputError. */
export function switchingScript(source: Case, state: SwitchState): Exported {
  return worded(() => {
    requireSound(source);
    return script(source, stateWithCaseIds(source, state));
  });
}

/** The case with a switch state as today's. Throws InputError. */
export function withState(source: Case, state: SwitchState): Case {
  return worded(() => caseWithState(source, stateWithCaseIds(source, state)));
}

/** The power flow of one switch state, radial or meshed. Throws InputError. */
export function flow(source: Case, options: FlowOptions = {}): FlowResult & Partial<OverSteps> {
  return worded(() => {
    requireSound(source);
    return powerFlow(source, withCaseIds(source, options));
  });
}

/** One switch state's loss, voltages, loading and worst breach at each of `steps`, or at all, in columns. Throws InputError. */
export function flowSeries(source: Case, options: FlowOptions = {}): StepSeries {
  return worded(() => {
    requireSound(source);
    return seriesOf(source, withCaseIds(source, options));
  });
}

/** The buses and branches as GeoJSON, with the power flow of one switch state in one scenario. Throws InputError. */
export function exportGeoJson(source: Case, options: FlowOptions = {}): Exported {
  return worded(() => {
    requireSound(source);
    needsLocated(source);
    const result = powerFlow(source, withCaseIds(source, options));
    return writeGeoJson(options.switchable === 'all' ? withAllSwitchable(source) : source, result);
  });
}

/** Finds the best radial state. Rejects with InputError. */
export function solve<const Given extends SolveOptions = SolveOptions>(
  source: Case,
  options?: Compatible<SolveOptions, Given, SolveConflict<Given>>,
  controls: SolveControls = {},
): Promise<Solution> {
  return search(source, options ?? {}, controls);
}

async function search(
  source: Case,
  given: SolveOptions,
  { onEvent, signal, wasmUrl }: SolveControls,
): Promise<Solution> {
  worded(() => requireSound(source));
  const options = withCaseIds(source, given);
  const startMs = performance.now();
  const machine = nodeMachine();
  const crew = machine && new ThreadCrew(machine, source, options);
  const steps = solveSteps(source, options, {
    crew,
    solver: await solverAt(wasmUrl),
    emit: (event) => onEvent?.(event),
    stopped: () => signal?.aborted === true,
  });
  const found = await drive(() => worded(() => steps.next()), crew);
  const pricing = everyStepInTime(source, options, found, { startMs, signal });
  const result = await drive(() => worded(() => pricing.next()));
  const { reason } = result;
  return { ...result, reason: reason && { ...reason, message: describeReason(reason, options) } };
}

/**
 * The switching steps from today's state to the best one, or to `open`. The time limit and the signal end only the
 * search, and its best answer so far is then planned for. Rejects with InputError.
 */
export async function plan<const Given extends PlanOptions = PlanOptions>(
  source: Case,
  given?: Compatible<PlanOptions, Given, PlanConflict<Given>>,
  controls: SolveControls = {},
): Promise<PlanResult> {
  worded(() => requireSound(source));
  const startMs = performance.now();
  const options = withCaseIds<PlanOptions>(source, given ?? {});
  worded(() => checkPlanOptions(source, options));
  const solution = options.open ? null : await search(source, options, controls);
  const planned = worded(() => planFor(source, options, solution));
  const steps = withOutages(source, options, planned, () => controls.signal?.aborted === true, startMs);
  return drive(() => steps.next());
}

/**
 * The standard study: today's state, each scenario's optimum and each robust one, priced in every scenario.
 * Aborting gives the table of the runs made so far, and the conclusion `unfinished`. Rejects with InputError.
 */
export async function compare(
  source: Case,
  options: CompareOptions = {},
  { onRun, ...controls }: CompareControls = {},
): Promise<Study> {
  const { runs, finish } = worded(() => {
    requireSound(source);
    const pins = options.pins?.map((pin) => withCaseIds(source, pin));
    return prepareStudy(source, { ...withCaseIds(source, options), pins });
  });
  const solutions: Solution[] = [];
  for (const { goal, options: own } of runs) {
    if (controls.signal?.aborted) break;
    const solution = await solve(source, own, controls);
    solutions.push(solution);
    onRun?.({ goal, solution, done: solutions.length, total: runs.length });
    await breathe();
  }
  return finish(solutions);
}

/**
 * The best topology over a case's steps, beside those best for the peak, the sunniest step and the mean, each priced at
 * every step. Aborting gives the rows of the runs made so far. Rejects with InputError.
 */
export async function compareYear(
  source: Case,
  options: YearCompareOptions = {},
  controls: SolveControls = {},
): Promise<YearStudy> {
  const { runs, finish } = worded(() => {
    requireSound(source);
    const pins = options.pins?.map((pin) => withCaseIds(source, pin));
    return prepareYearStudy(source, { ...withCaseIds(source, options), pins });
  });
  const solutions: Solution[] = [];
  for (const run of runs) {
    if (controls.signal?.aborted) break;
    solutions.push(await search(run.case, run.options, controls));
    await breathe();
  }
  return worded(() => finish(solutions));
}

/**
 * The state for each step that makes the energy lost, plus the cost of the switchings, least. Aborting ends it with
 * the best schedule so far. Rejects with InputError.
 */
export async function schedule(
  source: Case,
  options: ScheduleOptions,
  { onEvent, signal, wasmUrl }: ScheduleControls = {},
): Promise<Schedule> {
  worded(() => requireSound(source));
  const steps = scheduleSteps(source, withCaseIds(source, options), {
    solver: await solverAt(wasmUrl),
    emit: (event) => onEvent?.(event),
    stopped: () => signal?.aborted === true,
  });
  return wordedSchedule(await drive(() => worded(() => steps.next())));
}
