import type { Case, Topology } from '../core/model/case';
import { applyPlacements } from '../core/model/devices';
import { selectScenarios } from '../core/model/loading';
import { splitEnd, withEnds } from '../core/model/state';
import { endOf, planSwitching } from '../core/studies/plan/plan';
import { LEAP_YEAR_HOURS, savingOf, YEAR_HOURS } from '../core/studies/plan/saving';
import { unserved } from '../core/evaluation/limits/report';
import type { SolveOptions } from '../core/run/options';
import { checkNumber } from '../core/model/option-checks';
import { problemOf } from '../core/run/problem';
import type { Solution } from '../index';
import { describeNoPlan } from '../words/plan';
import { EXIT, UsageError } from './exit';
import { cutOff } from './job';
import type { CommandJob } from './job';
import { FLOW_OPTIONS, SOLVE_OPTIONS } from './options';
import type { OptionTable } from './options';
import { print, printJson, warn } from './output';
import { planReport } from './plan-report';
import { solveReport } from './report';
import { search } from './solve';
import { caseUnder } from './states';
import * as values from './values';

/** Far above the price of one MWh in any currency. */
const MOST_PRICE = 1e12;

export interface PlanOptions extends SolveOptions {
  readonly open?: Topology;
  readonly yearHours?: number;
  readonly price?: number;
  readonly currency?: string;
}

export const PLAN_OPTIONS: OptionTable<PlanOptions> = {
  open: { ...FLOW_OPTIONS.open, help: 'plan for the state with exactly these open, in place of solving' },
  ...SOLVE_OPTIONS,
  yearHours: {
    flag: '--year-hours',
    argument: 'hours',
    help: `hours a year for which the saving holds (default: ${YEAR_HOURS})`,
    read: (text, flag) => {
      const hours = values.number(text, flag);
      if (hours >= 0 && hours <= LEAP_YEAR_HOURS) return hours;
      throw new UsageError(`${flag}: ${text} is not from 0 to ${LEAP_YEAR_HOURS}, the hours in a leap year.`);
    },
  },
  price: {
    flag: '--price',
    argument: 'amount',
    help: 'the price of one MWh, for the yearly saving in money',
    read: (text, flag) => {
      const price = values.number(text, flag);
      checkNumber(flag, price, 'not-negative');
      if (price <= MOST_PRICE) return price;
      throw new UsageError(`${flag}: ${text} is beyond any price. It must be between 0 and ${MOST_PRICE}.`);
    },
  },
  currency: { flag: '--currency', argument: 'name', help: "the price's currency", read: (text) => text },
};

const FOR_ANY_TARGET = new Set([
  'scenarios',
  'vMinPu',
  'vMaxPu',
  'weights',
  'hours',
  'limits',
  'switchable',
  'timeLimitSeconds',
]);

/** Ordering the steps takes a second or two on most networks, and longer on the largest. */
const PLANNING_MS = 3000;

/** When the search must end, so as to leave time for ordering the steps. */
function searchDueMs(limitAtMs: number): number {
  const leftMs = limitAtMs - performance.now();
  return limitAtMs - (leftMs < Infinity ? Math.max(leftMs / 10, Math.min(leftMs / 2, PLANNING_MS)) : 0);
}

/** With a given target, an option of the search would be silently ignored. */
function checkGiven(source: Case, options: SolveOptions): void {
  const idle = Object.entries(SOLVE_OPTIONS).find(([key]) => key in options && !FOR_ANY_TARGET.has(key));
  if (idle) throw new UsageError(`${idle[1].flag} steers a search, and with --open there is none.`);
  problemOf(source, options);
}

function withDevices(source: Case, solution: Solution | null, options: SolveOptions): Case {
  if (!solution?.placements?.length) return source;
  const names = selectScenarios(source, options.scenarios);
  return applyPlacements(
    source,
    solution.placements,
    (name) => options.generatorOutput?.[names.indexOf(name)] ?? 1,
  );
}

function withoutEnds({ branches }: Case, items: Topology): Topology {
  const ids = new Set(branches.map(({ id }) => id));
  return items.map((item) => splitEnd(item, (id) => ids.has(id)).id);
}

function noPlan(open: Topology | null, solution: Solution | null, reason: object): object {
  return { schemaVersion: 1, open, solution, plan: null, saving: null, reason };
}

export const PLAN_JOB: CommandJob<PlanOptions> = {
  async run(runner, source, all, json) {
    const { clock } = runner;
    const { open: given, yearHours: hours = YEAR_HOURS, price, currency, ...options } = all;
    if (given) checkGiven(source, options);
    const dueMs = searchDueMs(clock.limitAtMs);
    const withToday = !json || Boolean(options.capacitors) || Boolean(options.generators);
    const { solution = null, today = null } = given
      ? {}
      : await search(runner, source, options, { dueMs, withToday });
    if (solution && !json) print(`${solveReport(source, solution, today, options)}\n`);
    const target = given ?? (solution?.open ? withEnds({ ...solution, open: solution.open }) : null);
    const open = given ? withoutEnds(caseUnder(source, options), given) : (solution?.open ?? null);
    const plan =
      target &&
      (await clock.within(() =>
        planSwitching(withDevices(source, solution, options), target, { ...options, withoutDevices: source }),
      ));
    if (!plan || 'code' in plan) {
      const unplanned = open ? cutOff(clock.stop, 'the steps were put in order') : solution?.reason;
      const reason = plan ? { ...plan, message: describeNoPlan(plan) } : { message: '', ...unplanned };
      if (json) printJson(noPlan(open, solution, reason));
      warn(`No plan. ${reason.message}`);
      if (!plan && solution?.open)
        warn('hint: --open plans for the state that was found, without a new search.');
      return EXIT.noAnswer;
    }
    const installs = Boolean(solution?.placements?.length);
    const before = installs ? today && { ...today, unfed: unserved(today) } : plan.start;
    const saving = before && savingOf(before, endOf(plan), { hours, price: price ?? 0 }, options.weights);
    if (json) {
      const money = price === undefined ? { yearlyMoney: null } : { price, currency };
      printJson({
        schemaVersion: 1,
        open,
        openEnds: endOf(plan).openEnds,
        solution,
        plan,
        saving: saving && { ...saving, hours, ...money },
        reason: null,
      });
    } else print(planReport(plan, saving, { hours, price, currency, weights: options.weights, installs }));
    return EXIT.answer;
  },
  unread: (_, reason) => noPlan(null, null, reason),
};
