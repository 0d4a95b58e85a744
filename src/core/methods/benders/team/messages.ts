/** What the core that leads a search and a helper say to each other about one tree. */
import type { Decision } from '../../../model/decision';
import type { Units } from '../model/units';
import type { PartBest, PartPlan } from '../parts/part-search';
import type { Allowed } from '../sections/modes';
import type { SearchNode } from '../tree/node';

/** What a helper needs to build a master of its own for a tree. */
export interface TreeBrief {
  readonly units: Units;
  readonly allowed: Allowed;
  readonly part?: PartPlan;
  readonly decisions: readonly Decision[];
}

/** What one side has learnt since it last spoke. Nothing is lost to a proof if news comes late. */
export interface TreeNews {
  /** To be evaluated, and so offered as incumbents. */
  readonly decisions: readonly Decision[];
  /** To be added to the pseudo-costs' table. */
  readonly costs: Float64Array;
  readonly part?: { readonly best: PartBest; readonly enoughKw: number };
}

/** A node that changes hands, with the modes that its tree still allows. */
export interface Handover {
  readonly node: SearchNode;
  readonly allowed: Allowed;
}

export interface LeaderOrder {
  readonly news: TreeNews;
  readonly handover?: Handover;
  /** Asks for a node back. */
  readonly asks?: boolean;
}

/** The first one says that the helper is warm. Its bounds cover every node that it was given and has not handed back. */
export interface HelperReport {
  readonly news: TreeNews;
  readonly handover?: Handover;
  /** How many orders it has read. */
  readonly read: number;
  readonly hasWork: boolean;
  readonly openKw: number;
  readonly closedKw: number;
  readonly spareKw: number;
  readonly unresolvedKw: number;
  readonly nearlyResolvedKw: number;
  readonly nodes: number;
}
