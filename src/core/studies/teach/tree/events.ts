/** What a watched `benders` run tells of its tree. All of it is JSON-safe: null stands for a bound that there is not. */
import type { FixingRule, PartWork, RivalSearch } from '../../../methods/benders/tree/watcher';
import type { Topology } from '../../../model/case';
import type { Status } from '../../../run/events';
import type { SolveOptions } from '../../../run/options';
import type { ModeView } from '../record';

export const TREE_SOLVE_OPTIONS = [
  'scenarios',
  'start',
  'vMinPu',
  'vMaxPu',
  'limits',
  'lock',
  'switchable',
  'gap',
  'timeLimitSeconds',
] as const;

/** The most nodes that are recorded. Each one's events take some kilobytes. */
export const LARGEST_TREE = 2000;

/** A larger tree is more than anyone would step through. */
export const MOST_NODES_SHOWN = 300;

/** The objective is always the plain sum over the scenarios, and the run has one core. */
export interface TreeOptions extends Pick<SolveOptions, (typeof TREE_SOLVE_OPTIONS)[number]> {
  /** The run is stopped when it would visit one node more. The default, and the most, is 2,000. */
  readonly mostNodes?: number;
}

/** `branches[k]` joins `buses[k]` and `buses[k + 1]`. */
export interface TreeSection {
  readonly buses: readonly string[];
  readonly branches: readonly string[];
  /** Indices into the stage's modes. */
  readonly modes: readonly number[];
}

export type TreeMode = ModeView & { readonly section: number };

export interface TreeStage {
  readonly scenarios: readonly string[];
  /** The number of radial topologies. All such counts are exact up to about 10¹³. */
  readonly topologies: number;
  readonly sections: readonly TreeSection[];
  readonly modes: readonly TreeMode[];
}

/** "Is `bus` fed through `branch`, from the bus `from`?" */
export interface TreeQuestion {
  readonly section: number;
  readonly bus: string;
  readonly branch: string;
  readonly from: string;
}

/** What a feeding mode delivers, and its squared sending voltage. */
export interface ModePoint {
  readonly pKw: number;
  readonly qKvar: number;
  readonly v: number;
}

/** A feeding mode in a solution of the LP, for one group of scenarios. Each figure is divided by the mode's weight. */
export interface ModeFlow extends ModePoint {
  readonly mode: number;
  readonly group: number;
  /** What the LP takes the section to lose. */
  readonly lossKw: number;
}

/** The cut loss ≥ fP·P + fQ·Q + fvKw·v + constantKw, for a feeding mode that is fully on. */
export interface LossTangent {
  /** Tangents count from 0 through the whole run. */
  readonly id: number;
  readonly mode: number;
  readonly group: number;
  /** Where it was asked for. If the section has no mild power flow there, it touches at a lighter point. */
  readonly at: ModePoint;
  readonly fP: number;
  readonly fQ: number;
  readonly fvKw: number;
  readonly constantKw: number;
}

/** A solution of a node's LP. */
export interface NodeSolution {
  /** This LP's own bound. */
  readonly lpKw: number;
  /** The modes that have any weight. */
  readonly weights: readonly (readonly [mode: number, weight: number])[];
  /** How many sections share their weight between modes. */
  readonly fractional: number;
  readonly flows: readonly ModeFlow[];
  /** The tangents that the LP held. */
  readonly held: readonly number[];
}

export interface TreeChild {
  readonly node: number;
  /** To its parent's question. Null if it is its parent, to be visited again. */
  readonly answer: boolean | null;
  readonly boundKw: number | null;
  readonly topologies: number;
  /** The modes that its parent has, and it has not. */
  readonly dropped: readonly number[];
}

export type ClosingReason =
  /** Its bound reached the cut-off. */
  | 'bound'
  /** The same, after its LP had chosen one whole topology and the slave had evaluated that. */
  | 'priced'
  /** Its LP has no solution. */
  | 'infeasible'
  /** It was never visited: the bound that it was born with had reached the cut-off. */
  | 'skipped'
  /** Each of its topologies was evaluated. */
  | 'listed'
  /** Its parts' bounds add up to the cut-off. */
  | 'apart'
  /** It was still open when another search ended the run. */
  | RivalSearch;

export interface TreeEnd {
  readonly status: Status;
  /** Whether the run was stopped at `mostNodes`. */
  readonly cutShort: boolean;
  /** `nodes` as `solve` reports it: the sum of the three that follow. */
  readonly nodes: number;
  readonly visitedNodes: number;
  readonly partNodes: number;
  readonly momentNodes: number;
}

/** Nodes are named by the order in which they were made, from 0 for the root. */
export type TreeEventBody =
  | { readonly type: 'stage'; readonly stage: TreeStage }
  /** Of several in a row, only the last is told. */
  | { readonly type: 'incumbent'; readonly open: Topology; readonly lossKw: number }
  /** The master is built or rebuilt. It has a flow model for each group of scenarios, at their mean. */
  | {
      readonly type: 'model';
      readonly groups: readonly (readonly string[])[];
      readonly tangents: readonly LossTangent[];
    }
  /** `dropped` are the modes that its certain ones rule out, which are in none of its topologies. */
  | { readonly type: 'opened'; readonly node: number; readonly dropped: readonly number[] }
  | {
      readonly type: 'solved';
      readonly node: number;
      readonly boundKw: number;
      readonly solution: NodeSolution;
    }
  | {
      readonly type: 'priced';
      readonly node: number;
      readonly open: Topology;
      readonly lossKw: number | null;
      readonly feasible: boolean;
    }
  /** `rows` counts the tangents too. With `excludes`, the one row is a no-good cut. */
  | {
      readonly type: 'cut';
      readonly node: number;
      readonly rows: number;
      readonly tangents: readonly LossTangent[];
      readonly excludes: boolean;
    }
  | {
      readonly type: 'fixed';
      readonly node: number;
      readonly rule: FixingRule;
      readonly dropped: readonly number[];
      readonly removed: number;
    }
  /** Strong branching. */
  | {
      readonly type: 'tried';
      readonly node: number;
      readonly trials: readonly (TreeQuestion & Readonly<Record<'yesKw' | 'noKw', number>>)[];
    }
  | { readonly type: 'apart'; readonly node: number; readonly parts: readonly PartWork[] }
  /** Without a question, its one child is itself, to be visited again. */
  | {
      readonly type: 'branched';
      readonly node: number;
      readonly question: TreeQuestion | null;
      readonly children: readonly TreeChild[];
    }
  | {
      readonly type: 'closed';
      readonly node: number;
      readonly reason: Exclude<ClosingReason, RivalSearch>;
      readonly boundKw: number | null;
      readonly removed: number;
    }
  /** Another search sets out beside the tree. */
  | { readonly type: 'rival'; readonly search: RivalSearch }
  /** That search has its proof, which closes every node that is still open. */
  | { readonly type: 'swept'; readonly search: RivalSearch; readonly removed: number }
  | { readonly type: 'ended'; readonly end: TreeEnd };

/** LI, LS and the cut-off. */
export type TreeLimits = Readonly<Record<'lowerKw' | 'upperKw' | 'cutoffKw', number | null>>;

/** The limits are those just after it. */
export type TreeEvent = TreeEventBody & TreeLimits;
