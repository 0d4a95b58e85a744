import { BASE_SCENARIO, BUS_DEFAULTS, POWER_FIELDS } from './case';
import type { Branch, Bus, Case, Scenario } from './case';
import type { Entity, Fault, Place } from './faults';
import { checkProfiles, unknownShapes } from './profile-check';
import { joinedBuses, loadedBuses, loneSources } from './supply';

/** A part of a case: a list, an item of it, one change of a scenario, and a field by its name in the model. */
export interface Part {
  readonly list: 'buses' | 'branches' | 'outOfService' | 'scenarios';
  readonly index?: number;
  readonly change?: number;
  readonly field?: string;
}

/** Where a part of a case stands in the input that it was read from. */
export type PlaceOf = (part: Part) => Place;

type At = (field: string) => Place;
type Sign = 'number' | 'positive' | 'not-negative' | 'longitude' | 'latitude';
type Signs<Item> = readonly (readonly [field: keyof Item & string, range: Sign])[];

const IN_RANGE: Record<Sign, (value: number) => boolean> = {
  number: () => true,
  positive: (value) => value > 0,
  'not-negative': (value) => value >= 0,
  longitude: (value) => Math.abs(value) <= 180,
  latitude: (value) => Math.abs(value) <= 90,
};

const POWER_RANGES = POWER_FIELDS.map((field) => [field, 'number'] as const);

const DEGREE_RANGES = [
  ['lon', 'longitude'],
  ['lat', 'latitude'],
] as const;

const BUS_RANGES: Signs<Bus> = [
  ['kv', 'positive'],
  ['vMinPu', 'not-negative'],
  ['vMaxPu', 'positive'],
  ['customers', 'not-negative'],
  ['priority', 'not-negative'],
  ...POWER_RANGES,
  ...DEGREE_RANGES,
  ...(
    ['vPu', 'angleDeg', 'shuntKvar', 'shuntKw', 'pMinKw', 'pMaxKw', 'qMinKvar', 'qMaxKvar', 'x', 'y'] as const
  ).map((field) => [field, 'number'] as const),
];

const BRANCH_RANGES: Signs<Branch> = [
  ['rOhm', 'not-negative'],
  ['xOhm', 'number'],
  ['maxA', 'positive'],
  ['maxFromA', 'positive'],
  ['maxKva', 'positive'],
  ['bUs', 'number'],
  ['gUs', 'not-negative'],
  ['tap', 'positive'],
  ['km', 'not-negative'],
  ['failuresPerYear', 'not-negative'],
  ['repairH', 'not-negative'],
];

const LIMIT_PAIRS = [
  ['vMinPu', 'vMaxPu'],
  ['pMinKw', 'pMaxKw'],
  ['qMinKvar', 'qMaxKvar'],
] as const;

/** A scenario list gives these two a meaning of their own. */
export const RESERVED_NAMES: ReadonlySet<string> = new Set([BASE_SCENARIO, 'all']);

export function pathOf({ list, index, change, field }: Part): Place {
  const item = index === undefined ? '' : `[${index}]`;
  const inner = change === undefined ? '' : `.changes[${change}]`;
  return { field: `${list}${item}${inner}${field === undefined ? '' : `.${field}`}` };
}

/** Every fault of meaning in a well-typed case. One without any can be compiled. */
export function checkCase(source: Case, placeOf: PlaceOf = pathOf): Fault[] {
  const { buses, branches, outOfService = [], scenarios } = source;
  const busIndex = new Map(buses.map((bus, index) => [bus.id, index]));
  const sourceVoltages = new Set(buses.filter((bus) => bus.source).map((bus) => bus.vPu));
  const at = (list: Part['list'], index: number, change?: number): At => {
    return (field) => placeOf({ list, index, change, field });
  };
  const allBranches = [...branches, ...outOfService];
  const atBranch = (index: number): At =>
    index < branches.length ? at('branches', index) : at('outOfService', index - branches.length);
  const ids = (items: readonly { id: string }[]): string[] => items.map((item) => item.id);
  const names = scenarios.map((scenario) => scenario.name);
  return [
    ...idFaults('bus', ids(buses), (index) => at('buses', index)('id')),
    ...buses.flatMap((bus, index) => busFaults(bus, sourceVoltages, at('buses', index))),
    ...idFaults('branch', ids(allBranches), (index) => atBranch(index)('id')),
    ...allBranches.flatMap((branch, index) => branchFaults(branch, busIndex, atBranch(index))),
    ...idFaults('scenario', names, (index) => at('scenarios', index)('name')),
    ...scenarios.flatMap((scenario, index) =>
      scenarioFaults(scenario, busIndex, (change) => at('scenarios', index, change)),
    ),
    ...(source.profiles ? checkProfiles(source.profiles, placeOf({ list: 'buses' }).file) : []),
    ...unknownShapes(source, (index, field) => at('buses', index)(field)),
    ...supplyFaults(source, busIndex, placeOf),
  ];
}

function idFaults(entity: Entity, ids: readonly string[], at: (index: number) => Place): Fault[] {
  const seen = new Set<string>();
  return ids.flatMap((id, index): Fault[] => {
    if (id.trim() === '') return [{ code: 'missing-value', place: at(index) }];
    if (seen.has(id)) return [{ code: 'repeated-id', entity, id, place: at(index) }];
    seen.add(id);
    return [];
  });
}

