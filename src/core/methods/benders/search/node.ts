import type { Side, Split } from './branching';
import type { Allowed, Mark } from '../masters/relaxation';

/** A set of topologies still to be searched, and a true bound on what any of them costs. */
export interface Node {
  readonly allowed: Allowed;
  boundKw: number;
  /** Where its parent left the relaxation. */
  mark?: Mark;
  /** How it came from its parent, whose bound was `fromKw`. */
  readonly origin?: { readonly split: Split; readonly side: Side; readonly fromKw: number };
}
