import type { TreeEvent } from '../../../core/studies/teach/tree/events';
import { nodesOfParts } from '../../../core/studies/teach/tree/picture';
import type { TreeNode } from '../../../core/studies/teach/tree/picture';
import { kw } from '../../../words/common/numbers';
import { listOf } from '../stepper/sentence';
import { amount } from './amount';
import type { TreeMoment } from './moment';
import { text } from './text';

type EventOf<Type> = Extract<TreeEvent, { type: Type }>;

/** What a node adds to its parent, in words. */
export function answerOf(nodes: readonly TreeNode[], { parent, answer }: TreeNode): string {
  if (parent === null) return text.node.root;
  const { question } = nodes[parent];
  return question ? text.node.fed(question.bus, question.branch, answer === true) : text.node.again;
}

function ending({ picture: { best, stage } }: TreeMoment, { end, lowerKw }: EventOf<'ended'>): string {
  const { says } = text;
  const found = best ? says.best(listOf(best.open), kw(best.lossKw)) : says.noBest;
  if (end.status === 'optimal') return `${says.proven(end.nodes, stage.topologies)} ${found}`;
  if (end.status === 'infeasible') return says.infeasible(end.nodes);
  return `${end.cutShort ? says.cutShort(end.nodes) : says.unproven} ${found} ${says.lower(kw(lowerKw))}`;
}

function division({ picture }: TreeMoment, { question, children }: EventOf<'branched'>): string {
  if (!question) return text.says.again;
  const [yes, no] = [true, false].map(
    (side) => children.find(({ answer }) => answer === side)?.topologies ?? 0,
  );
  const asked = text.node.question(question.bus, question.branch);
  return `${picture.solution ? text.says.stalls : ''} ${text.says.branched(asked, yes, no)}`.trim();
}

/** What happens in a step. */
export function treeSentence(moment: TreeMoment): string {
  const { event, picture } = moment;
  const { nodes, stage } = picture;
  const { says } = text;
  switch (event.type) {
    case 'stage':
      return says.stage(stage.topologies, stage.sections.length, stage.modes.length);
    case 'incumbent':
      return (picture.current === null ? says.firstBest : says.newBest)(listOf(event.open), kw(event.lossKw));
    case 'model':
      return (picture.current === null ? says.model : says.rebuilt)(event.tangents.length);
    case 'opened': {
      const node = nodes[event.node];
      if (node.parent === null) return says.root(node.topologies);
      return says.opened(node.number ?? 0, answerOf(nodes, node), node.topologies);
    }
    case 'solved':
      return says.solved(event.solution.fractional, kw(event.boundKw));
    case 'priced':
      if (event.lossKw === null) return says.unpriced(listOf(event.open));
      return says.priced(listOf(event.open), kw(event.lossKw), event.feasible);
    case 'cut':
      return event.excludes
        ? says.excluded
        : says.cut(event.tangents.length, event.rows - event.tangents.length);
    case 'fixed':
      return `${says.fixedBy[event.rule]} ${says.fixed(event.dropped.length, event.removed)}`;
    case 'tried':
      return says.tried(event.trials.length);
    case 'apart':
      return says.apart(event.parts.length, nodesOfParts(event.parts));
    case 'branched':
      return division(moment, event);
    case 'closed':
      return `${text.why[event.reason](kw(event.boundKw), kw(event.cutoffKw))} ${says.closed(event.removed)}`;
    case 'rival':
      return says.rival[event.search];
    case 'swept':
      return `${text.why[event.search]()} ${says.swept(amount(event.removed))}`;
    default:
      return ending(moment, event);
  }
}
