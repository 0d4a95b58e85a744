import { ranked } from './all';
import type { Restoration } from './types';

const HEADER = [
  'branch',
  'status',
  'unserved_kw',
  'unserved_weighted',
  'bound_weighted',
  'switchings',
  'tripped_kw',
  'zone_kw',
  'trips',
  'close',
  'open',
  'v_min_pu',
  'in_the_way',
  'at',
  'value',
  'limit',
];

/** N-1 as the rows of a CSV file, worst first. `close` and `open` are the restoration's switchings. */
export function faultsTable(faults: readonly Restoration[]): (string | number | null)[][] {
  return [HEADER, ...ranked(faults).map(rowOf)];
}

function rowOf(fault: Restoration): (string | number | null)[] {
  const [before, after] = [new Set(fault.isolated.open), new Set(fault.open)];
  const first = fault.hindrances.at(0);
  const violation = first?.code === 'limit' ? first.violation : fault.violations.at(0);
  return [
    fault.branch,
    fault.status,
    fault.unservedKw,
    fault.unservedWeighted,
    fault.boundWeighted,
    fault.switchings,
    fault.trippedKw,
    fault.zoneKw,
    fault.trip?.branch ?? null,
    fault.isolated.open.filter((id) => !after.has(id)).join(' '),
    fault.open.filter((id) => !before.has(id)).join(' '),
    fault.vMinPu,
    violation?.kind ?? first?.code ?? null,
    violation?.bus ?? violation?.branch ?? null,
    violation?.value ?? null,
    violation?.limit ?? null,
  ];
}
