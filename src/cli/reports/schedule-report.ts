import type { Case } from '../../core/model/case';
import { withEnds } from '../../core/model/state';
import { timelineOf } from '../../core/model/timeline';
import { changedIds, changesOf } from '../../core/studies/schedule/changes';
import type { Operation, ScheduleOptions } from '../../core/studies/schedule/types';
import { stampOf } from '../../core/studies/year/calendar';
import type { Schedule } from '../../library/schedule';
import { fixed } from '../../words/common/numbers';
import { counted } from '../../words/common/phrases';
import { facts, gapText, paragraphs, table } from '../terminal/layout';
import { caseUnder } from './states';

const MOST_PERIODS_SHOWN = 60;

export function scheduleReport(
  source: Case,
  schedule: Schedule,
  options: ScheduleOptions,
  currency = '',
): string {
  const { status, reason, steps, hours, switchingKwh, every, single, states, seconds } = schedule;
  const { price, remoteOnly } = options;
  const money =
    price === undefined ? '' : ` (${`${fixed((switchingKwh * price) / 1000, 2)} ${currency}`.trim()})`;
  const job = facts({
    Case: source.name,
    Steps: `${fixed(steps, 0)}, over ${fixed(hours, hours % 1 ? 2 : 0)} h`,
    Switches: `${remoteOnly ? 'remote-controlled ones' : 'they'} may move every ${every}`,
    'A switching': `${fixed(switchingKwh, 2)} kWh${money}`,
    Status: reason ? `${status}. ${reason.message}` : status,
    'One topology': single.open && `open ${withEnds({ ...single, open: single.open }).join(', ') || 'none'}`,
    Search: `${counted(states, 'state', 'states')} priced in every step, in ${fixed(seconds, 1)} s`,
  });
  return paragraphs([job, waysTable(schedule, price, currency), periodsTable(source, schedule, options)]);
}

function claimOf({ status, gap }: Operation): string {
  if (status === 'feasible') return gap === null ? 'best found' : `best found, gap ${gapText(gap)}`;
  return { optimal: 'proven', infeasible: 'proven impossible', unknown: 'none found' }[status];
}

function waysTable(schedule: Schedule, price: number | undefined, currency: string): string[] {
  const { today, single, free } = schedule;
  const row = (
    name: string,
    way: Pick<Operation, 'energyKwh' | 'switchings' | 'costKwh'>,
    claim: string,
  ): string[] => [
    name,
    fixed(way.energyKwh, 2),
    fixed(way.switchings, 0),
    fixed(way.costKwh, 2),
    ...(price === undefined ? [] : [fixed(way.costKwh && (way.costKwh * price) / 1000, 2)]),
    claim,
  ];
  const breach = today?.stepsInBreach
    ? `breaks a limit in ${counted(today.stepsInBreach, 'step', 'steps')}`
    : '';
  const money = price === undefined ? [] : [currency ? `Cost, ${currency}` : 'Cost in money'];
  return table(
    ['left', 'right', 'right', 'right', ...money.map(() => 'right' as const), 'left'],
    [
      ['', 'Lost, kWh', 'Switchings', 'Cost, kWh', ...money, ''],
      ...(today ? [row('Today', { ...today, switchings: 0, costKwh: today.energyKwh }, breach)] : []),
      row('One topology', single, claimOf(single)),
      row('Schedule', schedule, claimOf(schedule)),
      row('Free, every step', free, claimOf(free)),
    ],
  );
}

function periodsTable(source: Case, { periods }: Schedule, options: ScheduleOptions): string[] {
  if (periods.length === 0) return [];
  const shown = periods.slice(0, MOST_PERIODS_SHOWN);
  const minutes = options.scenarios && !options.steps ? undefined : timelineOf(source)?.minutes;
  const timeOf = (step: number): string[] => (minutes ? [stampOf(minutes[step - 1])] : []);
  const rows = changesOf(caseUnder(source, options), shown).map((changes, k) => {
    const { first, last, energyKwh } = shown[k];
    const moves = (['close', 'open'] as const).map((action) => changedIds(changes, action).join(', ') || '–');
    return [
      first === last ? `${first}` : `${first}:${last}`,
      ...timeOf(first),
      fixed(energyKwh, 2),
      ...moves,
    ];
  });
  const more = periods.length - shown.length;
  return [
    ...table(
      ['left', ...(minutes ? (['left'] as const) : []), 'right', 'left', 'left'],
      [['Steps', ...(minutes ? ['From'] : []), 'Lost, kWh', 'Close', 'Open'], ...rows],
    ),
    ...(more > 0 ? [`… and ${more} more, which --json lists.`] : []),
  ];
}
