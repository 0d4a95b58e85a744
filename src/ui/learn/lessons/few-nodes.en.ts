import type { FewNodesFigures } from '../../../core/studies/lessons/few-nodes';
import { fixed, kw, percent } from '../../../words/common/numbers';
import { amount, count } from '../tree/amount';
import type { QuestionWording } from './questions';

export const en = {
  modes: (topologies: number, nodes: number, sections: number, modes: number): string[] => [
    'Sections, not switches',
    `This feeder has ${amount(topologies)} radial topologies, and Optimise proves the best with ${count(nodes, 'node')} of a search tree. To see how, start with what its master chooses.`,
    `A section is a chain of branches between junctions. It is in one mode: open at one of its switches, or closed and feeding the junction at one end. A source is never fed, and no junction feeds itself. Here that makes ${count(sections, 'section')}, with ${modes} modes in all.`,
  ],
  relaxed: (split: number, lowerKw: number | null, upperKw: number | null): string[] => [
    'One LP for all of them',
    'Let a section be partly in one mode and partly in another, with weights that add up to 1. The master is then a linear programme (LP), and quick to solve. Every real topology is still among its choices, so none can lose less than its minimum.',
    `This solution splits ${count(split, 'section')}, which no operator could do, and gives a bound of ${kw(lowerKw)}.${upperKw === null ? '' : ` Branch exchange has already found a topology that loses LS = ${kw(upperKw)}.`}`,
  ],
  tangents: (from: string, to: string): string[] => [
    'Tangents lift the bound',
    `The LP knows a section’s loss only by its cuts, which are tangents under the true curve. In the section from bus ${from} to bus ${to} its point lies below the curve, so the slave adds the tangent there.`,
    'The cut is about one section, so it holds in every topology that uses this mode, whatever the rest of the feeder does. That is why a few cuts say so much.',
  ],
  root: (
    solves: number,
    lowerKw: number | null,
    upperKw: number | null,
    removed: number,
    topologies: number,
  ): string[] => [
    'A close bound rules out modes',
    `After ${count(solves, 'solve')}, the bound at the root of the tree is ${kw(lowerKw)}${upperKw === null ? '' : `, against LS = ${kw(upperKw)}`}. The LP also tells the least that each unused mode would add to it: its reduced cost. A mode that would carry the bound past LS can be dropped.`,
    removed > 0
      ? `The switches that have gone from the drawing can no longer open. That removes ${amount(removed)} of the ${amount(topologies)} topologies, before any branching.`
      : 'Here the bound is not yet close enough for that to remove any topology.',
  ],
  rootCloses: (lowerKw: number | null, upperKw: number | null): string[] => [
    'The root is enough',
    'The first node, the root, holds every topology. Its linear programme (LP) lets a section be partly in each mode, and keeps each loss at or under the truth, so none can lose less than its minimum.',
    lowerKw === null
      ? 'On this feeder the search ends there, without dividing the root.'
      : `On this feeder that bound reaches ${kw(lowerKw)}, and the topology drawn loses LS = ${kw(upperKw)}. Nothing is left to look for.`,
  ],
  tree: (nodes: number): string[] => [
    'Ask, bound, close',
    'When cuts stop paying, the node is divided by a question that the LP has left half answered: is this bus fed through that branch? Each side has fewer topologies, so its bound can only rise.',
    `A node closes, with all its topologies, once its bound reaches the cut-off: LS, less a tolerance of 0.01%. After ${count(nodes, 'node')} none is open. Each shows its bound in kW, and its topologies before and after modes were dropped.`,
  ],
  noTree: [
    'A tree of one node',
    'Had the root stayed open, it would have been divided by a question: is this bus fed through that branch? Each side gets an LP of its own, and closes once its bound reaches LS. A feeder with more loops needs that; this one does not.',
  ],
  account: (topologies: number, nodes: number, open: string, lossKw: number | null): string[] => [
    'Where the topologies went',
    `All ${amount(topologies)} are accounted for in ${count(nodes, 'node')}, which proves that ${open} is the best, at ${kw(lossKw)}.`,
    'Three things keep a tree small: a good LS from the start, cuts that each hold for a whole family of topologies, and so a bound near enough to LS to rule them out in bulk. None is guaranteed: a large or tightly limited feeder can need many thousands of nodes.',
  ],
  fatesTitle: 'How the topologies were settled',
  fatesHead: ['Settled', 'Topologies', 'Share'],
  fates: {
    fixed: 'By dropping modes',
    bound: 'By a node’s bound',
    infeasible: 'By an LP without a solution',
    priced: 'By pricing each one',
  },
  all: 'In all',
  stepThrough: 'Step through this search',
};

export const asked: Pick<QuestionWording, keyof FewNodesFigures> = {
  '6.modes': ({ from, to, opens, feeds }) => ({
    ask: `How many modes has the shaded section, from bus ${from} to bus ${to}?`,
    hint: 'Count the switches on it, and then the ends that it can feed.',
    why: `${count(opens, 'place')} to open it, and ${count(feeds, 'way')} to feed a junction.`,
  }),
  '6.short': ({ weight, lossKw, trueKw }) => ({
    ask: `At full weight this mode would lose ${kw(trueKw)}, and the LP counts ${kw(lossKw)}. Its weight is ${fixed(weight, 2)}. How much loss does the LP miss here?`,
    hint: 'A mode’s flow and loss count in proportion to its weight.',
    why: `${fixed(weight, 2)} × ${kw(trueKw - lossKw)}. With the new tangent, the LP must pay that or choose other flows.`,
  }),
  '6.gap': ({ lowerKw, upperKw }) => ({
    ask: `With a bound of ${kw(lowerKw)} and LS = ${kw(upperKw)}, what percentage of LS could a better topology save at most? Give one decimal.`,
    hint: 'Nothing lies below the bound. Divide the room that is left by LS.',
    why: `${percent(1 - lowerKw / upperKw)}, and that is known before any branching.`,
  }),
  '6.closed': ({ cutoffKw, closed, still }) => ({
    ask: `Suppose that the best topology known were worse, and the cut-off ${kw(cutoffKw)}. How many of the nodes marked “✕ bound” would close on the bounds shown?`,
    hint: 'A node closes only if its bound is at or above the cut-off.',
    why: `${still} of ${closed}. The others would need more cuts or more questions, which is why a good LS is found first.`,
  }),
  '6.share': ({ fate, count: settled, topologies }) => ({
    ask: `What percentage of the topologies was settled ${en.fates[fate].replace('By', 'by')}? Give one decimal.`,
    hint: 'Divide that row by the total.',
    why: `${amount(settled)} of ${amount(topologies)}${fate === 'priced' ? '' : ', with no need of a power flow for each'}.`,
  }),
};
