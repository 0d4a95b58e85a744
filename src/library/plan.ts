/** A switching plan as the library and the command line offer it. */
import { unserved } from '../core/evaluation/limits/report';
import type { Case, Topology } from '../core/model/case';
import { applyPlacements } from '../core/model/devices';
import { refuse } from '../core/model/faults';
import { selectScenarios } from '../core/model/loading';
import { checkNumber } from '../core/model/option-checks';
import { splitEnd, withEnds } from '../core/model/state';
import type { OpenEnds } from '../core/model/state';
import { rulesOf } from '../core/run/options';
import type { SolveOptions } from '../core/run/options';
import { problemOf } from '../core/run/problem';
import { flow } from '../core/studies/flow';
import { endOf, planSwitching } from '../core/studies/plan/plan';
import type { NoPlan, Plan, PlanState } from '../core/studies/plan/plan';
import { checkPrices, ownYearHours, planSaving, YEAR_HOURS } from '../core/studies/plan/saving';
import type { Saving } from '../core/studies/plan/saving';
import { checkIndexOptions } from '../core/studies/outages/indices';
import { outageChangeSteps } from '../core/studies/outages/indices-change';
import { INDEX_FIELDS } from '../core/studies/outages/indices-types';
import type { IndexOptions, OutageChange } from '../core/studies/outages/indices-types';
import { describeNoPlan } from '../words/plan';
import { TARGET_OPTIONS } from './options';
import type { Solution } from './solution';

/** What the effect on faults may take unasked. */
export const FAULT_SECONDS = 2;

export interface PlanOptions extends SolveOptions, IndexOptions {
  /** How long the effect on N-1 and the indices may take, within the time limit. The default is 2; 0 leaves it unfinished. */
  readonly faultSeconds?: number;
  /** Plans for the state with exactly these branches open, in place of solving. */
  readonly open?: Topology;
  /** Hours a year for which the saving holds. The default is 8760, or the hours of the case's steps if they are a year. */
  readonly yearHours?: number;
  /** For one MWh. */
  readonly price?: number;
  readonly currency?: string;
}

export interface YearlySaving extends Omit<Saving, 'yearlyMoney'> {
  readonly hours: number;
  /** Null without a price. */
  readonly yearlyMoney: number | null;
  readonly price?: number;
  readonly currency?: string;
}

export interface Planned {
  readonly schemaVersion: 1;
  readonly open: Topology;
  readonly openEnds?: OpenEnds;
  /** Null if the target was given. */
  readonly solution: Solution | null;
  readonly plan: Plan;
  /** Null where today's state and the target cannot be compared, as when the target has a loop. */
  readonly saving: YearlySaving | null;
  /** What the change does to N-1 and the reliability indices. */
  readonly outages: OutageChange;
  readonly reason: null;
}

export interface Unplanned {
  readonly schemaVersion: 1;
  readonly open: Topology | null;
  readonly solution: Solution | null;
  readonly plan: null;
  readonly saving: null;
  /** Why the target cannot be reached, or why the search found none. */
  readonly reason: Partial<NoPlan | NonNullable<Solution['reason']>> & { readonly message: string };
}

export type PlanResult = Planned | Unplanned;

/** An option that steers the search, and so would be silently ignored beside a given target. */
export function idleOption(options: PlanOptions): string | undefined {
  const used: readonly string[] = [
    ...TARGET_OPTIONS,
    ...INDEX_FIELDS,
    'faultSeconds',
    'open',
    'yearHours',
    'price',
    'currency',
  ];
  if (!options.open) return undefined;
  return Object.entries(options).find(([key, value]) => value !== undefined && !used.includes(key))?.[0];
}

/** Throws before the search, so that a slip is not found only after it. */
export function checkPlanOptions(source: Case, options: PlanOptions): void {
  const idle = idleOption(options);
  if (idle) throw new RangeError(`${idle} is not an option of a plan for a given target.`);
  checkPrices(options);
  checkIndexOptions(options);
  checkNumber('faultSeconds', options.faultSeconds, 'not-negative');
  if (options.generators && options.steps !== undefined)
    refuse({ code: 'not-with-steps', place: { field: 'generators' } });
  if (options.open) problemOf(source, options);
}

