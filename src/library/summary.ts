/** A run as one row of fixed columns, so that many runs make one table. */
import { unserved } from '../core/evaluation/limits/report';
import type { FlowResult, ScenarioSummary } from '../core/evaluation/limits/report';
import { writeCsv } from '../core/io/tables/csv';
import type { Case } from '../core/model/case';
import { InputError } from '../core/model/faults';
import { movesTo, withEnds } from '../core/model/state';
import { withAllSwitchable } from '../core/model/switchable';
import type { Status } from '../core/run/events';
import { rulesOf } from '../core/run/options';
import type { MethodName, ObjectiveName, SolveOptions } from '../core/run/options';
import { flow } from '../core/studies/flow';
import { flowOverSteps } from '../core/studies/year/flow';
import type { OverSteps } from '../core/studies/year/flow';
import { branchList } from '../words/branches';
import { describeFault, worded } from '../words/faults';
import type { Solution } from './solution';
import { requireSound } from './sound';
import { withCaseIds } from './spelling';

/** The gravest that holds. A state that is `ok` is radial, and keeps the limits as they are stated. */
export type TodayVerdict = 'ok' | 'outside-limits' | 'meshed' | 'no-power-flow' | 'cut-off';

/** A figure that does not exist is null. */
export interface RunSummary {
  readonly case: string;
  readonly status: Status | 'error';
  /** What the losses, the saving and the bound measure, and in which unit. */
  readonly objective: ObjectiveName | null;
  readonly unit: 'kW' | 'kWh' | null;
  readonly todayLoss: number | null;
  readonly bestLoss: number | null;
  readonly saving: number | null;
  readonly savingShare: number | null;
  readonly lowerBound: number | null;
  readonly gap: number | null;
  /** As `--open` takes it. */
  readonly open: string | null;
  /** The branches that differ from today's state. */
  readonly switchings: number | null;
  readonly devices: string | null;
  readonly todayState: TodayVerdict | null;
  readonly todayVminPu: number | null;
  readonly vminPu: number | null;
  readonly method: MethodName | null;
  readonly seconds: number | null;
  readonly reasonCode: string | null;
  readonly reason: string | null;
  readonly schemaVersion: 1;
}

/** In the order of the columns. A change of these, or of what one means, needs a new `schemaVersion`. */
const BLANK: RunSummary = {
  case: '',
  status: 'unknown',
  objective: null,
  unit: null,
  todayLoss: null,
  bestLoss: null,
  saving: null,
  savingShare: null,
  lowerBound: null,
  gap: null,
  open: null,
  switchings: null,
  devices: null,
  todayState: null,
  todayVminPu: null,
  vminPu: null,
  method: null,
  seconds: null,
  reasonCode: null,
  reason: null,
  schemaVersion: 1,
};

const KEYS = Object.keys(BLANK) as (keyof RunSummary)[];

/** The header of `summaryCsv`. */
export const SUMMARY_COLUMNS: readonly string[] = KEYS.map((key) =>
  key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
);

/** Two power flows of one state may differ by this share, which is no saving. */
const ROUNDING = 1e-9;

const MOST_FAULTS_TOLD = 3;

export type TodayFlow = FlowResult & Partial<OverSteps>;

/** Today's power flow on a run's terms, against the limits as they are stated. Throws InputError. */
export function todayFlow(source: Case, options: SolveOptions): TodayFlow {
  const { steps } = options;
  const terms = { ...rulesOf(options), limits: 'strict' } as const;
  return steps === undefined ? flow(source, terms) : flowOverSteps(source, { ...terms, steps });
}

function verdictOn(today: FlowResult): TodayVerdict {
  if (unserved(today).length > 0) return 'cut-off';
  if (today.scenarios.some(({ converged }) => !converged)) return 'no-power-flow';
  if (!today.radial) return 'meshed';
  return today.scenarios.some(({ violations }) => violations.length > 0) ? 'outside-limits' : 'ok';
}

const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);

/** Today's state by the run's objective. Its worst point in a budget set is not sought, and so is not known. */
function todayLossOf(today: TodayFlow, solution: Solution, { weights, budget }: SolveOptions): number | null {
  if (budget !== undefined || unserved(today).length > 0) return null;
  const { objective, references = [] } = solution;
  const losses = today.scenarios.map(({ lossKw }) => lossKw ?? NaN);
  if (objective === 'sum')
    return finite(
      today.span
        ? (today.energyKwh ?? NaN)
        : losses.reduce((sum, kw, s) => sum + (weights?.[s] ?? 1) * kw, 0),
    );
  const least = new Map(references.map(({ scenario, lossKw }) => [scenario, lossKw]));
  const offsets = today.scenarios.map(({ name }) => (objective === 'regret' ? (least.get(name) ?? NaN) : 0));
  return finite(losses.reduce((most, kw, s) => Math.max(most, kw - offsets[s]), -Infinity));
}

