/** The rates, repair times and customers of a case of either kind, with defaults where it has none. */
import type { Case } from '../../model/case';
import { lengthsKm } from '../../model/geography';
import { addTo, OPENDSS_REPAIR_H, statedOutageData } from '../../model/outage-data';
import type { Stated } from '../../model/outage-data';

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
    // A blank on a branch that is open today is no assumption worth stating.
    if (failuresPerKm === undefined && forAll === 0 && !source.branches[e].closed) return 0;
    if (failuresPerKm === undefined || km === undefined) return use('failuresPerYear', forAll);
    return km && km * use('failuresPerKm', failuresPerKm);
  });

  const hours =
    given.repairH ?? (circuit ? OPENDSS_REPAIR_H : hasAny(stated.repairH) ? 0 : STANDARD_DEFAULTS.repairH);
  const repairH = stated.repairH.map((own, e) => own ?? (failuresPerYear[e] > 0 ? use('repairH', hours) : 0));

  const loadKw = buses.map(({ pKw }) => Math.max(0, pKw));
  const each = given.customers ?? (!circuit && hasAny(stated.customers) ? 0 : STANDARD_DEFAULTS.customers);
  const loadsAt = new Map<string, number>();
  for (const { terminal } of circuit?.loads ?? []) addTo(loadsAt, terminal.bus, 1);
  const customers = stated.customers.map((own, i) => {
    if (own !== undefined) return own;
    let sum = 0;
    for (let left = loadsAt.get(buses[i].id) ?? Number(loadKw[i] > 0); left > 0; left--)
      sum += use('customers', each);
    return sum;
  });
  return { failuresPerYear, repairH, customers, loadKw, defaults: [...used.values()] };
}