/** The ids of the branches that the target opens, without their ends. */
export function targetIds(
  { branches }: Case,
  { open }: PlanOptions,
  solution: Solution | null,
): Topology | null {
  const ids = new Set(branches.map(({ id }) => id));
  return open?.map((item) => splitEnd(item, (id) => ids.has(id)).id) ?? solution?.open ?? null;
}

export function unplanned(
  open: Topology | null,
  solution: Solution | null,
  reason: Unplanned['reason'],
): Unplanned {
  return { schemaVersion: 1, open, solution, plan: null, saving: null, reason };
}

/** The plan for the given target, or else for a search's answer. `inHaste` leaves the profiles out of its saving. */
export function planFor(
  source: Case,
  all: PlanOptions,
  solution: Solution | null,
  inHaste: boolean = false,
): PlanResult {
  const { open: given, yearHours, price, currency, ...options } = all;
  const open = targetIds(source, all, solution);
  if (!open) return unplanned(null, solution, solution?.reason ?? { message: '' });
  const built = withDevices(source, solution, options);
  const target = given ?? withEnds({ ...solution, open });
  // Weights are the user's own account of the year, and a placed generator has no profile.
  const fromScenarios = inHaste || options.weights !== undefined || Boolean(options.generators);
  const plan = planSwitching(built, target, { ...options, withoutDevices: source, fromScenarios });
  if ('code' in plan) return unplanned(open, solution, { ...plan, message: describeNoPlan(plan) });
  const before = built === source ? plan.start : todayOf(source, options);
  const hours = yearHours ?? ownYearHours(plan) ?? YEAR_HOURS;
  const saving = planSaving(plan, before, { hours, price: price ?? 0 }, options.weights);
  const money = price === undefined ? { yearlyMoney: null } : { price, currency };
  return {
    schemaVersion: 1,
    open,
    openEnds: endOf(plan).openEnds,
    solution,
    plan,
    saving: saving && { ...saving, hours, ...money },
    outages: { status: 'unfinished' },
    reason: null,
  };
}

/** A plan with its effect on faults, if that is finished in its own time and in what is left of the limit since `startMs`. */
export function* withOutages(
  source: Case,
  options: PlanOptions,
  result: PlanResult,
  stopped?: () => boolean,
  startMs: number = performance.now(),
): Generator<void, PlanResult> {
  if (!result.plan) return result;
  const { faultSeconds = FAULT_SECONDS, timeLimitSeconds = Infinity } = options;
  const { switchingHours, failuresPerKm, failuresPerYear, repairH, customers } = options;
  const asked = {
    seconds: Math.min(faultSeconds, timeLimitSeconds - (performance.now() - startMs) / 1000),
    withoutDevices: source,
    ...rulesOf(options),
    switchingHours,
    failuresPerKm,
    failuresPerYear,
    repairH,
    customers,
  };
  const built = withDevices(source, result.solution, options);
  return { ...result, outages: yield* outageChangeSteps(built, withEnds(result), asked, { stopped }) };
}

/** The case with the devices that a run has placed. */
export function withDevices(source: Case, solution: Solution | null, options: SolveOptions): Case {
  if (!solution?.placements?.length) return source;
  const names = selectScenarios(source, options.scenarios);
  return applyPlacements(
    source,
    solution.placements,
    (name) => options.generatorOutput?.[names.indexOf(name)] ?? 1,
  );
}

/** A plan starts with its devices in, but the saving counts from before they were. */
function todayOf(
  source: Case,
  { scenarios, vMinPu, vMaxPu, switchable, lock, step }: SolveOptions,
): Pick<PlanState, 'scenarios' | 'unfed'> {
  const today = flow(source, { scenarios, vMinPu, vMaxPu, switchable, lock, step });
  return { scenarios: today.scenarios, unfed: unserved(today) };
}
