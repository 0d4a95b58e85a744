import { OUTAGE_BRANCH_FIELDS, OUTAGE_BUS_FIELDS } from './case';
import type { Case } from './case';

/** What OpenDSS takes for a line that states no repair time. */
export const OPENDSS_REPAIR_H = 3;

export type Stated = (number | undefined)[];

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
    if (failuresPerYear !== undefined) addTo(rates, branch, failuresPerYear);
    addTo(hours, branch, (failuresPerYear ?? 0) * (repairH ?? OPENDSS_REPAIR_H));
    if (repairH !== undefined) longest.set(branch, Math.max(repairH, longest.get(branch) ?? 0));
  }
  const repairOf = (id: string): number | undefined =>
    longest.has(id) && rates.get(id)
      ? Number((hours.get(id)! / rates.get(id)!).toPrecision(12))
      : longest.get(id);
  // OpenDSS counts one customer for a load that states none.
  const [served, counted] = [new Map<string, number>(), new Set<string>()];
  for (const { terminal, customers } of circuit?.loads ?? []) {
    addTo(served, terminal.bus, customers ?? 1);
    if (customers !== undefined) counted.add(terminal.bus);
  }
  return {
    failuresPerYear: branches.map(({ id, failuresPerYear }) => failuresPerYear ?? rates.get(id)),
    repairH: branches.map(({ id, repairH }) => repairH ?? repairOf(id)),
    customers: buses.map(({ id, customers }) => customers ?? (counted.has(id) ? served.get(id) : undefined)),
  };
}

export function addTo(sums: Map<string, number>, key: string, value: number): void {
  sums.set(key, (sums.get(key) ?? 0) + value);
}

/** Whether any bus or branch has a field that only the studies of faults read. */
export function hasOutageFields({ buses, branches }: Case): boolean {
  return (
    buses.some((bus) => OUTAGE_BUS_FIELDS.some((field) => bus[field] !== undefined)) ||
    branches.some((branch) => OUTAGE_BRANCH_FIELDS.some((field) => branch[field] !== undefined))
  );
}
