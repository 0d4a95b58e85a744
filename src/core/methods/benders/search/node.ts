import type { Side, Dichotomy } from './branching';
import type { WarmStart } from '../masters/relaxation';
import type { Allowed } from '../sections/modes';

/** A set of topologies still to be searched, and a true bound on what any of them costs. */
export interface SearchNode {
  readonly allowed: Allowed;
  boundKw: number;
  /** Where its parent left the relaxation. */
  warmStart?: WarmStart;
  /** How it came from its parent, whose bound was `fromKw`. */
  readonly origin?: { readonly dichotomy: Dichotomy; readonly side: Side; readonly fromKw: number };
}
