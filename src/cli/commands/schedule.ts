import { UNSCHEDULED } from '../../core/studies/schedule/schedule';
import { CADENCES } from '../../core/studies/schedule/types';
import type { ScheduleOptions } from '../../core/studies/schedule/types';
import { EXIT } from '../terminal/exit';
import type { CommandJob } from '../running/job';
import { SOLVE_OPTIONS } from '../terminal/options';
import type { OptionTable } from '../terminal/options';
import { print, printJson, warn } from '../terminal/output';
import { scheduleReport } from '../reports/schedule-report';
import { warnOfCrossedTies } from '../reports/warnings';
import * as values from '../terminal/values';

type ScheduleFlags = ScheduleOptions & { readonly currency?: string };

const { steps, scenarios, vMinPu, vMaxPu, limits, controls, switchable, lock, gap, timeLimitSeconds } =
  SOLVE_OPTIONS;

export const SCHEDULE_OPTIONS: OptionTable<ScheduleFlags> = {
  switchingKwh: {
    flag: '--switching-kwh',
    argument: 'kWh',
    help: 'what one switching costs, as energy',
    read: values.number,
  },
  switchingCost: {
    flag: '--switching-cost',
    argument: 'amount',
    help: 'what one switching costs, in money; needs --price',
    read: values.number,
  },
  price: { flag: '--price', argument: 'amount', help: 'the price of one MWh', read: values.number },
  currency: { flag: '--currency', argument: 'name', help: "the price's currency", read: (text) => text },
  every: {
    flag: '--every',
    argument: 'period',
    help: `how often the switches may move: ${CADENCES.join(', ')} (default: step)`,
    read: values.choice(CADENCES),
  },
  remoteOnly: { flag: '--remote-only', help: 'only remote-controlled switches may move', read: () => true },
  steps: { ...steps, help: 'all, or steps and ranges such as 1:168 (default: all)' },
  scenarios: { ...scenarios, help: 'names, patterns such as h*, or all: each is a step of one hour' },
  vMinPu,
  vMaxPu,
  limits,
  controls,
  switchable,
  lock,
  gap: { ...gap, help: gap.help.replace('its loss', 'its cost') },
  timeLimitSeconds: {
    ...timeLimitSeconds,
    help: 'search for a proof until then, and stop with the best schedule and bound so far',
  },
};

export const SCHEDULE_JOB: CommandJob<ScheduleFlags> = {
  async run(runner, source, { currency, ...options }, json) {
    const schedule = await runner.schedule(options);
    runner.endThread();
    if (json) printJson(schedule);
    else print(scheduleReport(source, schedule, options, currency));
    warnOfCrossedTies(source, schedule.periods);
    if (schedule.costKwh !== null) return EXIT.answer;
    warn(`No answer: the status is ${schedule.status}. ${json ? schedule.reason?.message : ''}`.trimEnd());
    return EXIT.noAnswer;
  },
  unread: (_, reason) => ({ ...UNSCHEDULED, reason }),
};
