/** The tree after any number of its events. */
import type { PartWork } from '../../../methods/benders/tree/watcher';
import type { Topology } from '../../../model/case';
import type {
  ClosingReason,
  LossTangent,
  NodeSolution,
  TreeEnd,
  TreeEvent,
  TreeLimits,
  TreeQuestion,
  TreeStage,
} from './events';

export interface TreeNode {
  /** Its place in the list of nodes. */
  readonly id: number;
  readonly parent: number | null;
  /** To its parent's question. Null for the root, and for a second visit to its parent. */
  readonly answer: boolean | null;
  /** Its place in the order of visits, from 1. Null while it has had none. */
  readonly number: number | null;
  /** `divided` nodes have children. */
  readonly state: 'waiting' | 'visiting' | 'divided' | ClosingReason;
  /** No feasible topology in it loses less, but for those that a no-good cut has excluded. */
  readonly boundKw: number | null;
  /** The radial topologies that it was made with. */
  readonly topologies: number;
  /** Those of them that were ruled out here, by fixing and by closing. The others are open, or its children's. */
  readonly removed: number;
  /** The modes that it has lost since its parent. */
  readonly dropped: readonly number[];
  readonly question: TreeQuestion | null;
  readonly children: readonly number[];
  readonly solves: number;
  readonly parts: readonly PartWork[];
}

export interface TreePicture extends TreeLimits {
  readonly stage: TreeStage;
  readonly nodes: readonly TreeNode[];
  /** The node that is in hand. */
  readonly current: number | null;
  /** Its last solution, if it has had one. */
  readonly solution: NodeSolution | null;
  /** The scenarios of each flow model of the master, and the tangents that this master has been given. */
  readonly groups: readonly (readonly string[])[];
  readonly tangents: readonly LossTangent[];
  readonly best: { readonly open: Topology; readonly lossKw: number } | null;
  /** The topologies that are not yet ruled out. */
  readonly topologiesLeft: number;
  readonly end: TreeEnd | null;
}

/** A run's tree without the steps that grew it. `end` is null if the run was cut off. */
export interface SearchTree extends Pick<TreePicture, 'stage' | 'nodes' | 'end'> {
  readonly version: 1;
}

const NEW_NODE = {
  number: null,
  state: 'waiting',
  removed: 0,
  question: null,
  children: [],
  solves: 0,
  parts: [],
} as const;

export function isOpenNode({ state }: TreeNode): boolean {
  return state === 'waiting' || state === 'visiting';
}

export function nodesOfParts(parts: readonly PartWork[]): number {
  return parts.reduce((sum, { nodes }) => sum + nodes, 0);
}

/** The nodes that have been solved so far, as `solve` counts them. */
export function countSolved({ nodes, end }: Pick<TreePicture, 'nodes' | 'end'>): number {
  const own = nodes.reduce(
    (sum, { number, parts }) => sum + Number(number !== null) + nodesOfParts(parts),
    0,
  );
  return own + (end?.momentNodes ?? 0);
}

/** The modes that a node no longer has. */
export function droppedAt(nodes: readonly TreeNode[], id: number): Set<number> {
  return new Set(pathTo(nodes, id).flatMap(({ dropped }) => dropped));
}

/** A node's ancestors from the root down, and last itself. */
export function pathTo(nodes: readonly TreeNode[], id: number): TreeNode[] {
  const path = [];
  for (let at: number | null = id; at !== null; at = nodes[at].parent) path.push(nodes[at]);
  return path.toReversed();
}

function nodesAfter(events: readonly TreeEvent[], { topologies }: TreeStage): TreeNode[] {
  const nodes: TreeNode[] = [
    { ...NEW_NODE, id: 0, parent: null, answer: null, boundKw: null, topologies, dropped: [] },
  ];
  let visits = 0;
  const close = (node: TreeNode, state: ClosingReason, boundKw = node.boundKw): void => {
    nodes[node.id] = { ...node, state, boundKw, removed: node.topologies };
  };
  for (const event of events) {
    if (event.type === 'swept') for (const node of nodes.filter(isOpenNode)) close(node, event.search);
    if (!('node' in event)) continue;
    const node = nodes[event.node];
    const change = (changes: Partial<TreeNode>): void => {
      nodes[node.id] = { ...node, ...changes };
    };
    if (event.type === 'opened')
      change({ number: ++visits, state: 'visiting', dropped: [...node.dropped, ...event.dropped] });
    else if (event.type === 'solved') change({ boundKw: event.boundKw, solves: node.solves + 1 });
    else if (event.type === 'fixed')
      change({ removed: node.removed + event.removed, dropped: [...node.dropped, ...event.dropped] });
    else if (event.type === 'apart') change({ parts: event.parts });
    else if (event.type === 'closed') close(node, event.reason, event.boundKw);
    else if (event.type === 'branched') {
      const children = event.children.toSorted((a, b) => Number(b.answer) - Number(a.answer));
      change({ state: 'divided', question: event.question, children: children.map((child) => child.node) });
      for (const { node: id, ...child } of children)
        nodes[id] = { ...NEW_NODE, id, parent: node.id, ...child };
    }
  }
  return nodes;
}

/** The picture after some first events of a run, of which there must be at least one. */
export function foldTree(events: readonly TreeEvent[]): TreePicture {
  const [first, last] = [events[0], events[events.length - 1]];
  if (first?.type !== 'stage') throw new RangeError('the events of a tree start with its stage');
  const nodes = nodesAfter(events, first.stage);
  const modelAt = events.findLastIndex(({ type }) => type === 'model');
  const sinceModel = modelAt < 0 ? [] : events.slice(modelAt);
  const [model] = sinceModel;
  const isOver = last.type === 'ended' || last.type === 'swept';
  const current = isOver ? null : (events.findLast((event) => 'node' in event)?.node ?? null);
  const solved = sinceModel.findLast((event) => event.type === 'solved');
  const best = events.findLast((event) => event.type === 'incumbent');
  return {
    stage: first.stage,
    nodes,
    current,
    solution: solved?.node === current ? solved.solution : null,
    groups: model?.type === 'model' ? model.groups : [],
    tangents: sinceModel.flatMap((event) => ('tangents' in event ? event.tangents : [])),
    best: best ? { open: best.open, lossKw: best.lossKw } : null,
    topologiesLeft: nodes.filter(isOpenNode).reduce((sum, node) => sum + node.topologies - node.removed, 0),
    lowerKw: last.lowerKw,
    upperKw: last.upperKw,
    cutoffKw: last.cutoffKw,
    end: last.type === 'ended' ? last.end : null,
  };
}

export function searchTreeOf(events: readonly TreeEvent[]): SearchTree {
  const { stage, nodes, end } = foldTree(events);
  return { version: 1, stage, nodes, end };
}
