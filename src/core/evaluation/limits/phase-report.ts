/** What a three-phase power flow reports beyond a balanced one. */
import type { LossParts, PhaseCurrent } from '../../powerflow/phases/meter';

export type { LossParts, PhaseCurrent };

/** A node's voltage to ground. Its id is `bus.node`. */
export interface NodeFlow {
  readonly id: string;
  readonly vPu: number;
  readonly angleDeg: number;
}

export interface PhaseSummary {
  readonly lossParts: LossParts;
  /** By regulator: its transformer's tap, in per unit and in steps from 1. */
  readonly taps: readonly { readonly id: string; readonly tap: number; readonly step: number }[];
  readonly capacitors: readonly { readonly id: string; readonly on: readonly boolean[] }[];
  /** The largest negative-sequence voltage, as a share of the positive, at a bus whose limits bind. Null without a three-phase bus. */
  readonly unbalance: { readonly bus: string; readonly share: number } | null;
  /** The lowest voltage at a load where limits do not bind. It is reported only. */
  readonly lowestCustomer: { readonly node: string; readonly vPu: number } | null;
  /** How many nodes with a load have no supply. */
  readonly darkLoadNodes: number;
  /** The controls never came to rest, and stand where they began to repeat themselves. */
  readonly hunting?: true;
}
