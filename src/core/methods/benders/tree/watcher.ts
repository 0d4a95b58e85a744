import type { Decision } from '../../../model/decision';
import type { Run } from '../../../run/run';
import type { ModelWatcher } from '../masters/flow-relaxation';
import type { Relaxation, Relaxed } from '../masters/relaxation';
import type { Dichotomy } from './branching';
import type { SearchNode } from './node';

/** What can be read of a search while it runs. */
export interface WatchedSearch {
  readonly lowerKw: number;
  /** Those of the search by moments. */
  readonly otherNodes: number;
}

/** A part of a node that is searched apart: its places in `Modes.sections`, and the nodes of its own tree. */
export interface PartWork {
  readonly sections: readonly number[];
  readonly nodes: number;
}

/** A search that may end the tree's: the evaluation of every topology, or the search by moments. */
export type RivalSearch = 'listing' | 'moments';

export type FixingRule = 'reduced-cost' | 'probing';

/** Hears each thing that a tree does, as it happens. It must change nothing that it is shown. */
export interface TreeWatcher extends ModelWatcher {
  onStart(run: Run, search: WatchedSearch): void;
  /** A visit begins, and has been counted in `nodes`. */
  onOpen(node: SearchNode, lp: Relaxation): void;
  onSolve(node: SearchNode, relaxed: Relaxed | 'empty' | 'failed', lp: Relaxation): void;
  /** The last solution is a radial topology, which is about to be evaluated. */
  onWhole(node: SearchNode, decision: Decision): void;
  /** That topology has been given a no-good cut. */
  onExclude(): void;
  /** The last solution has had its round of cuts, which may be none. `lp` is new if the master was rebuilt. */
  onCut(node: SearchNode, lp: Relaxation): void;
  /** The node may have lost modes. */
  onFix(node: SearchNode, rule: FixingRule): void;
  /** Strong branching has solved both sides of a dichotomy. */
  onTrial(dichotomy: Dichotomy, boundsKw: readonly number[]): void;
  /** The searches of the node's parts have got this far. */
  onParts(node: SearchNode, parts: readonly PartWork[]): void;
  /** Every topology of the node has been evaluated. */
  onList(): void;
  /** The node is done with, visited or not. It is its own child if it is to be visited again. */
  onLeave(node: SearchNode, children: readonly SearchNode[]): void;
  onRival(search: RivalSearch): void;
  /** The search by moments has ended first. */
  onOvertaken(): void;
}