function rangeFaults<Item>(item: Item, ranges: Signs<Item>, at: At): Fault[] {
  const faults: Fault[] = [];
  for (const [field, range] of ranges) {
    const value = item[field];
    if (value === undefined) continue;
    const finite = typeof value === 'number' && Number.isFinite(value);
    if (finite && IN_RANGE[range](value)) continue;
    const expected = finite ? range : 'number';
    faults.push({ code: 'bad-value', value: String(value), expected, place: at(field) });
  }
  return faults;
}

function busFaults(bus: Bus, sourceVoltages: ReadonlySet<number>, at: At): Fault[] {
  const faults = rangeFaults(bus, BUS_RANGES, at);
  if ((bus.lon === undefined) !== (bus.lat === undefined))
    faults.push({ code: 'missing-value', place: at(bus.lon === undefined ? 'lon' : 'lat') });
  for (const [lowerField, upperField] of LIMIT_PAIRS) {
    const [lower = -Infinity, upper = Infinity] = [bus[lowerField], bus[upperField]];
    if (lower > upper)
      faults.push({ code: 'crossed-limits', bus: bus.id, lower, upper, place: at(lowerField) });
  }
  if (!bus.source) return [...faults, ...loadBusFaults(bus, sourceVoltages, at)];
  if (bus.vPu <= 0) {
    faults.push({ code: 'bad-value', value: String(bus.vPu), expected: 'positive', place: at('vPu') });
  }
  return faults;
}

/** A source's settings at another bus. A zero, or a source's voltage filled down its column, asks for nothing. */
function loadBusFaults(bus: Bus, sourceVoltages: ReadonlySet<number>, at: At): Fault[] {
  const faults: Fault[] = [];
  const holdsVoltage = bus.vPu && bus.vPu !== BUS_DEFAULTS.vPu && !sourceVoltages.has(bus.vPu);
  if (holdsVoltage) faults.push({ code: 'source-only', bus: bus.id, place: at('vPu') });
  for (const field of ['angleDeg', 'pMinKw', 'pMaxKw'] as const) {
    if (bus[field]) faults.push({ code: 'source-only', bus: bus.id, place: at(field) });
  }
  return faults;
}

function branchFaults(branch: Branch, busIndex: ReadonlyMap<string, number>, at: At): Fault[] {
  const faults = (['from', 'to'] as const)
    .filter((end) => !busIndex.has(branch[end]))
    .map((end): Fault => ({ code: 'unknown-id', entity: 'bus', id: branch[end], place: at(end) }));
  if (branch.from === branch.to) {
    faults.push({ code: 'self-loop', branch: branch.id, bus: branch.to, place: at('to') });
  }
  // Where one point of a path is wrong, all usually are.
  const strays = branch.path?.flatMap(([lon, lat]) =>
    rangeFaults({ lon, lat }, DEGREE_RANGES, () => at('path')),
  );
  return [...faults, ...rangeFaults(branch, BRANCH_RANGES, at), ...(strays?.slice(0, 1) ?? [])];
}

function scenarioFaults(
  { name, changes }: Scenario,
  busIndex: ReadonlyMap<string, number>,
  atChange: (change?: number) => At,
): Fault[] {
  const faults: Fault[] = [];
  if (RESERVED_NAMES.has(name)) faults.push({ code: 'reserved-name', name, place: atChange()('name') });
  const seen = new Set<string>();
  changes.forEach((change, index) => {
    const at = atChange(index);
    const { bus } = change;
    if (!busIndex.has(bus)) faults.push({ code: 'unknown-id', entity: 'bus', id: bus, place: at('bus') });
    else if (seen.has(bus)) faults.push({ code: 'repeated-change', scenario: name, bus, place: at('bus') });
    seen.add(bus);
    faults.push(...rangeFaults(change, POWER_RANGES, at));
  });
  return faults;
}

/** Whether every loaded bus could be fed with all the branches closed. */
function supplyFaults(source: Case, busIndex: ReadonlyMap<string, number>, placeOf: PlaceOf): Fault[] {
  const { buses, branches } = source;
  if (!buses.some((bus) => bus.source)) return [{ code: 'no-source', place: placeOf({ list: 'buses' }) }];
  // A utility's model often has loads that nothing feeds, and its power flow reports them.
  if (source.circuit) return [];
  // One mistyped end would otherwise list every bus behind it as a fault of its own.
  if (branches.some(({ from, to }) => !busIndex.has(from) || !busIndex.has(to))) return [];
  const [loaded, joined, lone] = [loadedBuses(source), joinedBuses(source, branches), loneSources(source)];
  return buses.flatMap((bus, index): Fault[] => {
    // A row of totals under a bus table reads as a loaded source without a branch, and would double the load.
    if (!loaded[index] || (joined[busIndex.get(bus.id) ?? index] && !lone[index])) return [];
    const code = lone[index] ? 'lone-source' : 'unlinked-bus';
    return [{ code, bus: bus.id, place: placeOf({ list: 'buses', index }) }];
  });
}
