import type { Topology } from '../model/case';

/** A broken limit, in the unit of its kind: pu, A, kW or kvar. */
export interface Violation {
  readonly kind: 'vmin' | 'vmax' | 'current' | 'pmin' | 'pmax' | 'qmin' | 'qmax';
  /** Set for every kind but `current`. */
  readonly bus?: string;
  /** Set for `current`. */
  readonly branch?: string;
  readonly value: number;
  readonly limit: number;
}

/** A limit that holds a dispatch back. At a bus that is no source, `qmin` and `qmax` are the ends of its range. */
export interface BindingLimit extends Omit<Violation, 'value'> {
  /** The loss that easing it by one of its units (1 pu, 1 A, 1 kW or 1 kvar) would save, at the margin. */
  readonly priceKw: number;
}

export interface SourcePower {
  readonly bus: string;
  readonly pKw: number;
  readonly qKvar: number;
}

/** One scenario's power flow, over the buses that are fed. The figures are null where it has no solution. */
export interface ScenarioSummary {
  readonly name: string;
  readonly converged: boolean;
  readonly lossKw: number | null;
  readonly vMinPu: number | null;
  readonly vMinBus: string | null;
  readonly vMaxPu: number | null;
  readonly sources: readonly SourcePower[];
  readonly violations: readonly Violation[];
  /** Where the case has reactive power to dispatch: what each such bus injects, and the limits that bind. */
  readonly dispatch?: readonly { readonly bus: string; readonly qKvar: number }[];
  readonly binding?: readonly BindingLimit[];
}

export interface BusFlow {
  readonly id: string;
  /** Null where the bus is not fed. */
  readonly vPu: number | null;
  /** The multipliers: kW of loss for one more kW, and for one more kvar, of load here. */
  readonly lambda: number;
  readonly mu: number;
}

/** Powers are those that enter the branch at each end. */
export interface BranchFlow {
  readonly id: string;
  readonly closed: boolean;
  readonly pFromKw: number;
  readonly qFromKvar: number;
  readonly pToKw: number;
  readonly qToKvar: number;
  readonly currentA: number;
  readonly lossKw: number;
}

/** `buses` and `branches` are in the case's order, and empty where there is no solution. */
export interface ScenarioFlow extends ScenarioSummary {
  readonly buses: readonly BusFlow[];
  readonly branches: readonly BranchFlow[];
}

export interface FlowResult {
  readonly schemaVersion: 1;
  readonly open: Topology;
  /** Every bus is fed from exactly one source by exactly one path. */
  readonly radial: boolean;
  /** The branches of each independent loop; a path between two sources counts as one. */
  readonly loops: readonly (readonly string[])[];
  readonly unfed: readonly string[];
  readonly scenarios: readonly ScenarioFlow[];
}
