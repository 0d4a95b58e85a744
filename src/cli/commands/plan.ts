import { LEAP_YEAR_HOURS, MOST_PRICE, YEAR_HOURS } from '../../core/studies/plan/saving';
import { checkNumber } from '../../core/model/option-checks';
import { toEnd } from '../../core/run/steps';
import {
  checkPlanOptions,
  FAULT_SECONDS,
  idleOption,
  planFor,
  targetIds,
  unplanned,
  withOutages,
} from '../../library/plan';
import type { PlanOptions, PlanResult } from '../../library/plan';
import { describeOutageChange } from '../../words/reliability';
import { GRACE_MS } from '../running/clock';
import { EXIT, UsageError } from '../terminal/exit';
import { cutOff } from '../running/job';
import type { CommandJob } from '../running/job';
import { FLOW_OPTIONS, SOLVE_OPTIONS } from '../terminal/options';
import type { OptionTable } from '../terminal/options';
import { print, printJson, warn } from '../terminal/output';
import { planReport } from '../reports/plan-report';
import { INDEX_OPTIONS } from './reliability';
import { warnOfCrossedTies } from '../reports/warnings';
import { search, searchReport } from './solve';
import * as values from '../terminal/values';

export const PLAN_OPTIONS: OptionTable<PlanOptions> = {
  open: { ...FLOW_OPTIONS.open, help: 'plan for the state with exactly these open, in place of solving' },
  ...SOLVE_OPTIONS,
  yearHours: {
    flag: '--year-hours',
    argument: 'hours',
    help: `hours a year for which the saving holds (default: ${YEAR_HOURS}, or those of the case's own year)`,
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
  faultSeconds: {
    flag: '--fault-seconds',
    argument: 'seconds',
    help: `how long the effect on N-1 and the reliability indices may take (default: ${FAULT_SECONDS})`,
    read: values.number,
  },
  ...INDEX_OPTIONS,
};

/** Ordering the steps takes a second or two on most networks, and longer on the largest. */
const PLANNING_MS = 3000;

/** When the search must end, so as to leave time for ordering the steps. */
function searchDueMs(limitAtMs: number): number {
  const leftMs = limitAtMs - performance.now();
  return limitAtMs - (leftMs < Infinity ? Math.max(leftMs / 10, Math.min(leftMs / 2, PLANNING_MS)) : 0);
}

export const PLAN_JOB: CommandJob<PlanOptions> = {
  async run(runner, source, options, json) {
    const { clock } = runner;
    const idle = Object.entries(SOLVE_OPTIONS).find(([key]) => key === idleOption(options));
    if (idle) throw new UsageError(`${idle[1].flag} steers a search, and with --open there is none.`);
    checkPlanOptions(source, options);
    const dueMs = searchDueMs(clock.limitAtMs);
    const searched = options.open ? null : await search(runner, source, options, { dueMs, withToday: !json });
    const solution = searched?.solution ?? null;
    if (searched && !json) print(`${searchReport(source, options, searched)}\n`);
    // A time limit that leaves no time for a year's power flows costs only the saving's sum, and not the plan.
    const mayHurry = source.profiles && options.steps === undefined && clock.limitAtMs < Infinity;
    const hasty = mayHurry ? await clock.within(() => planFor(source, options, solution, true)) : null;
    const ordered = (await clock.within(() => planFor(source, options, solution))) ?? hasty;
    const result =
      ordered ??
      unplanned(
        targetIds(source, options, solution),
        solution,
        cutOff(clock.stop, 'the steps were put in order'),
      );
    warnOfCrossedTies(source, [result]);
    const withFaults = async (): Promise<PlanResult> => {
      const timeLimitSeconds = (clock.dueMs - performance.now()) / 1000;
      if (!result.plan || timeLimitSeconds <= 0) return result;
      const steps = withOutages(source, { ...options, timeLimitSeconds }, result);
      return (await clock.within(() => toEnd(steps), GRACE_MS.search)) ?? result;
    };
    if (json) printJson(await withFaults());
    if (!result.plan) {
      warn(`No plan. ${result.reason.message}`);
      if (!ordered && solution?.open)
        warn('hint: --open plans for the state that was found, without a new search.');
      return EXIT.noAnswer;
    }
    if (json) return EXIT.answer;
    const { price, currency, weights } = options;
    const hours = result.saving?.hours ?? YEAR_HOURS;
    const saving = result.saving && { ...result.saving, yearlyMoney: result.saving.yearlyMoney ?? 0 };
    const installs = Boolean(solution?.placements?.length);
    print(planReport(result.plan, saving, { hours, price, currency, weights, installs }));
    // The plan is printed first, so that nobody waits for it.
    const whole = await withFaults();
    if (whole.plan) print(['', ...describeOutageChange(whole.outages)].join('\n'));
    return EXIT.answer;
  },
  unread: (_, reason) => unplanned(null, null, reason),
};
