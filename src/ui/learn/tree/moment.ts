/** One step of a recorded search, with all that its pictures are drawn from. */
import type { Case, Topology } from '../../../core/model/case';
import type { TreeEvent, TreeOptions, TreeQuestion } from '../../../core/studies/teach/tree/events';
import { SectionPhysics } from '../../../core/studies/teach/tree/physics';
import { largestBy, understatedAt } from '../../../core/studies/teach/tree/telling';
import { droppedAt, foldTree } from '../../../core/studies/teach/tree/picture';
import type { TreeNode, TreePicture } from '../../../core/studies/teach/tree/picture';

export interface RecordedSearch {
  readonly source: Case;
  readonly physics: SectionPhysics;
  /** There is at least one. */
  readonly events: readonly TreeEvent[];
  /** The nodes after all of them. The tree is laid out for these, so that no node moves as it grows. */
  readonly allNodes: readonly TreeNode[];
}

export interface TreeMoment extends RecordedSearch {
  readonly index: number;
  readonly event: TreeEvent;
  readonly picture: TreePicture;
  /** The modes that the node in hand no longer has. */
  readonly dropped: ReadonlySet<number>;
  /** By mode: its weight in the LP's solution. Null where there is none to show. */
  readonly weights: ReadonlyMap<number, number> | null;
  /** The whole topology that the step is about, in place of a solution. */
  readonly open: Topology | null;
  readonly question: TreeQuestion | null;
}

export function recordedSearch(
  source: Case,
  options: TreeOptions,
  events: readonly TreeEvent[],
): RecordedSearch {
  return { source, physics: new SectionPhysics(source, options), events, allNodes: foldTree(events).nodes };
}

export function momentAt(search: RecordedSearch, index: number): TreeMoment {
  const picture = foldTree(search.events.slice(0, index + 1));
  const { nodes, current, solution, best } = picture;
  const event = search.events[index];
  const isOfBest = event.type === 'incumbent' || event.type === 'ended';
  return {
    ...search,
    index,
    event,
    picture,
    dropped: current === null || isOfBest ? new Set() : droppedAt(nodes, current),
    weights: solution && !isOfBest ? new Map(solution.weights) : null,
    open: isOfBest ? (best?.open ?? null) : null,
    question: event.type === 'branched' ? event.question : null,
  };
}

/** The first step of the next node's visit, or of this or the last one's. */
export function nextVisit({ events, index }: TreeMoment, direction: number): number {
  const found =
    direction > 0
      ? events.findIndex(({ type }, k) => k > index && type === 'opened')
      : events.findLastIndex(({ type }, k) => k < index && type === 'opened');
  return found >= 0 ? found : direction * Infinity;
}

/** The section that shows a step best, and the feeding mode whose curve does, if the step has one. */
export function tellingSection(moment: TreeMoment, group: number): { section: number; mode?: number } | null {
  const { event, question, picture } = moment;
  const { sections, modes } = picture.stage;
  if (question) return { section: question.section };
  const flow =
    event.type === 'fixed' || !moment.weights
      ? undefined
      : understatedAt(moment.physics, moment.events, moment.index, group).at(0);
  if (flow) return { section: modes[flow.mode].section, mode: flow.mode };
  const parent =
    picture.current === null || event.type === 'fixed' ? null : picture.nodes[picture.current].parent;
  const answered = parent === null ? null : picture.nodes[parent].question;
  if (answered) return { section: answered.section };
  const lost = 'dropped' in event ? event.dropped : [];
  const section = largestBy([...sections.keys()], (s) => {
    const own = sections[s].modes;
    return own.filter((m) => lost.includes(m)).length + own.length / modes.length;
  });
  return section === undefined ? null : { section };
}
