import { amount, count } from './amount';

const topologies = (n: number): string => count(n, 'topology', 'topologies');

export const en = {
  working: 'Running the search…',
  leap: 'Shift for a node',
  place: (n: number, of: number, more: boolean): string => `Step ${n} of ${of}${more ? '…' : ''}`,
  pictures: { all: 'All', feeder: 'Feeder', section: 'Section', tree: 'Tree' },
  figures: { nodes: 'Nodes solved', left: 'Topologies left' },
  feeder: {
    title: 'The feeder, as the master sees it',
    whole: 'Whole feeder',
    junction: 'Junction',
    mayOpen: 'May open',
    partly: 'Partly open',
    open: 'Open',
    flows: 'Width: the LP’s flow',
    colours: 'A colour for each section',
    branch: (id: string, flow: string | null, open: string | null): string =>
      `Branch ${id}${flow ? `: about ${flow}` : ''}${open ? `, ${open} open` : ''}`,
  },
  section: {
    title: 'Modes and loss',
    choice: 'Section shown',
    follow: (name: string): string => `${name}, following the step`,
    out: 'out',
    scaled: 'P delivered, over the mode’s weight (kW)',
    tangents: 'Cuts held',
    fresh: 'New cut',
    point: 'The LP',
    gap: (counted: string, truly: string): string => `Loss: the LP counts ${counted}, truly ${truly}`,
    noTangent: 'The master has no tangent for this mode yet, and the LP sends no power this way.',
    neverFeeds:
      'This section cannot feed a junction, so it has no curve. Each of its modes is a place to open it.',
    none: 'This feeder has no loop, so it has no section to decide.',
  },
  tree: {
    title: 'The search tree',
    note: 'In each node: its bound in kW, and its topologies',
    key: 'Nodes are numbered in the order of solving. Choose one to read how it was reached, and why it closed.',
    whole: 'Whole tree',
  },
  node: {
    name: (n: number | null): string => (n === null ? 'Node not solved' : `Node ${n}`),
    bound: 'Bound',
    root: 'the root, with every topology',
    again: 'the same node again, with what it has learnt',
    earlier: (answers: string): string => `Above it: ${answers}.`,
    yes: 'yes',
    no: 'no',
    question: (bus: string, branch: string): string => `Is bus ${bus} fed through branch ${branch}?`,
    short: (bus: string, branch: string): string[] => [`bus ${bus} fed`, `by branch ${branch}?`],
    fed: (bus: string, branch: string, is: boolean): string =>
      `bus ${bus} is ${is ? '' : 'not '}fed through branch ${branch}`,
  },
  states: {
    waiting: 'waiting',
    visiting: 'in hand',
    divided: 'once more',
    bound: '✕ bound',
    priced: '✓ priced',
    infeasible: '✕ infeasible',
    skipped: '✕ unsolved',
    listed: '✓ listed',
    apart: '✕ by parts',
    listing: '✓ listed',
    moments: '✕ moments',
  },
  why: {
    bound: (bound: string, cutoff: string): string =>
      `The bound reaches ${bound}, past the cut-off of ${cutoff} (LS less the tolerance), so nothing here is worth finding.`,
    priced: (bound: string, cutoff: string): string =>
      `The LP’s own choice has been priced, and the bound is now ${bound}, at or past the cut-off of ${cutoff}.`,
    infeasible: (): string =>
      'The LP has no solution: no topology here keeps the limits and could beat the best.',
    skipped: (bound: string, cutoff: string): string =>
      `This node was made with a bound of ${bound}, past the cut-off of ${cutoff}, so it needs no LP.`,
    listed: (): string =>
      'Pricing each topology here costs less than searching on, so the slave has done that.',
    apart: (bound: string, cutoff: string): string =>
      `The parts’ bounds add up to ${bound}, which reaches the cut-off of ${cutoff}.`,
    listing: (): string => 'The slave has priced every topology of the feeder.',
    moments: (): string => 'The search by moments has finished its proof first.',
  },
  says: {
    stage: (all: number, sections: number, modes: number): string =>
      `This feeder has ${count(all, 'radial topology', 'radial topologies')}. The master sees ${count(sections, 'section')} between junctions, with ${count(modes, 'mode')} in all: a section is open at one branch, or feeds the junction at one end.`,
    firstBest: (open: string, loss: string): string =>
      `Before any tree, branch exchange finds a good topology: open ${open}, and lose LS = ${loss}. The search must beat it, or prove that nothing does.`,
    newBest: (open: string, loss: string): string =>
      `A better topology turns up: open ${open}. The upper limit falls to LS = ${loss}.`,
    model: (n: number): string =>
      `The master is a linear programme (LP), in which a section may be partly in each mode.${n > 0 ? ` It starts with ${count(n, 'tangent')} under the sections’ loss curves.` : ''}`,
    rebuilt: (n: number): string => `The master is built again, tighter, with ${count(n, 'tangent')}.`,
    root: (n: number): string =>
      `Node 1, the root, holds ${topologies(n)}. One LP bounds the loss of them all at once.`,
    opened: (n: number, answer: string, held: number): string =>
      `On to node ${n}: ${answer}. It holds ${topologies(held)}.`,
    solved: (split: number, bound: string): string =>
      `The LP bounds this node’s loss at ${bound}. ${split === 0 ? 'Every section is wholly in one mode, so its solution is a real topology.' : `Its solution is no topology: it splits ${count(split, 'section')} between modes.`}`,
    priced: (open: string, loss: string, feasible: boolean): string =>
      `The slave runs the AC power flow with ${open} open: the true loss is ${loss}${feasible ? '' : ', but a limit is broken'}.`,
    unpriced: (open: string): string => `With ${open} open, the slave finds no power flow.`,
    excluded: 'A no-good cut keeps the LP from choosing this topology again.',
    cut: (tangents: number, others: number): string =>
      tangents === 0
        ? `The master gains ${count(others, 'cut')} that this solution breaks, on voltages, reactive loss, stubs or supply.`
        : `The LP counts less loss than the sections truly have. ${count(tangents, 'new tangent')}${others > 0 ? ` and ${count(others, 'other cut')}` : ''} will keep it from doing so here again.`,
    fixedBy: {
      'reduced-cost':
        'The LP’s reduced costs show that some modes alone would lift the bound past the cut-off.',
      probing: 'Probing tries feeding modes one at a time, and finds some that cannot beat the best.',
    },
    fixed: (modes: number, gone: number): string =>
      `That rules out ${count(modes, 'mode')}, and ${topologies(gone)}, with no branching.`,
    tried: (n: number): string =>
      `Strong branching tries both answers to ${count(n, 'question')}, to see which lifts the bound most.`,
    apart: (parts: number, nodes: number): string =>
      `The feeder falls into ${count(parts, 'part')} here, searched apart in ${count(nodes, 'node')} of their own.`,
    again: 'With what it has learnt, the node is solved once more.',
    stalls: 'More cuts would gain little.',
    branched: (question: string, yes: number, no: number): string =>
      `The node is divided by a question. ${question} Yes keeps ${topologies(yes)}, and no keeps ${amount(no)}.`,
    closed: (n: number): string => `The node closes, with ${topologies(n)}.`,
    rival: {
      listing:
        'The LPs have now cost as much as pricing every topology would, so the slave sets out to do that.',
      moments: 'With this many scenarios, a second search, by moments, sets out beside the tree.',
    },
    swept: (n: string): string => `That closes the nodes still open. Topologies in them: ${n}.`,
    proven: (nodes: number, all: number): string =>
      `No node is left open, so the optimum is proven: ${count(nodes, 'node')} accounted for ${topologies(all)}.`,
    infeasible: (nodes: number): string =>
      `After ${count(nodes, 'node')}, it is proven that no topology keeps the limits.`,
    cutShort: (nodes: number): string =>
      `The record ends at ${count(nodes, 'node')}, before there is a proof.`,
    unproven: 'The search ends without a proof.',
    best: (open: string, loss: string): string => `The best opens ${open}, and loses ${loss}.`,
    noBest: 'No feasible topology has been found.',
    lower: (lower: string): string => `LI is ${lower}.`,
    momentNodes: (n: number): string => `The search by moments took ${count(n, 'node')} of these, not drawn.`,
  },
};
