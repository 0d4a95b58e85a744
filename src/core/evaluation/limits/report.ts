import type { BusPower } from '../../model/case';
import type { LimitKind } from '../../model/limits';
import type { SwitchState } from '../../model/state';
import type { NodeFlow, PhaseCurrent, PhaseSummary } from './phase-report';

/** A broken limit, in the unit of its kind: pu, A, kW or kvar. */
export interface Violation {
  /** With phases, also a load's phase that has lost its supply, and a regulator that is fed backwards. Their values mean nothing. */
  readonly kind: LimitKind | 'dark-phase' | 'backwards';
  /** Set for every kind but `current` and `backwards`. */
  readonly bus?: string;
  /** With phases: the bus's node. */
  readonly node?: number;
  /** Set for those two. */
  readonly branch?: string;
  /** Set where a current is that of the `from` terminal, and is then in amperes at that bus. */
  readonly end?: 'from';
  readonly value: number;
  readonly limit: number;
}

/** A limit that today's state breaks in one scenario, and that `no-worse` has moved from `limit` to `value`. */
export interface MovedLimit extends Violation {
  readonly scenario: string;
}

/** A limit that holds a dispatch back. At a bus that is no source, `qmin` and `qmax` are the ends of its range. */
export interface BindingLimit extends Omit<Violation, 'value'> {
  readonly kind: LimitKind;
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
  /** From a three-phase flow, whose lowest and highest voltages are those of any phase where limits bind. */
  readonly phases?: PhaseSummary;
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
  /** With phases: `vPu` is the lowest phase's, the multipliers are 0, and a bus with all three has its unbalance as a share. */
  readonly unbalance?: number;
}

/** Powers are those that enter the branch at each end. */
export interface BranchFlow {
  readonly id: string;
  readonly closed: boolean;
  readonly pFromKw: number;
  readonly qFromKvar: number;
  readonly pToKw: number;
  readonly qToKvar: number;
  /** Through the series impedance, in amperes at the `to` bus. */
  readonly currentA: number;
  /** The share of its rating that the more loaded terminal carries; absent without a rating. */
  readonly loading?: number;
  /** With phases, where `currentA` is the largest of these. */
  readonly currents?: readonly PhaseCurrent[];
  readonly lossKw: number;
}

/** `buses` and `branches` are in the case's order, and empty where there is no solution. */
export interface ScenarioFlow extends ScenarioSummary {
  readonly buses: readonly BusFlow[];
  readonly branches: readonly BranchFlow[];
  /** With phases. A dark node has 0 pu. */
  readonly nodes?: readonly NodeFlow[];
}

export interface FlowResult extends SwitchState {
  readonly schemaVersion: 1;
  /** Every bus is fed from exactly one source by exactly one path, or is spare and dark. */
  readonly radial: boolean;
  /** The branches of each independent loop; a path between two sources counts as one. */
  readonly loops: readonly (readonly string[])[];
  readonly unfed: readonly string[];
  /** Those of `unfed` that are spare, and so may stay dark; absent if there is none. */
  readonly spare?: readonly string[];
  /** Unloaded buses that no branch can supply, and sources without a branch; absent if there is none. */
  readonly leftOut?: readonly string[];
  /** With `no-worse`. */
  readonly movedLimits?: readonly MovedLimit[];
  readonly scenarios: readonly ScenarioFlow[];
}

/** The dark buses that need a supply. */
export function unserved({ unfed, spare }: Pick<FlowResult, 'unfed' | 'spare'>): readonly string[] {
  const isSpare = new Set(spare);
  return unfed.filter((bus) => !isSpare.has(bus));
}

/** The point of the budget set at which a topology loses most, or breaks a limit. */
export interface WorstPoint extends ScenarioSummary {
  /** The buses that are off their scenario's values: how far, from −1 to 1, and their powers there. */
  readonly buses: readonly (BusPower & {
    readonly bus: string;
    readonly loadZ: number;
    readonly genZ: number;
  })[];
}
