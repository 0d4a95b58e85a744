import { INDEX_TABLES, indicesTable, statesTable } from '../../core/studies/outages/indices-table';
import type { IndexTableName } from '../../core/studies/outages/indices-table';
import { DEFAULT_SWITCHING_HOURS, TRANSFER_RULES } from '../../core/studies/outages/indices-types';
import type { IndexOptions } from '../../core/studies/outages/indices-types';
import { YEAR_HOURS } from '../../core/studies/plan/saving';
import type { Reliability, ReliabilityRequest } from '../../library/reliability';
import { EXIT, UsageError } from '../terminal/exit';
import { cutOff } from '../running/job';
import type { CommandJob, CutOff } from '../running/job';
import { SOLVE_OPTIONS } from '../terminal/options';
import type { OptionSpec, OptionTable } from '../terminal/options';
import { print, printJson, warn } from '../terminal/output';
import { ReliabilityRecord } from '../running/reliability-record';
import { reliabilityReport } from '../reports/reliability-report';
import { RESTORE_OPTIONS } from './restore';
import { checkCsvFlag, csvOption, saveCsv, STDOUT_PATH } from '../files/csv-output';
import * as values from '../terminal/values';

interface ReliabilityFlags extends ReliabilityRequest {
  readonly currency?: string;
  readonly csv?: string;
  readonly table?: IndexTableName;
  readonly force?: boolean;
  /** Only to be refused by name. */
  readonly steps?: string;
}

const numeric = (flag: string, argument: string, help: string): OptionSpec<number> => ({
  flag,
  argument,
  help,
  read: values.number,
});

export const INDEX_OPTIONS: OptionTable<IndexOptions> = {
  switchingHours: numeric(
    '--switching-hours',
    'hours',
    `how long a bus waits that switching brings back after a fault (default: ${DEFAULT_SWITCHING_HOURS})`,
  ),
  failuresPerKm: numeric(
    '--failures-per-km',
    'rate',
    'lasting faults a year per km, for branches with a length and no rate',
  ),
  failuresPerYear: numeric(
    '--failures-per-year',
    'rate',
    'lasting faults a year, for any other branch without a rate',
  ),
  repairH: numeric('--repair-hours', 'hours', 'for branches without a repair time'),
  customers: numeric('--customers', 'count', 'for each load without a count of customers'),
};

const { fault: _fault, brief: _brief, csv: _csv, force: forceOption, threads, ...RULES } = RESTORE_OPTIONS;

export const RELIABILITY_OPTIONS: OptionTable<ReliabilityFlags> = {
  transfer: {
    flag: '--transfer',
    argument: 'rule',
    help: 'checked restores within the limits; unlimited, every bus that has a path (default: checked)',
    read: values.choice(TRANSFER_RULES),
  },
  ...INDEX_OPTIONS,
  within: {
    ...SOLVE_OPTIONS.within,
    help: 'also judge every state within this share of the least loss, such as 0.05, and give the front',
  },
  distinct: SOLVE_OPTIONS.distinct,
  gap: SOLVE_OPTIONS.gap,
  price: numeric(
    '--price',
    'amount',
    'the price of one MWh lost; with --ens-price it marks the cheapest state',
  ),
  ensPrice: numeric('--ens-price', 'amount', 'the price of one MWh not supplied'),
  yearHours: numeric(
    '--year-hours',
    'hours',
    `hours a year for which the loss holds (default: ${YEAR_HOURS})`,
  ),
  currency: { flag: '--currency', argument: 'name', help: "the prices' currency", read: (text) => text },
  ...RULES,
  timeLimitSeconds: {
    ...RULES.timeLimitSeconds,
    help: 'stop by then; a fault that was not searched counts as not restored',
  },
  threads: { ...threads, help: 'the cores that the search for the states may use' },
  csv: csvOption('a table'),
  table: {
    flag: '--csv-table',
    argument: 'name',
    help: `the table for --csv: ${INDEX_TABLES.join(', ')} (default: buses, or states with --within)`,
    read: values.choice(INDEX_TABLES),
  },
  force: forceOption,
};

function tableOf(result: Reliability, name: IndexTableName): ReturnType<typeof statesTable> {
  const { today = null, states = [], front = [] } = result;
  return name === 'states' ? statesTable({ today, states, front }) : indicesTable(result, name);
}

function unanswered(reason: CutOff): object {
  return { schemaVersion: 1, saifi: null, saidiH: null, caidiH: null, ensKwh: null, buses: [], reason };
}

export const RELIABILITY_JOB: CommandJob<ReliabilityFlags> = {
  check({ csv, table, within, force }, paths, json) {
    if (table !== undefined && csv === undefined) throw new UsageError('--csv-table needs --csv.');
    if (table === 'states' && within === undefined)
      throw new UsageError('--csv-table states needs --within.');
    checkCsvFlag({ csv, force }, paths, json);
  },
  async run(runner, _source, { csv, table, currency, force: _, ...request }, json) {
    const record = new ReliabilityRecord(request);
    await runner.reliability(request, record);
    runner.endThread();
    const { result } = record;
    if (!result) {
      const reason = cutOff(runner.clock.stop, 'the faults were worked out');
      if (json) printJson(unanswered(reason));
      warn(`No answer. ${reason.message}`);
      return EXIT.noAnswer;
    }
    if (json) printJson(result);
    else if (csv !== STDOUT_PATH) print(reliabilityReport(result, request, currency));
    if (csv !== undefined) await saveCsv(tableOf(result, table ?? (result.states ? 'states' : 'buses')), csv);
    if (result.missing === 0 && result.states?.length !== 0) return EXIT.answer;
    warn(result.missing > 0 ? 'No answer: some faults are missing.' : 'No front: no state was judged.');
    return EXIT.noAnswer;
  },
  unread: (_, reason) => unanswered(reason),
};
