/** What a flow model is made from, and the expressions that it gives to the cuts. */
import type { Linear, Term } from '../../../lp/linear';
import type { Decision } from '../../../model/decision';
import type { Loading } from '../../../model/loading';
import type { FeedPoint } from '../sections/guide';
import type { Allowed } from '../sections/modes';
import type { Piece } from '../sections/pieces';
import type { PartScope } from './scope';
import type { Units } from './units';

/** What a piece takes beyond its constant loads, and how much of that is loss. Mostly `loss` is `lp` itself. */
export interface SectionLosses {
  readonly lp: Linear;
  readonly lq: Linear;
  readonly loss: Linear;
}

/** A feeding mode in the master: its binary, its shares of the end voltages, and what it delivers. */
export interface Feed extends SectionLosses {
  readonly index: number;
  readonly piece: Piece;
  readonly y: Linear;
  readonly w: Linear;
  readonly u: Linear;
  readonly P: Linear;
  readonly Q: Linear;
  readonly likely: FeedPoint;
}

/** The stubs that can hang from one end of a section, of which at most one is there; or a junction's laterals. */
export interface Stubs extends SectionLosses {
  readonly junction: number;
  readonly options: readonly { readonly piece: Piece; readonly y: Linear }[];
  /** The sum of the options' binaries, and their share of the junction's voltage. */
  readonly y: Linear;
  readonly w: Linear;
}

/** Some loadings that share one flow model in the master, at their weighted mean. */
export interface ScenarioGroup {
  readonly loading: Loading;
  readonly members: readonly Loading[];
  /** Its weight in a sum, or its offset in a maximum. */
  readonly weight: number;
  readonly offsetKw: number;
}

export interface ModelSetting {
  readonly units: Units;
  readonly withUpperCuts: boolean;
  /** The modes that are modelled. The flow model is a relaxation only of the topologies that use no other. */
  readonly allowed: Allowed;
  /** A good radial state, if one is known. */
  readonly around?: Decision;
  readonly scope?: PartScope;
}

/** A valid inequality Σ terms ≥ 0, to be written in multiples of `unit`. */
export interface Inequality {
  readonly terms: readonly Term[];
  readonly unit: number;
}
