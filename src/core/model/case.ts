import type { Circuit } from './circuit';
import type { Profiles } from './profiles';

/** The network as users describe it: readonly, JSON-safe, and with units in every name. */
export interface Case {
  readonly name: string;
  readonly description?: string;
  /** Whom the data is owed to. */
  readonly credit?: string;
  readonly buses: readonly Bus[];
  readonly branches: readonly Branch[];
  /** Lines that are out of service. No calculation sees them until `withAllSwitchable` makes them ties. */
  readonly outOfService?: readonly Branch[];
  /** Where the case has phases. Its buses' powers are then the sums of its loads and generators, which a change to them scales. */
  readonly circuit?: Circuit;
  /** What a balanced case's loads and generation follow through time. A circuit has shapes of its own. */
  readonly profiles?: Profiles;
  /** The scenarios besides `base`, which is the buses themselves. */
  readonly scenarios: readonly Scenario[];
}

/** What a scenario may replace at a bus. Powers are three-phase totals. */
export interface BusPower {
  readonly pKw: number;
  readonly qKvar: number;
  readonly genKw: number;
  readonly genKvar: number;
}

export interface Bus extends BusPower {
  readonly id: string;
  /** Nominal line-to-line voltage. */
  readonly kv: number;
  readonly source: boolean;
  /** The voltage that a source holds. */
  readonly vPu: number;
  /** A source's voltage angle; 0 if absent. It matters only where closed branches join two sources. */
  readonly angleDeg?: number;
  readonly vMinPu: number;
  readonly vMaxPu: number;
  /** Injected, times V². */
  readonly shuntKvar: number;
  /** Drawn, times V²; it counts as load, not as loss. */
  readonly shuntKw: number;
  readonly pMinKw?: number;
  readonly pMaxKw?: number;
  readonly qMinKvar?: number;
  readonly qMaxKvar?: number;
  /** The names of the shapes that scale its load, its Q where that differs, and its generation. Without one, each is constant. */
  readonly loadProfile?: string;
  readonly qProfile?: string;
  readonly genProfile?: string;
  /** How many it serves, for the interruption indices. */
  readonly customers?: number;
  /** What a kW here is worth in restoration; 1 if absent. */
  readonly priority?: number;
  /** Position in the drawing; y grows downwards. */
  readonly x?: number;
  readonly y?: number;
  /** Its place on the globe, in degrees east and north (WGS 84): both or neither. */
  readonly lon?: number;
  readonly lat?: number;
}

/** In degrees east and north (WGS 84). */
export type LonLat = readonly [lon: number, lat: number];

/** The ends at which an open branch is parted. */
export const PARTINGS = ['both', 'from', 'to'] as const;
export type Parting = (typeof PARTINGS)[number];

/** Where a branch's switches can part it. `any` is a switch at each end, so either or both. */
export const OPEN_ENDS = [...PARTINGS, 'any'] as const;
export type OpenEnd = (typeof OPEN_ENDS)[number];

export const PROTECTION_KINDS = ['breaker', 'fuse'] as const;
export type ProtectionKind = (typeof PROTECTION_KINDS)[number];

/** A π section behind an ideal transformer at `from`. Ohms, amperes and µS are at the `to` bus's voltage. */
export interface Branch {
  readonly id: string;
  readonly from: string;
  readonly to: string;
  readonly rOhm: number;
  readonly xOhm: number;
  /** Today's state. */
  readonly closed: boolean;
  readonly switchable: boolean;
  /** Its switch is remote-controlled. */
  readonly remote?: boolean;
  /** The highest current at either terminal. */
  readonly maxA?: number;
  /** The highest current at the `from` terminal, in amperes at that bus, where `maxA` does not give it. */
  readonly maxFromA?: number;
  /** The highest apparent power at either terminal. */
  readonly maxKva?: number;
  readonly bUs: number;
  readonly gUs: number;
  /** Where it parts when open. Parted at one end only, it still draws its charging from the other. */
  readonly openEnd: OpenEnd;
  /** For `any`: where it is parted if it is open today; at both ends if absent. */
  readonly openAt?: Parting;
  /** The names of the switches at its ends, for results and plans. */
  readonly fromSwitch?: string;
  readonly toSwitch?: string;
  readonly tap: number;
  /** Whether it is a line. If absent: whether it has no tap and joins buses of one nominal voltage. */
  readonly line?: boolean;
  /** Its length. No impedance follows from it. */
  readonly km?: number;
  /** The points that it passes between its buses, from `from` to `to`. */
  readonly path?: readonly LonLat[];
  /** Its rate of lasting faults, and the hours to repair one. */
  readonly failuresPerYear?: number;
  readonly repairH?: number;
  /** What trips at its `from` end. */
  readonly protection?: ProtectionKind;
}

export interface ScenarioChange extends Partial<BusPower> {
  readonly bus: string;
}

export interface Scenario {
  readonly name: string;
  /** Values that replace the buses' own; whatever is not listed stays. */
  readonly changes: readonly ScenarioChange[];
}

/** A switch state: the ids of the open branches, in the case's order. */
export type Topology = readonly string[];

export const BASE_SCENARIO = 'base';

export const POWER_FIELDS = ['pKw', 'qKvar', 'genKw', 'genKvar'] as const satisfies (keyof BusPower)[];

/** What only the studies of faults read. No power flow depends on them. */
export const OUTAGE_BUS_FIELDS = ['customers', 'priority'] as const satisfies (keyof Bus)[];
export const OUTAGE_BRANCH_FIELDS = [
  'failuresPerYear',
  'repairH',
  'protection',
] as const satisfies (keyof Branch)[];

export const BUS_DEFAULTS = {
  pKw: 0,
  qKvar: 0,
  source: false,
  vPu: 1,
  vMinPu: 0.9,
  vMaxPu: 1.1,
  genKw: 0,
  genKvar: 0,
  shuntKvar: 0,
  shuntKw: 0,
} as const satisfies Partial<Bus>;

export const BRANCH_DEFAULTS = {
  closed: true,
  switchable: true,
  bUs: 0,
  gUs: 0,
  openEnd: 'both',
  tap: 1,
} as const satisfies Partial<Branch>;

export function todayOpen(source: Case): Topology {
  return source.branches.filter((branch) => !branch.closed).map((branch) => branch.id);
}

export function scenarioNames(source: Case): string[] {
  return [BASE_SCENARIO, ...source.scenarios.map((scenario) => scenario.name)];
}

/** Every bus's load and generation in one scenario, in the order of the buses. */
export function scenarioPowers(source: Case, name: string): BusPower[] {
  const changes = source.scenarios.find((scenario) => scenario.name === name)?.changes ?? [];
  const changeAt = new Map(changes.map((change) => [change.bus, change]));
  return source.buses.map((bus) => {
    const change = changeAt.get(bus.id);
    return {
      pKw: change?.pKw ?? bus.pKw,
      qKvar: change?.qKvar ?? bus.qKvar,
      genKw: change?.genKw ?? bus.genKw,
      genKvar: change?.genKvar ?? bus.genKvar,
    };
  });
}
