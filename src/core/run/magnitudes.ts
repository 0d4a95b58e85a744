import { POWER_FIELDS } from '../model/case';
import type { Branch, Bus, Case } from '../model/case';
import { refuseAll } from '../model/faults';
import type { Fault } from '../model/faults';
import type { SolveOptions } from './options';

type Range = readonly [least: number, most: number];
type Ranges<Item> = Partial<Record<keyof Item, Range>>;

/** Each range is far wider than any network needs, and narrow enough for the master's arithmetic. */
const VOLTAGE: Range = [0, 100];
const AMOUNT: Range = [-1e9, 1e9];
const SIZE: Range = [0, 1e9];

const POWERS = Object.fromEntries(POWER_FIELDS.map((field) => [field, AMOUNT]));
const BUS_RANGES: Ranges<Bus> = { ...POWERS, kv: [1e-3, 1e4], shuntKw: AMOUNT, shuntKvar: AMOUNT };
const SOURCE_RANGES: Ranges<Bus> = { ...BUS_RANGES, vPu: [0.01, 100] };
const LOAD_BUS_RANGES: Ranges<Bus> = { ...BUS_RANGES, qMinKvar: AMOUNT, qMaxKvar: AMOUNT };
const BRANCH_RANGES: Ranges<Branch> = { rOhm: SIZE, xOhm: AMOUNT, bUs: AMOUNT, gUs: SIZE, tap: [0.01, 100] };

const OPTION_RANGES: Ranges<SolveOptions> = {
  vMinPu: VOLTAGE,
  vMaxPu: VOLTAGE,
  weights: [0, 1e12],
  deviation: [0, 100],
  capacitorKvar: SIZE,
  generatorKw: SIZE,
  generatorOutput: [0, 1000],
};

function faultsOf<Item>(item: Item, ranges: Ranges<Item>, owner: string = ''): Fault[] {
  const faults: Fault[] = [];
  for (const field in ranges) {
    const [least, most] = ranges[field] ?? AMOUNT;
    for (const value of [item[field]].flat()) {
      if (typeof value === 'number' && (value < least || value > most))
        faults.push({ code: 'out-of-range', value, least, most, place: { field: `${owner}${field}` } });
    }
  }
  return faults;
}

/** Refuses numbers that no network has, before a solver meets them. A case that holds one still opens, to be mended. */
export function checkMagnitudes({ buses, branches, scenarios }: Case, options: SolveOptions): void {
  const at = (list: string, id: string): string => `${list}[${JSON.stringify(id)}].`;
  const loadBus = { ...LOAD_BUS_RANGES, ...(options.vMaxPu === undefined && { vMaxPu: VOLTAGE }) };
  refuseAll([
    ...faultsOf(options, OPTION_RANGES),
    ...buses.flatMap((bus) => faultsOf(bus, bus.source ? SOURCE_RANGES : loadBus, at('buses', bus.id))),
    ...branches.flatMap((branch) => faultsOf(branch, BRANCH_RANGES, at('branches', branch.id))),
    ...scenarios.flatMap(({ name, changes }) =>
      changes
        .filter((change) => POWER_FIELDS.some((field) => Math.abs(change[field] ?? 0) > AMOUNT[1]))
        .flatMap((change) => faultsOf(change, POWERS, `${at('scenarios', name)}${at('buses', change.bus)}`)),
    ),
  ]);
}
