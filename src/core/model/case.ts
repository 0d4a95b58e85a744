/** The network as users describe it: readonly, JSON-safe, and with units in every name. */
export interface Case {
  readonly name: string;
  readonly description?: string;
  /** Whom the data is owed to. */
  readonly credit?: string;
  readonly buses: readonly Bus[];
  readonly branches: readonly Branch[];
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
  /** Position in the drawing; y grows downwards. */
  readonly x?: number;
  readonly y?: number;
}

export type OpenEnd = 'both' | 'from' | 'to';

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
  readonly maxA?: number;
  readonly bUs: number;
  readonly gUs: number;
  /** Where it parts when open. Parted at one end only, it still draws its charging from the other. */
  readonly openEnd: OpenEnd;
  readonly tap: number;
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