function lowestVoltageOf(scenarios: readonly ScenarioSummary[]): number | null {
  return finite(scenarios.reduce((lowest, { vMinPu }) => Math.min(lowest, vMinPu ?? NaN), Infinity));
}

function savingsOf(todayLoss: number | null, bestLoss: number | null): Partial<RunSummary> {
  if (todayLoss === null || bestLoss === null) return {};
  const saving = Math.abs(todayLoss - bestLoss) <= ROUNDING * Math.abs(todayLoss) ? 0 : todayLoss - bestLoss;
  return { saving, savingShare: todayLoss > 0 ? saving / todayLoss : null };
}

function answerFiguresOf(source: Case, solution: Solution): Partial<RunSummary> {
  const { open, openEnds, placements = [], scenarios, worstPoint } = solution;
  if (!open) return {};
  return {
    // Without the space, a spreadsheet would take "7,9" for a number.
    open: branchList(withEnds({ open, openEnds }), ', '),
    switchings: new Set(movesTo(source, { open, openEnds }).map(({ branch }) => branch)).size,
    devices: placements.map(({ kind, bus }) => `${kind} at ${bus}`).join(', ') || null,
    vminPu: lowestVoltageOf(worstPoint ? [...scenarios, worstPoint] : scenarios),
  };
}

/** `today` is null where there was no time for its power flow. */
export function summaryWith(
  source: Case,
  solution: Solution,
  options: SolveOptions,
  today: TodayFlow | null,
): RunSummary {
  const { status, objective, objectiveKw, lowerBoundKw, gap, method, seconds, reason } = solution;
  const todayLoss = today && todayLossOf(today, solution, options);
  const isEnergy = objective === 'sum' && (options.hours === true || options.steps !== undefined);
  return {
    ...BLANK,
    case: source.name,
    status,
    objective,
    unit: isEnergy ? 'kWh' : 'kW',
    todayLoss,
    bestLoss: objectiveKw,
    ...savingsOf(todayLoss, objectiveKw),
    lowerBound: lowerBoundKw,
    gap,
    ...answerFiguresOf(options.switchable === 'all' ? withAllSwitchable(source) : source, solution),
    todayState: today && verdictOn(today),
    todayVminPu: today && lowestVoltageOf(today.scenarios),
    method,
    seconds: Math.round(1000 * seconds) / 1000,
    reasonCode: reason?.code ?? null,
    reason: reason?.message ?? null,
  };
}

/** The row of `solve --csv`, for a solution and the options that it was found with. Throws InputError. */
export function summaryOf(source: Case, solution: Solution, options: SolveOptions = {}): RunSummary {
  return worded(() => {
    requireSound(source);
    return summaryWith(source, solution, options, todayFlow(source, withCaseIds(source, options)));
  });
}

/** The row of a run that never began. */
export function unsolvedSummary(
  name: string,
  status: 'error' | 'unknown',
  reasonCode: string,
  lines: readonly string[],
): RunSummary {
  const more = lines.length - MOST_FAULTS_TOLD;
  const reason = [...lines.slice(0, MOST_FAULTS_TOLD), ...(more > 0 ? [`… and ${more} more.`] : [])].join(
    ' ',
  );
  return { ...BLANK, case: name, status, reasonCode, reason };
}

/** The row of a case that could not be read or solved. */
export function errorSummary(name: string, error: unknown): RunSummary {
  return error instanceof InputError
    ? unsolvedSummary(name, 'error', error.faults[0].code, error.faults.map(describeFault))
    : unsolvedSummary(name, 'error', 'failed', [error instanceof Error ? error.message : String(error)]);
}

/** The header, and one physical line for each summary. No cell can run as a spreadsheet's formula. */
export function summaryCsv(summaries: readonly RunSummary[]): string {
  const onOneLine = (cell: string | number | null): string | number | null =>
    typeof cell === 'string' ? cell.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ') : cell;
  return writeCsv([SUMMARY_COLUMNS, ...summaries.map((row) => KEYS.map((key) => onOneLine(row[key])))]);
}
