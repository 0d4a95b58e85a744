import type { Row } from '../../../lp/solver';
import type { ModedSection } from '../sections/modes';

/** What one part pays, in one scenario, at a hub: for the P and Q that it takes, less `nu` for each unit of voltage above `v`. */
export interface HubPrice {
  readonly hub: number;
  readonly lambda: number;
  readonly mu: number;
  readonly nu: number;
  readonly v: number;
  /** A lower bound on the hub's squared voltage. */
  readonly lo: number;
}

/** The piece of the network that a master models, when it is not the whole. */
export interface PartScope {
  readonly sections: readonly ModedSection[];
  /** Those whose load and supply are its own. */
  readonly junctions: readonly number[];
  /** By mode: 1 if another part decides it. */
  readonly foreign: Uint8Array;
  /** By flow model. The balances at these junctions are priced, and not held. */
  readonly prices: readonly (readonly HubPrice[])[];
}

/** Of some rows on the modes, those that a part can hold by itself. */
export function rowsWithin(scope: PartScope | undefined, rows: Row[]): Row[] {
  return scope ? rows.filter(({ columns }) => !columns.some((m) => scope.foreign[m])) : rows;
}
