/** `solve --tree`: the search tree, a line for each node. */
import { countSolved, nodesOfParts } from '../../core/studies/teach/tree/picture';
import { counted } from '../../words/common/phrases';
import type { SearchTree, TreeNode } from '../../core/studies/teach/tree/picture';
import { DECIMALS, paragraphs, table } from '../terminal/layout';

const OUTCOMES: Record<TreeNode['state'], string> = {
  waiting: 'still open',
  visiting: 'still open',
  divided: 'solved again, with what it has learnt',
  bound: 'closed by its bound',
  priced: 'closed once its best topology was priced',
  infeasible: 'closed: its LP has no solution',
  skipped: 'closed unsolved, by the bound that it was made with',
  listed: 'closed: each topology was priced',
  apart: "closed by its parts' bounds",
  listing: 'closed: every topology of the case was priced',
  moments: 'closed by the search by moments',
};

function outcomeOf({ question, state, parts }: TreeNode): string {
  const outcome = question
    ? `is bus ${question.bus} fed through branch ${question.branch}?`
    : OUTCOMES[state];
  return parts.length > 0
    ? `${outcome} (${counted(nodesOfParts(parts), 'node', 'nodes')} in parts)`
    : outcome;
}

/** A node's row and its descendants'. `lead` starts its own, and `indent` theirs. */
function rowsOf(nodes: readonly TreeNode[], node: TreeNode, lead: string, indent: string): string[][] {
  const { number, answer, parent, boundKw, topologies, children } = node;
  const name = parent === null ? 'root' : answer === null ? 'again' : answer ? 'yes' : 'no';
  const own = [
    String(number ?? '-'),
    boundKw?.toFixed(DECIMALS) ?? '-',
    topologies.toLocaleString('en'),
    `${lead}${name}: ${outcomeOf(node)}`,
  ];
  const below = children.flatMap((child, k) => {
    const [branch, stem] = k === children.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  '];
    return rowsOf(nodes, nodes[child], indent + branch, indent + stem);
  });
  return [own, ...below];
}

export function treeReport(tree: SearchTree): string {
  const { nodes, stage, end } = tree;
  const size = `${counted(countSolved(tree), 'node', 'nodes')} for ${stage.topologies.toLocaleString('en')}`;
  const rows = [
    ['Node', 'Bound kW', 'Topologies', 'Answer, and what followed'],
    ...rowsOf(nodes, nodes[0], '', ''),
  ];
  return paragraphs([
    [`Search tree: ${size} radial ${stage.topologies === 1 ? 'topology' : 'topologies'}`],
    table(['right', 'right', 'right', 'left'], rows),
    end?.momentNodes
      ? [`The search by moments took ${end.momentNodes} of the nodes, which are not listed.`]
      : [],
    end?.cutShort
      ? ['The run was stopped here, since no larger tree is recorded. Without --tree it goes on.']
      : [],
  ]);
}
