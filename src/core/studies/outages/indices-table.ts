/** The indices as rows for a spreadsheet, with headers that no language changes. */
import { withEnds } from '../../model/state';
import type { FrontPoint, FrontResult } from './front-types';
import type { ReliabilityResult, ServedIndices } from './indices-types';

export const INDEX_TABLES = ['buses', 'feeders', 'branches', 'states'] as const;
export type IndexTableName = (typeof INDEX_TABLES)[number];

type IndexRow = (string | number | null)[];

const SERVED = ['customers', 'load_kw', 'saifi', 'saidi_h', 'caidi_h', 'ens_kwh'];

function served({ customers, loadKw, saifi, saidiH, caidiH, ensKwh }: ServedIndices): IndexRow {
  return [customers, loadKw, saifi, saidiH, caidiH, ensKwh];
}

export function indicesTable(result: ReliabilityResult, name: Exclude<IndexTableName, 'states'>): IndexRow[] {
  const { buses, feeders, branches } = result;
  if (name === 'buses')
    return [['bus', 'feeder', ...SERVED], ...buses.map((bus) => [bus.id, bus.feeder, ...served(bus)])];
  if (name === 'feeders')
    return [['feeder', ...SERVED], ...feeders.map((feeder) => [feeder.name, ...served(feeder)])];
  return [
    ['branch', 'failures_per_year', 'repair_h', 'unserved_kw', 'saifi', 'saidi_h', 'ens_kwh'],
    ...branches.map((one) => [
      one.id,
      one.failuresPerYear,
      one.repairH,
      one.unservedKw,
      one.saifi,
      one.saidiH,
      one.ensKwh,
    ]),
  ];
}

/** Today's state, and then each that was judged. */
export function statesTable({
  today,
  states,
  front,
}: Pick<FrontResult, 'today' | 'states' | 'front'>): IndexRow[] {
  const onFront = new Set(front);
  const rowOf = (name: string | number, point: FrontPoint): IndexRow => {
    const { objectiveKw, ensKwh, saifi, saidiH, switchings, unproven } = point;
    return [
      name,
      withEnds(point).join(' '),
      objectiveKw,
      ensKwh,
      saifi,
      saidiH,
      switchings,
      Number(onFront.has(point)),
      unproven,
    ];
  };
  return [
    ['state', 'open', 'objective_kw', 'ens_kwh', 'saifi', 'saidi_h', 'switchings', 'on_front', 'unproven'],
    ...(today ? [rowOf('today', today)] : []),
    ...states.map((point, k) => rowOf(k + 1, point)),
  ];
}
