import type { Branch, Bus, Case } from '../model/case';
import type { Layout } from './geometry';

/** A box of the switching diagram: buses that no switch on a loop can part. */
export interface DrawnBlock {
  readonly buses: number;
  /** Their load in the base scenario. */
  readonly pKw: number;
}

/** A block's box, centred on its bus, in drawing units. Lines and labels keep clear of it. */
export const BLOCK_WIDTH = 95;
export const BLOCK_HEIGHT = 40;

export interface DrawnBus extends Bus {
  /** Other buses are folded into it. */
  readonly folds?: boolean;
  /** It is drawn as a box. A source never is. */
  readonly block?: DrawnBlock;
  /** Written beside it in place of its id. */
  readonly label?: string;
}

export interface DrawnBranch extends Branch {
  /** Written beside it in place of its id. */
  readonly label?: string;
}

/** How a drawn case is laid out. */
export interface Arrangement {
  /** Equal for two cases that have the same drawing. */
  readonly key: (drawn: DrawnCase) => string;
  readonly layOut: (drawn: DrawnCase) => Layout;
}

/** What a drawing shows: a case as it is, or its outline. */
export interface DrawnCase extends Case {
  readonly buses: readonly DrawnBus[];
  readonly branches: readonly DrawnBranch[];
  /** The single-line diagram if absent. */
  readonly arrangement?: Arrangement;
}

export function labelOf({ id, label = id }: Pick<DrawnBranch, 'id' | 'label'>): string {
  return label;
}
