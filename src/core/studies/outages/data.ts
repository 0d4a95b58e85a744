/** The rates, repair times and customers of a case of either kind, with defaults where it has none. */
import type { Case } from '../../model/case';
import { lengthsKm } from '../../model/geography';

/** Each serves only where the case gives no value. */
export interface ReliabilityDefaults {
  /** Lasting faults a year in each km, for a branch whose length is known. */
  readonly failuresPerKm?: number;
  /** For any other branch. */
  readonly failuresPerYear?: number;
  readonly repairH?: number;
  /** At each bus that has load, or for each load of a circuit. */
  readonly customers?: number;
}

/** A value that stood in for missing data. It is 0 where a case gives some values and leaves others blank. */
export interface UsedDefault {
  readonly field: keyof ReliabilityDefaults;
  readonly value: number;
  /** How many branches or loads took it. */
  readonly count: number;
}

/** In the order of the case's branches and buses. */
export interface ReliabilityData {
  readonly failuresPerYear: readonly number[];
  readonly repairH: readonly number[];
  readonly customers: readonly number[];
  /** The bus table's, where it is positive. */
  readonly loadKw: readonly number[];
  readonly defaults: readonly UsedDefault[];
}

/** For a case that has no value at all of a kind. They are near those of an overhead line in the Roy Billinton Test System. */
export const STANDARD_DEFAULTS: Required<ReliabilityDefaults> = {
  failuresPerKm: 0.065,
  failuresPerYear: 0.05,
  repairH: 5,
  customers: 1,
};

/** What OpenDSS takes for a line that states no repair time. */
const OPENDSS_REPAIR_H = 3;

type Stated = (number | undefined)[];

/** What the case itself says. A value on a bus or a branch replaces its circuit's. */
export interface StatedOutageData {
  readonly failuresPerYear: Stated;
  readonly repairH: Stated;
  readonly customers: Stated;
}

export function statedOutageData({ buses, branches, circuit }: Case): StatedOutageData {
  // Lines that move together are one branch, which fails when any of them does.
  const [rates, hours, longest] = [1, 2, 3].map(() => new Map<string, number>());
  for (const { id, branch = id, failuresPerYear, repairH } of circuit?.lines ?? []) {
    if (failuresPerYear !== undefined) add(rates, branch, failuresPerYear);
    add(hours, branch, (failuresPerYear ?? 0) * (repairH ?? OPENDSS_REPAIR_H));
    if (repairH !== undefined) longest.set(branch, Math.max(repairH, longest.get(branch) ?? 0));
  }
  const repairOf = (id: string): number | undefined =>
    longest.has(id) && rates.get(id)
      ? Number((hours.get(id)! / rates.get(id)!).toPrecision(12))
      : longest.get(id);
  // OpenDSS counts one customer for a load that states none.
  const [served, counted] = [new Map<string, number>(), new Set<string>()];
  for (const { terminal, customers } of circuit?.loads ?? []) {
    add(served, terminal.bus, customers ?? 1);
    if (customers !== undefined) counted.add(terminal.bus);
  }
  return {
    failuresPerYear: branches.map(({ id, failuresPerYear }) => failuresPerYear ?? rates.get(id)),
    repairH: branches.map(({ id, repairH }) => repairH ?? repairOf(id)),
    customers: buses.map(({ id, customers }) => customers ?? (counted.has(id) ? served.get(id) : undefined)),
  };
}

function add(sums: Map<string, number>, key: string, value: number): void {
  sums.set(key, (sums.get(key) ?? 0) + value);
}

const hasAny = (values: Stated): boolean => values.some((value) => value !== undefined);

/** Whether the case gives a failure rate of its own, so that its indices are more than an illustration. */
export function hasFailureRates(source: Case): boolean {
  return hasAny(statedOutageData(source).failuresPerYear);
}

function rateDefaults(stated: Stated, lengths: Stated, given: ReliabilityDefaults): ReliabilityDefaults {
  const { failuresPerKm, failuresPerYear } = given;
  if ((failuresPerKm ?? failuresPerYear) !== undefined || hasAny(stated))
    return { failuresPerKm, failuresPerYear };
  return {
    failuresPerKm: lengths.some(Boolean) ? STANDARD_DEFAULTS.failuresPerKm : undefined,
    failuresPerYear: STANDARD_DEFAULTS.failuresPerYear,
  };
}

/** A blank takes the default that is given. Without one it is 0, unless the case has no value of that kind at all. */
export function reliabilityDataOf(source: Case, given: ReliabilityDefaults = {}): ReliabilityData {
  const { buses, circuit } = source;
  const [stated, lengths] = [statedOutageData(source), lengthsKm(source)];
  const used = new Map<keyof ReliabilityDefaults, UsedDefault>();
  const use = (field: keyof ReliabilityDefaults, value: number): number => {
    used.set(field, { field, value, count: (used.get(field)?.count ?? 0) + 1 });
    return value;
  };

  const { failuresPerKm, failuresPerYear: forAll = 0 } = rateDefaults(stated.failuresPerYear, lengths, given);
  const failuresPerYear = stated.failuresPerYear.map((rate, e) => {
    const km = lengths[e];
    if (rate !== undefined) return rate;
    if (failuresPerKm === undefined || km === undefined) return use('failuresPerYear', forAll);
    return km && km * use('failuresPerKm', failuresPerKm);
  });

  const hours =
    given.repairH ?? (circuit ? OPENDSS_REPAIR_H : hasAny(stated.repairH) ? 0 : STANDARD_DEFAULTS.repairH);
  const repairH = stated.repairH.map((own, e) => own ?? (failuresPerYear[e] > 0 ? use('repairH', hours) : 0));

  const loadKw = buses.map(({ pKw }) => Math.max(0, pKw));
  const each = given.customers ?? (!circuit && hasAny(stated.customers) ? 0 : STANDARD_DEFAULTS.customers);
  const loadsAt = new Map<string, number>();
  for (const { terminal } of circuit?.loads ?? []) add(loadsAt, terminal.bus, 1);
  const customers = stated.customers.map((own, i) => {
    if (own !== undefined) return own;
    let sum = 0;
    for (let left = loadsAt.get(buses[i].id) ?? Number(loadKw[i] > 0); left > 0; left--)
      sum += use('customers', each);
    return sum;
  });
  return { failuresPerYear, repairH, customers, loadKw, defaults: [...used.values()] };
}
