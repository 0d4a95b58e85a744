/** From what each fault does to the interruption indices. It is light enough for a page. */
import type { Case } from '../../model/case';
import { refuse } from '../../model/faults';
import { checkNumber } from '../../model/option-checks';
import type { SwitchState } from '../../model/state';
import { feederOfBuses, feedersOf, NO_SUPPLY } from '../../topology/feeders';
import { reliabilityDataOf } from './data';
import type { ReliabilityData } from './data';
import { DEFAULT_SWITCHING_HOURS, INDEX_FIELDS } from './indices-types';
import type {
  BranchContribution,
  BusIndices,
  IndexOptions,
  ReliabilityIndices,
  OutageEffect,
  OutageTally,
  ReliabilityOptions,
  ReliabilityResult,
  ServedIndices,
} from './indices-types';

/** Far beyond any rate, time or count, and small enough for their products to stay finite. */
const MOST_VALUE = 1e9;

export function checkIndexOptions(options: IndexOptions): void {
  for (const field of INDEX_FIELDS) {
    const value = options[field];
    checkNumber(field, value, 'not-negative');
    if (value !== undefined && value > MOST_VALUE)
      refuse({ code: 'out-of-range', value, least: 0, most: MOST_VALUE, place: { field } });
  }
}

/** Some buses, with their customers and load. */
interface Affected {
  readonly buses: readonly number[];
  readonly customers: number;
  readonly loadKw: number;
  /** A year, from the faults so far. */
  interruptions: number;
  hours: number;
}

/** Adds up the faults of one state. Faults that share a list of buses share the work on it. */
export class IndexSum {
  readonly branches: BranchContribution[] = [];
  uncounted = 0;
  private readonly data: ReliabilityData;
  private readonly switchingHours: number;
  private readonly busIndex: ReadonlyMap<string, number>;
  private readonly affected = new Map<readonly string[], Affected>();
  private readonly customers: number;
  private readonly tally: OutageTally;

  /** `supplied` is by bus. One that has no supply to lose is no customer. */
  constructor(
    source: Case,
    data: ReliabilityData,
    { open, supplied }: { readonly open: readonly string[]; readonly supplied: readonly boolean[] },
    effects: readonly OutageEffect[],
    switchingHours: number,
  ) {
    this.data = data;
    this.switchingHours = switchingHours;
    this.busIndex = new Map(source.buses.map(({ id }, i) => [id, i]));
    this.customers = data.customers.reduce((sum, count, i) => (supplied[i] ? sum + count : sum), 0);
    const [isOpen, effectOf] = [new Set(open), new Map(effects.map((effect) => [effect.branch, effect]))];
    const tally = { faults: 0, missing: 0, unproven: 0, infeasible: 0 };
    source.branches.forEach(({ id, from }, e) => {
      if (isOpen.has(id)) return;
      if (!supplied[this.busIndex.get(from)!] || data.failuresPerYear[e] === 0) {
        this.uncounted++;
        return;
      }
      const effect = effectOf.get(id);
      tally.faults++;
      if (!effect) tally.missing++;
      else if (effect.status === 'infeasible') tally.infeasible++;
      else if (effect.status !== 'optimal') tally.unproven++;
      if (effect) this.add(e, effect);
    });
    this.tally = tally;
  }

  get totals(): ReliabilityIndices & OutageTally {
    const sum = (field: 'saifi' | 'saidiH' | 'ensKwh'): number =>
      this.branches.reduce((total, branch) => total + (branch[field] ?? 0), 0);
    const [saifi, saidiH] = this.customers > 0 ? [sum('saifi'), sum('saidiH')] : [null, null];
    return { saifi, saidiH, caidiH: share(saidiH ?? 0, saifi ?? 0), ensKwh: sum('ensKwh'), ...this.tally };
  }

  /** Each bus's interruptions and hours a year. */
  byBus(): { interruptions: Float64Array; hours: Float64Array } {
    const [interruptions, hours] = [0, 1].map(() => new Float64Array(this.busIndex.size));
    for (const group of this.affected.values()) {
      for (const i of group.buses) {
        interruptions[i] += group.interruptions;
        hours[i] += group.hours;
      }
    }
    return { interruptions, hours };
  }

