import { withEnds } from '../../core/model/state';
import { yearlyCostOf } from '../../core/studies/outages/front-fold';
import type { FrontPoint, FrontPrices } from '../../core/studies/outages/front-types';
import type { ServedIndices } from '../../core/studies/outages/indices-types';
import type { Reliability } from '../../library/reliability';
import { fixed, percent } from '../../words/common/numbers';
import { listed } from '../../words/common/phrases';
import { describeReliability, INDEX_NAMES, indexLabel, indexMeaning } from '../../words/reliability';
import { DECIMALS, MOST_LISTED, paragraphs, table } from '../terminal/layout';

const MOST_WORST = 10;
const INDEX_DECIMALS = 5;
const SERVED = ['Customers', 'Load (kW)', 'SAIFI', 'SAIDI (h)', 'CAIDI (h)', 'ENS (kWh)'];

/** Its first column is a name, and the others are figures. Only the first `most` rows are shown. */
function titled(title: string, head: readonly string[], rows: readonly string[][], most: number): string[] {
  if (rows.length === 0) return [];
  const alignments = head.map((name, k) => (k === 0 || name === 'Open' ? 'left' : 'right'));
  const rest = rows.length > most ? [`… and ${rows.length - most} more`] : [];
  return [title, ...table(alignments, [head, ...rows.slice(0, most)]), ...rest];
}

function served({ customers, loadKw, saifi, saidiH, caidiH, ensKwh }: ServedIndices): string[] {
  const rates = [saifi, saidiH, caidiH].map((value) => fixed(value, DECIMALS));
  return [fixed(customers, 0), fixed(loadKw, 1), ...rates, fixed(ensKwh, 1)];
}

function branchLines({ branches, ensKwh: whole }: Reliability): string[] {
  const head = [
    'Branch',
    'Failures a year',
    'Repair (h)',
    'Left dark (kW)',
    'SAIFI',
    'SAIDI (h)',
    'ENS (kWh)',
    'Share',
  ];
  const rows = branches.map(({ id, failuresPerYear, repairH, unservedKw, saifi, saidiH, ensKwh }) => [
    id,
    fixed(failuresPerYear, DECIMALS),
    fixed(repairH, 1),
    fixed(unservedKw, 1),
    fixed(saifi, DECIMALS),
    fixed(saidiH, DECIMALS),
    fixed(ensKwh, 1),
    whole > 0 ? percent(ensKwh / whole) : '',
  ]);
  return titled('Branches that contribute most:', head, rows, MOST_WORST);
}

function busLines({ buses }: Reliability): string[] {
  const head = ['Bus', 'Customers', 'Load (kW)', 'Interruptions', 'Hours', 'Hours each', 'ENS (kWh)'];
  const worst = buses
    .filter(({ customers, loadKw }) => customers + loadKw > 0)
    .toSorted((a, b) => b.saidiH - a.saidiH);
  return titled(
    'Buses that are dark longest in a year:',
    head,
    worst.map((bus) => [bus.id].concat(served(bus))),
    MOST_WORST,
  );
}

function frontLines(
  { today, front = [], cheapest }: Reliability,
  prices: FrontPrices,
  currency = '',
): string[] {
  const rowOf = (name: string, point: FrontPoint): string[] => [
    name,
    fixed(point.objectiveKw, DECIMALS),
    fixed(point.ensKwh, 1),
    fixed(point.saifi, DECIMALS),
    fixed(point.saidiH, DECIMALS),
    String(point.switchings),
    ...(cheapest ? [fixed(yearlyCostOf(point, prices), 0)] : []),
    listed(withEnds(point), MOST_LISTED) || 'none',
  ];
  const cost = cheapest ? [currency ? `A year (${currency})` : 'Cost a year'] : [];
  const head = ['State', 'Loss (kW)', 'ENS (kWh)', 'SAIFI', 'SAIDI (h)', 'Switchings', ...cost, 'Open'];
  const rows = front.flatMap((point, k) => {
    const isCheapest = point.open === cheapest?.open;
    return isCheapest || k < MOST_LISTED ? [rowOf(`${k + 1}${isCheapest ? ' cheapest' : ''}`, point)] : [];
  });
  if (rows.length === 0) return [];
  const rest = front.length > rows.length ? [`… and ${front.length - rows.length} more`] : [];
  return [
    ...titled('Loss against reliability:', head, today ? [rowOf('Today', today), ...rows] : rows, Infinity),
    ...rest,
  ];
}

export function reliabilityReport(result: Reliability, prices: FrontPrices, currency?: string): string {
  const figures = INDEX_NAMES.map((index) => [
    indexLabel(index),
    fixed(result[index], index === 'ensKwh' ? 2 : INDEX_DECIMALS),
    indexMeaning(index),
  ]);
  const own = describeReliability(result);
  const feeders = result.feeders.map((feeder) => [feeder.name].concat(served(feeder)));
  return paragraphs([
    table(['left', 'right', 'left'], figures),
    own,
    titled('Feeders:', ['Feeder', ...SERVED], feeders, MOST_LISTED),
    branchLines(result),
    busLines(result),
    frontLines(result, prices, currency),
    result.notes.slice(own.length),
  ]);
}
