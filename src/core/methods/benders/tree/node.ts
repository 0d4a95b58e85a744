import type { Side, Dichotomy } from './branching';
import type { WarmStart } from '../masters/relaxation';
import type { Allowed } from '../sections/modes';

/** A set of topologies still to be searched, and a true bound on what any of them costs. */
export interface SearchNode {
  readonly allowed: Allowed;
  boundKw: number;
  /** Where its parent left the relaxation. */
  warmStart?: WarmStart;
  /** It is the root, or came from another core, so the cuts at hand were not made for it. */
  readonly arrival?: 'root' | 'cold';
  /** Solving its parts apart, or an ancestor's, has been tried and has failed. */
  isEntangled?: boolean;
  /** How it came from its parent, whose bound was `fromKw`. */
  readonly origin?: { readonly dichotomy: Dichotomy; readonly side: Side; readonly fromKw: number };
}

/** What a tree is searched against. Both may change as it goes. */
export interface Aim {
  /** Whatever is proven to cost at least this needs no further search. */
  readonly cutoffKw: number;
  /** About the size of the objective. */
  readonly scaleKw: number;
}
