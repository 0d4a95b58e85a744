/** What `--feeders` adds to a report. */
import type { FeederBalance, FeederFigures } from '../../core/studies/feeders';
import { fixed, kw } from '../../words/common/numbers';
import { counted } from '../../words/common/phrases';
import { paragraphs, table } from '../terminal/layout';
import type { Alignment } from '../terminal/layout';
import { UsageError } from '../terminal/exit';
import type { OptionTable } from '../terminal/options';

export interface FeederFlag {
  readonly feeders?: boolean;
}

export const FEEDER_OPTIONS: OptionTable<FeederFlag> = {
  feeders: {
    flag: '--feeders',
    help: "add each feeder's load, loss, lowest voltage and highest loading, and the load moved between feeders",
    read: () => true,
  },
};

const COLUMNS: readonly (readonly [heading: string, cell: (figures: FeederFigures) => string])[] = [
  ['Load, kW', ({ loadKw }) => fixed(loadKw, 1)],
  ['Loss, kW', ({ lossKw }) => fixed(lossKw, 4)],
  ['Lowest, pu', ({ vMinPu }) => fixed(vMinPu, 4)],
  ['Loading, %', ({ loading }) => fixed(loading === null ? null : 100 * loading, 1)],
];

function rowsOf({ feeders, substations, total }: FeederBalance): FeederFigures[] {
  return [...feeders, substations, total];
}

/** Of one state, or of today's and another side by side. */
function figuresTable(states: readonly FeederBalance[]): string[] {
  const columns = COLUMNS.slice(0, states.some(({ total }) => total.loading !== null) ? undefined : -1);
  const names = [
    ...states[0].feeders.map(({ name, bus }) => [name, bus]),
    ['Substations', ''],
    ['Total', ''],
  ];
  const rows = states.map(rowsOf);
  const headings = columns.flatMap(([heading]) => (states.length > 1 ? [heading, 'after'] : [heading]));
  return table(
    ['left', 'left', ...headings.map((): Alignment => 'right')],
    [
      ['Feeder', 'From bus', ...headings],
      ...names.map((name, r) => name.concat(columns.flatMap(([, cell]) => rows.map((own) => cell(own[r]))))),
    ],
  );
}

function notes({ transfers, unfedKw, meshed }: FeederBalance): string[] {
  return [
    ...transfers.map(
      ({ from, to, loadKw, buses }) =>
        `${kw(loadKw, 1)} at ${counted(buses.length, 'bus', 'buses')} moves from ${from === null ? 'a substation' : `feeder ${from}`} to feeder ${to}.`,
    ),
    ...(unfedKw === 0 ? [] : [`${kw(unfedKw, 1)} of load has no supply.`]),
    ...(meshed ? ['A loop joins feeders, so each bus counts for the nearest head.'] : []),
  ];
}

/** A table for each scenario of `shown`, with today's figures first where they are given. */
export function feedersReport(
  shown: readonly FeederBalance[],
  today?: readonly FeederBalance[] | null,
): string {
  return paragraphs(
    shown.map((balance, s) => [
      `Feeders in ${balance.scenario}${today ? ', today and after' : ''}:`,
      ...[...figuresTable(today ? [today[s], balance] : [balance]), ...notes(balance)].map(
        (line) => `  ${line}`,
      ),
    ]),
  );
}

export function checkFeeders({ feeders, steps }: FeederFlag & { readonly steps?: unknown }): void {
  if (feeders && steps !== undefined)
    throw new UsageError('--feeders does not go with --steps. Give one step, with --step.');
}
