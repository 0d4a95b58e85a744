import { faultsTable } from '../../core/studies/outages/all-table';
import type { Restoration } from '../../core/studies/outages/types';
import type { RestoreRequest } from '../../library/restore';
import { describeRestoration } from '../../words/restore';
import { EXIT, UsageError } from '../terminal/exit';
import { cutOff } from '../running/job';
import type { CommandJob } from '../running/job';
import { FLOW_OPTIONS, SOLVE_OPTIONS } from '../terminal/options';
import type { OptionTable } from '../terminal/options';
import { print, warn, writeOut } from '../terminal/output';
import { RestoreRecord } from '../running/restore-record';
import { allFaultsReport, faultReport } from '../reports/restore-report';
import { warnOfCrossedTies } from '../reports/warnings';
import { checkCsvFlag, csvOption, saveCsv, SERIES_OPTIONS, STDOUT_PATH } from '../files/csv-output';
import * as values from '../terminal/values';

interface RestoreFlags extends Partial<RestoreRequest> {
  readonly csv?: string;
  readonly force?: boolean;
  /** Only to be refused by name. */
  readonly steps?: string;
}

const { scenarios, step, vMinPu, vMaxPu, limits, controls, switchable, lock } = SOLVE_OPTIONS;

export const RESTORE_OPTIONS: OptionTable<RestoreFlags> = {
  fault: {
    flag: '--fault',
    argument: 'ids',
    help: 'the branch that fails; several, or all closed ones, fail one at a time',
    read: (text, flag) => (text.trim() === 'all' ? 'all' : values.list(text, flag)),
  },
  open: {
    ...FLOW_OPTIONS.open,
    help: "the branches that are open before the fault (default: today's state)",
  },
  maxSwitchings: {
    ...SOLVE_OPTIONS.maxSwitchings,
    help: 'at most this many in each restoration, besides the isolation',
  },
  scenarios,
  step,
  steps: { ...SOLVE_OPTIONS.steps, help: 'not for restorations: name one --step', read: (text) => text },
  vMinPu,
  vMaxPu,
  emergencyVMinPu: {
    flag: '--emergency-vmin',
    argument: 'pu',
    help: 'until the repair, voltages may fall this low',
    read: values.number,
  },
  emergencyVMaxPu: {
    flag: '--emergency-vmax',
    argument: 'pu',
    help: 'until the repair, voltages may rise this high',
    read: values.number,
  },
  emergencyRating: {
    flag: '--emergency-rating',
    argument: 'factor',
    help: 'until the repair, branches may carry their ratings times this, such as 1.2',
    read: values.number,
  },
  limits,
  controls,
  switchable,
  lock: { ...lock, help: 'these switches are not operated, even to isolate' },
  timeLimitSeconds: {
    ...SOLVE_OPTIONS.timeLimitSeconds,
    help: 'the searches share this time, and each gives its best restoration and bound so far',
  },
  threads: SOLVE_OPTIONS.threads,
  brief: { flag: '--brief', help: 'leave out the steps', read: () => true },
  csv: csvOption('a row for each fault'),
  force: SERIES_OPTIONS.force,
};

/** A line for each fault, since those of a large network are more than one string can hold. */
function printFaults(head: object, faults: readonly Restoration[]): void {
  writeOut(`${JSON.stringify(head).slice(0, -1)},"faults":[`);
  for (const [k, fault] of faults.entries()) writeOut(`${k > 0 ? ',' : ''}\n${JSON.stringify(fault)}`);
  writeOut('\n]}\n');
}

export const RESTORE_JOB: CommandJob<RestoreFlags> = {
  check({ fault, csv, force }, paths, json) {
    if (fault === undefined) throw new UsageError('Say which branch fails: --fault ID, or --fault all.');
    checkCsvFlag({ csv, force }, paths, json);
  },
  async run(runner, source, { csv, force: _, fault = 'all', ...options }, json) {
    const isOne = fault !== 'all' && fault.length === 1;
    const record = new RestoreRecord();
    await runner.restore({ ...options, fault, brief: options.brief ?? !(json || isOne) }, record);
    runner.endThread();
    const { start, asked } = record;
    const faults = record.inOrderOf(source);
    const reason =
      faults.length < asked || !start ? cutOff('stopped', 'every fault was restored') : undefined;
    const shown = { ...options, limits: options.limits ?? (source.circuit ? 'no-worse' : 'strict') };
    if (json) printFaults({ schemaVersion: 1, start, asked, reason }, faults);
    else if (faults.length > 0 && csv !== STDOUT_PATH)
      print(isOne ? faultReport(faults[0], shown) : allFaultsReport(faults, asked, shown));
    if (csv !== undefined && faults.length > 0) await saveCsv(faultsTable(faults), csv);
    warnOfCrossedTies(source, faults);
    if (faults.some(({ status }) => status === 'optimal' || status === 'feasible')) return EXIT.answer;
    const why =
      faults.length > 0 ? describeRestoration(faults[0], shown) : (reason?.message ?? 'No branch is closed.');
    warn(json || faults.length === 0 ? `No answer. ${why}` : 'No answer.');
    return EXIT.noAnswer;
  },
  unread: (_, reason) => ({ schemaVersion: 1, start: null, asked: 0, reason, faults: [] }),
};
