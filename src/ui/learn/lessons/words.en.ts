import { fixed, kw, percent } from '../../../words/common/numbers';

type Kw = number | null;

export const en = {
  radial: [
    'One path to every bus',
    'Distribution networks are built with loops and run without them. With one path from a source to each bus, fault currents are lower and protection is simple. The spare branches wait, open, for a fault or a better arrangement.',
    'This feeder starts with every switch closed. Open some, and see when it is radial: no loop, and no bus cut off.',
  ],
  choice: (tie: string): string[] => [
    'The open point sets the loss',
    `Closing branch ${tie} makes a loop, and opening any other switch on that loop makes the feeder radial again. Press one to move the open point there.`,
    'A branch loses power as the square of its current, so it pays to share the load between the two ways round. Wider lines carry more; point at a bus or a branch for its numbers.',
  ],
  hard: [
    'Why it is hard',
    'Each further loop multiplies the choices. And the loss is no simple sum over the switches: moving one changes the current all along two paths, so each topology needs a nonlinear power flow of its own.',
  ],
  growth: 'Radial topologies by network',
  growthHead: ['Network', 'Branches', 'Radial topologies'],
  thisFeeder: (name: string): string => `This feeder: ${name}`,
  plan: (open: string, exact: boolean): string[] => [
    'Learn from each power flow',
    `This is the feeder’s landscape: each dot is a topology’s true loss, and ${open} is the lowest${
      exact
        ? '. We could draw it only by trying them all.'
        : ' that a local search found. To be sure of it, we would have to try them all.'
    }`,
    'Benders decomposition tries a few. A master chooses the switches, and a slave runs the power flow. From it comes a cut: a floor under every topology’s loss. The blue marks are that floor, still at zero.',
  ],

  master: (open: string, lowerKw: Kw): string[] => [
    'The master proposes',
    'The master knows nothing of electricity. It has a variable x for each branch, 1 if closed and 0 if open, rules that keep the feeder radial, and α, its estimate of the loss.',
    `With no cut yet, its least α is ${kw(lowerKw)}: that is LI, the lower limit. All topologies look alike, so we start with ${open} open.`,
  ],
  slave: (lossKw: Kw): string[] => [
    'The slave prices it',
    `With the switches fixed, the power flow gives a loss of ${kw(lossKw)}. The optimum can be no worse, so this is LS, the upper limit.`,
    'It also gives prices. λ is the further loss caused by one more kW of load at a bus, and μ by one more kvar.',
  ],
  prices: 'Prices by bus',
  pricesHead: ['Bus', 'λ (kW/kW)', 'μ (kW/kvar)'],
  cut: [
    'The cut is built',
    'The cut, in kW, starts from the loss just found. Each term bounds what moving one switch could change. Closing a branch between a cheap bus and a dear one promises the largest saving.',
    'At this topology every term is zero, so the cut is exact here.',
  ],
  limits: (open: string, lowerKw: Kw, upperKw: Kw, met: boolean, tied: boolean): string[] => [
    'The limits are compared',
    `The master now takes each topology’s estimate to be the cut’s value, or zero if that is more. ${tied ? `Several tie for the least, and it takes ${open}, though any of them would do. So` : `Its least is at ${open}, so`} LI is ${kw(lowerKw)}, against an LS of ${kw(upperKw)}.`,
    `The optimum lies between the two. ${met ? 'That topology goes to the slave, and it will be the last.' : 'They have not met, so that topology goes to the slave.'}`,
  ],
  proof: (count: number, bestKw: Kw, priced: number, topologies: number): string[] => [
    'Repeat until they meet',
    `After ${count} iterations LI meets LS at ${kw(bestKw)}. No topology’s floor is lower, and that is the proof.`,
    `It took the power flows of ${priced} of the ${fixed(topologies, 0)} topologies. The stronger the cut, the fewer are needed.`,
  ],
  noProof: (count: number, lowerKw: Kw, bestKw: Kw): string[] => [
    'Repeat until they meet',
    `We stop after ${count} iterations, with LI at ${kw(lowerKw)} and LS at ${kw(bestKw)}. The optimum lies between them, and nothing more is proven.`,
    'This cut is valid but weak: away from its own topology it says little. A feeder of this size needs a stronger one.',
  ],

  iteration: (number: number): string => `Iteration ${number}`,
  published: (open: string): string =>
    `Ferreira’s dissertation (2017) works this feeder from ${open} open. Here its method runs again, live.`,
  borrowed: (open: string): string =>
    `Here the method of Ferreira’s dissertation (2017) runs live on this feeder, from ${open} open.`,
  firstStep: (lowerKw: Kw, upperKw: Kw): string[] => [
    `The slave gives LS, the upper limit: ${kw(upperKw)}. The master has no cut, so LI, the lower limit, is ${kw(lowerKw)}.`,
    'The cut, in kW under the drawing, values each branch by the buses’ prices and by the power that it would carry with every switch closed.',
  ],
  skipped: (count: number): string =>
    `We pass over ${count === 1 ? 'one iteration' : `${count} iterations`} of the same kind. The table has every one.`,
  expects: (open: string, lowerKw: Kw): string =>
    `With its cuts so far, the master expects least from ${open}: LI is ${kw(lowerKw)}.`,
  corrected: (upperKw: Kw): string =>
    `The slave answers with an LS of ${kw(upperKw)}. The master hoped for too much, and a new cut corrects it at this topology.`,
  rises: (bestKw: Kw): string =>
    `In this method LS is each iteration’s own loss, so it can rise. The best so far is still ${kw(bestKw)}.`,
  excluded: 'The slave finds no feasible power flow here, so the master is told to rule this topology out.',
  standsIn: 'This topology is not feasible, so LS is a stand-in and not its true loss.',
  stops: (upperKw: Kw): string => `LS is ${kw(upperKw)}. LI has reached it, and the method stops.`,
  afterwards: (priced: number, topologies: number, foundKw: Kw, bestKw: Kw, cutShort: boolean): string[] => [
    'Was it right?',
    `The method priced ${priced} of ${fixed(topologies, 0)} topologies${cutShort ? ' before we cut it short' : ''}, and found ${
      foundKw === null ? 'none that is feasible' : kw(foundKw)
    }. The proven optimum is ${kw(bestKw)}.`,
    'Stopping proves something only if every estimate stays at or under the truth, and this cut makes no such promise.',
  ],

  promise: [
    'What a cut promises',
    'A valid cut never rises above the true loss of a feasible topology. That is what lets the master pass over a topology without pricing it.',
    'Here are the best topologies of a feeder. Dots are true losses, and blue marks the master’s estimates, at zero until it has a cut. We now run the dissertation’s method, and watch for a mark above its dot.',
  ],
  firstLie: (iteration: number, count: number): string[] => [
    'The first lie',
    `The cut of iteration ${iteration} lifts the estimate above the truth for ${count} of the topologies shown. A triangle marks each.`,
    'This cut assumes that a branch would carry what it does in the meshed network. That is a good guess, but no bound. And since cuts only ever raise an estimate, no later one can undo the harm.',
  ],
  noLie: (count: number): string[] => [
    'No lie this time',
    `In ${count} iterations, no cut lifts an estimate above the truth among the topologies shown.`,
    'That is luck. This cut assumes that a branch would carry what it does in the meshed network, which is a good guess, but no bound. With other loads it can lie.',
  ],
  outcomes: {
    found: 'Right, but not proven',
    hidden: 'The best topology is hidden',
    barred: 'The best topology is ruled out',
    unreached: 'The best topology is not reached',
  },
  ended: (count: number, met: boolean, foundKw: Kw): string =>
    `After ${count} iterations ${met ? 'the limits meet, and the method stops' : 'the run ends, though the limits have not met,'} with ${
      foundKw === null ? 'no feasible topology' : kw(foundKw)
    }.`,
  optimum: (open: string, lossKw: Kw): string =>
    `The proven optimum is ${open}, which truly loses ${kw(lossKw)}.`,
  because: {
    found: (_estimateKw: Kw): string =>
      'The method met it, but with such cuts it could not know that nothing is better.',
    hidden: (estimateKw: Kw): string =>
      `But the master believes ${kw(estimateKw)}, and so has no reason to try it.`,
    barred: (_estimateKw: Kw): string =>
      'The dissertation’s master keeps closed each branch that leaves a source and is closed today, so it can never propose this one.',
    unreached: (estimateKw: Kw): string =>
      `The master puts it at ${kw(estimateKw)}, and did not come to try it.`,
  },
  honest: (count: number, bestKw: Kw, invalid: number, met: boolean): string[] => [
    'A cut that keeps its promise',
    'The method “benders” cuts each section of the feeder apart. A section’s loss is convex in the power that it passes on, so a tangent stays under it.',
    `On the same feeder it ${bestKw === null ? 'finds nothing feasible' : `reaches ${kw(bestKw)}`} in ${count} iterations, with ${invalid === 0 ? 'no' : invalid} estimates above the truth. ${
      met ? 'When valid limits meet, the answer is proven.' : 'We cut it short there, before its limits met.'
    }`,
  ],

  scenarios: 'One topology, several loadings',
  moves: 'Load moves about a feeder through the day, but the switches stay put.',
  made: (shift: number): string =>
    `So we make two more scenarios. In A, the first half of the loaded buses draws ${percent(shift, 0)} more and the rest ${percent(shift, 0)} less; in B it is the other way round.`,
  table: (all: boolean): string =>
    `The table has the loss in each scenario of ${all ? 'every topology' : 'some topologies, among them the best for each'}, with a star on the least.`,
  robust:
    'What is best for one scenario can do badly in another. A robust topology is the one whose worst scenario loses least, and which is feasible in all.',
  losses: 'Loss by topology and scenario',
  open: 'Open',
  generation: [
    'Column-and-constraint generation',
    'With many topologies and scenarios, nobody can fill in the whole table. So the master starts with one scenario, and finds the topology whose worst known loss is least. That is LI, a lower limit, since more scenarios can only make things worse.',
    'An adversary then finds that topology’s worst scenario of all. The least such loss so far is LS, an upper limit. The scenario joins the master with its own flow variables (the columns) and equations (the constraints).',
  ],
  rounds: 'Rounds',
  roundsHead: ['Round', 'Master knows', 'Open', 'Worst case (kW)', 'LI (kW)', 'LS (kW)'],
  round: (number: number, known: string, open: string, lowerKw: Kw, worst: string, worstKw: Kw): string[] => [
    `Round ${number}`,
    `Knowing ${known}, the master opens ${open}, and LI is ${kw(lowerKw)}. The adversary answers with “${worst}”, where that topology ${
      worstKw === null ? 'is not feasible' : `loses ${kw(worstKw)}`
    }.`,
  ],
  roundGoesOn: (worst: string): string => `The master had not allowed for “${worst}”, so it joins the list.`,
  roundsEnd: (upperKw: Kw, known: number, all: number): string =>
    `The master already knew that scenario, so the limits meet at ${kw(upperKw)}: the robust topology is proven. It needed ${known} of the ${all} scenarios; in a large set, most are never the worst, and never join.`,
};