  /** All that trip wait for the switching, and those that stay dark for the rest of the repair. */
  private add(e: number, { branch: id, tripped, unfed, unservedKw }: OutageEffect): void {
    const [failuresPerYear, repairH] = [this.data.failuresPerYear[e], this.data.repairH[e]];
    const [all, dark] = [this.affectedBy(tripped), this.affectedBy(unfed)];
    const first = failuresPerYear * Math.min(this.switchingHours, repairH);
    const rest = failuresPerYear * repairH - first;
    all.interruptions += failuresPerYear;
    all.hours += first;
    dark.hours += rest;
    this.branches.push({
      id,
      failuresPerYear,
      repairH,
      unservedKw,
      saifi: share(failuresPerYear * all.customers, this.customers),
      saidiH: share(first * all.customers + rest * dark.customers, this.customers),
      ensKwh: first * all.loadKw + rest * dark.loadKw,
    });
  }

  private affectedBy(ids: readonly string[]): Affected {
    let group = this.affected.get(ids);
    if (!group) {
      const buses = ids.map((id) => this.busIndex.get(id)!);
      const sum = (values: readonly number[]): number => buses.reduce((total, i) => total + values[i], 0);
      const { customers, loadKw } = this.data;
      group = { buses, customers: sum(customers), loadKw: sum(loadKw), interruptions: 0, hours: 0 };
      this.affected.set(ids, group);
    }
    return group;
  }
}

function share(part: number, whole: number): number | null {
  return whole > 0 ? part / whole : null;
}

function together(buses: readonly BusIndices[]): ServedIndices {
  const sum = (of: (bus: BusIndices) => number): number => buses.reduce((total, bus) => total + of(bus), 0);
  const customers = sum((bus) => bus.customers);
  const [interruptions, hours] = [
    sum((bus) => bus.saifi * bus.customers),
    sum((bus) => bus.saidiH * bus.customers),
  ];
  return {
    saifi: share(interruptions, customers),
    saidiH: share(hours, customers),
    caidiH: share(hours, interruptions),
    ensKwh: sum((bus) => bus.ensKwh),
    customers,
    loadKw: sum((bus) => bus.loadKw),
  };
}

/**
 * The indices of a state, from the restorations of its faults, such as `start` and `faults` of an N-1 result. The case
 * must be the one that they ran on, with any lines that `switchable: 'all'` made ties. `transfer` only labels the result.
 */
export function indicesFrom(
  source: Case,
  { open, openEnds }: SwitchState,
  effects: readonly OutageEffect[],
  options: Pick<ReliabilityOptions, keyof IndexOptions | 'transfer'> = {},
): ReliabilityResult {
  checkIndexOptions(options);
  const { switchingHours = DEFAULT_SWITCHING_HOURS, transfer = 'checked' } = options;
  const data = reliabilityDataOf(source, options);
  const [feeders, owners] = [feedersOf(source), feederOfBuses(source, open)];
  const supplied = owners.map((owner) => owner !== NO_SUPPLY);
  const sum = new IndexSum(source, data, { open, supplied }, effects, switchingHours);
  const { interruptions, hours } = sum.byBus();
  const buses = source.buses.map(({ id }, i) => ({
    id,
    feeder: feeders[owners[i]]?.name ?? null,
    saifi: interruptions[i],
    saidiH: hours[i],
    caidiH: share(hours[i], interruptions[i]),
    ensKwh: hours[i] * data.loadKw[i],
    customers: data.customers[i],
    loadKw: data.loadKw[i],
  }));
  const members = feeders.map((): BusIndices[] => []);
  buses.forEach((bus, i) => members[owners[i]]?.push(bus));
  const { customers, loadKw } = together(buses.filter((_, i) => supplied[i]));
  return {
    schemaVersion: 1,
    open,
    ...(openEnds && { openEnds }),
    transfer,
    switchingHours,
    ...sum.totals,
    uncounted: sum.uncounted,
    customers,
    loadKw,
    defaults: data.defaults,
    feeders: feeders.flatMap(({ name }, f) =>
      members[f].length > 0 ? [{ name, ...together(members[f]) }] : [],
    ),
    buses,
    branches: sum.branches.toSorted((a, b) => b.ensKwh - a.ensKwh),
  };
}
