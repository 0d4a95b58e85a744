import { fixed, kw } from '../../../words/common/numbers';
import type { Asked } from './Question';

type Kw = number | null;
type LessonWording = Pick<Asked, 'ask' | 'hint' | 'why'>;

export const en = {
  radial: [
    'One path to every bus',
    'Distribution networks are built with loops and run without them. With one path from the source to each bus, fault currents are lower and protection is simple. The spare branches wait, open, for a fault or a better arrangement.',
    'This ring starts with every switch closed. Open some, and see when it is radial: no loop, and no bus cut off.',
  ],
  howMany: (count: number): LessonWording => ({
    ask: 'How many radial topologies does this ring have?',
    hint: 'Try opening one branch, then two. Which settings say “Radial”?',
    why: `Exactly one branch must be open, and any will do: ${count} ways.`,
  }),
  choice: [
    'The open point sets the loss',
    'A branch loses power as the square of its current. Today all the load is fed one way round the ring, so the first branch carries it all. Wider lines carry more; point at a bus or a branch for its numbers.',
  ],
  whichOpen: (lossKw: Kw): LessonWording => ({
    ask: 'Which branch would you open for the least loss?',
    hint: 'Share the load between the two ways round.',
    why: `The loss falls to ${kw(lossKw)}, with nothing new built.`,
  }),
  hard: [
    'Why it is hard',
    'Each further loop multiplies the choices. And the loss is no simple sum over the switches: moving one changes the current all along two paths, so each topology needs a nonlinear power flow of its own.',
  ],
  growth: 'Radial topologies by network',
  growthHead: ['Network', 'Branches', 'Radial topologies'],
  howLong: (name: string, rate: number, minutes: number): LessonWording => ({
    ask: `At ${rate} power flows a second, how many minutes would it take to try every topology of “${name}”?`,
    hint: 'Divide the count by the rate, and then by 60.',
    why: `About ${fixed(minutes, 0)} minutes, for one loading of one small feeder.`,
  }),
  plan: (open: string): string[] => [
    'Learn from each power flow',
    `This is the ring’s landscape: each dot is a topology’s true loss, and ${open} is the lowest. We could draw it only by trying them all.`,
    'Benders decomposition tries a few. A master chooses the switches, and a slave runs the power flow. From it comes a cut: a floor under every topology’s loss. The blue marks are that floor, still at zero. The next lesson raises it.',
  ],

  master: (open: string, lowerKw: Kw): string[] => [
    'The master proposes',
    'The master knows nothing of electricity. It has a variable x for each branch, 1 if closed and 0 if open, a rule that keeps the ring radial, and α, its estimate of the loss.',
    `With no cut yet, its least α is ${kw(lowerKw)}: that is LI, the lower limit. All topologies look alike, so we start from today’s, with ${open} open.`,
  ],
  slave: (lossKw: Kw): string[] => [
    'The slave prices it',
    `With the switches fixed, the power flow gives a loss of ${kw(lossKw)}. The optimum can be no worse, so this is LS, the upper limit.`,
    'It also gives prices. λ is the further loss caused by one more kW of load at a bus, and μ by one more kvar.',
  ],
  prices: 'Prices by bus',
  pricesHead: ['Bus', 'λ (kW/kW)', 'μ (kW/kvar)'],
  dearest: (lambda: number): LessonWording => ({
    ask: 'At which bus does one more kW cost most?',
    hint: 'Compare the values of λ, or follow the power to the end of its path.',
    why: `Its power travels furthest, and each kW there loses ${kw(lambda, 4)} more.`,
  }),
  cut: [
    'The cut is built',
    'The cut, in kW, starts from the loss just found. Each term bounds what moving one switch could change. Closing a branch between a cheap bus and a dear one promises the largest saving.',
    'At today’s topology every term is zero, so the cut is exact there.',
  ],
  cutAt: (open: string, cutKw: number, lossKw: Kw): LessonWording => ({
    ask: `What is the cut’s right-hand side with only ${open} open?`,
    hint: 'Put x = 0 for that branch and x = 1 for the rest. Only two terms are left beside the constant; the result may be negative.',
    why: `The cut gives ${kw(cutKw)}, and the true loss is ${kw(lossKw)}. It is a floor, though a low one.`,
  }),
  limits: (open: string, lowerKw: Kw, upperKw: Kw): string[] => [
    'The limits are compared',
    `The master now takes each topology’s estimate to be the cut’s value, or zero if that is more. Its least is at ${open}, so LI is ${kw(lowerKw)}, against an LS of ${kw(upperKw)}.`,
    'The optimum lies between the two. They have not met, so that topology goes to the slave.',
  ],
  proof: (count: number, topologies: number, bestKw: Kw): string[] => [
    'Repeat until they meet',
    `After ${count} iterations LI meets LS at ${kw(bestKw)}. No topology’s floor is lower, and that is the proof.`,
    `With only ${topologies} topologies there was little work to save. The next lesson has more.`,
  ],

  iteration: (number: number): string => `Iteration ${number}`,
  firstStep: (open: string, lowerKw: Kw, upperKw: Kw): string[] => [
    `Ferreira’s dissertation (2017) works this feeder from ${open} open. Here its method runs again, live.`,
    `The slave gives LS, the upper limit: ${kw(upperKw)}. The master has no cut, so LI, the lower limit, is ${kw(lowerKw)}.`,
    'The cut, in kW under the drawing, values each branch by the buses’ prices and by the power that it would carry with every switch closed.',
  ],
  middleStep: (open: string, lowerKw: Kw, upperKw: Kw): string[] => [
    `With its cuts so far, the master expects least from ${open}: LI is ${kw(lowerKw)}.`,
    `The slave answers with an LS of ${kw(upperKw)}. The master hoped for too much, and a new cut corrects it at this topology.`,
  ],
  lastStep: (open: string, lowerKw: Kw, upperKw: Kw): string[] => [
    `The master proposes ${open} once more, and now knows its loss. LI is ${kw(lowerKw)} and LS is ${kw(upperKw)}: they meet, and the method stops.`,
  ],
  gap: (gapKw: number): LessonWording => ({
    ask: 'If the cuts are right, what is the most that another topology could still save?',
    hint: 'Nothing can lie below LI, and LS is already in hand.',
    why: `LS − LI = ${kw(gapKw)}. That gap is why one more iteration is needed.`,
  }),
  afterwards: (priced: number, topologies: number, foundKw: Kw, bestKw: Kw): string[] => [
    'Was it right?',
    `The method priced ${priced} of ${topologies} topologies, and found ${kw(foundKw)}. Trying them all gives ${kw(bestKw)}.`,
    'But stopping proves something only if every estimate stays at or under the truth, and this cut makes no such promise. The next lesson shows what can follow.',
  ],

  promise: [
    'What a cut promises',
    'A valid cut never rises above the true loss of a feasible topology. That is what lets the master pass over a topology without pricing it.',
    'Here is the dissertation’s method on a larger feeder. Dots are true losses, and blue marks the master’s estimates. So far, none is too high.',
  ],
  firstLie: (iteration: number, count: number): string[] => [
    'The first lie',
    `The cut of iteration ${iteration} lifts the estimate above the truth for ${count} of the topologies shown. Each is marked with a triangle.`,
    'This cut assumes that a branch would carry what it does in the meshed network. That is a good guess, but no bound. And since cuts only ever raise an estimate, no later one can undo the harm.',
  ],
  hidden: (count: number, foundKw: Kw, open: string, lossKw: Kw, estimateKw: Kw): string[] => [
    'The best topology is hidden',
    `After ${count} iterations the limits meet, and the method stops with ${kw(foundKw)}.`,
    `Look at the first point, ${open}. It truly loses ${kw(lossKw)}, but the master believes ${kw(estimateKw)}, and so has no reason to try it.`,
  ],
  lieCosts: (foundKw: Kw, lossKw: Kw): LessonWording => ({
    ask: 'How much more does the method’s answer lose than the best topology?',
    hint: 'Compare two true losses. The estimate only explains the miss.',
    why: `${kw(foundKw)} against ${kw(lossKw)}. The miss is small, but nothing in the run warns of it.`,
  }),
  honest: (count: number, bestKw: Kw, invalid: number): string[] => [
    'A cut that keeps its promise',
    'The method “benders” cuts each section of the feeder apart. A section’s loss is convex in the power that it passes on, so a tangent stays under it.',
    `On the same feeder it reaches ${kw(bestKw)} in ${count} iterations, with ${invalid} estimates above the truth. When valid limits meet, the answer is proven.`,
  ],

  scenarios: [
    'One topology, several loadings',
    'Load moves round this ring between day and night, but the switches stay put. The table has each topology’s loss in each scenario, with a star on the least.',
    'What is best for the day does badly at night, and the other way round. A robust topology is the one whose worst scenario loses least.',
  ],
  losses: 'Loss by topology and scenario',
  open: 'Open',
  whichRobust: (worstKw: number): LessonWording => ({
    ask: 'Which branch does the robust topology open?',
    hint: 'Take the largest loss in each row, and then the least of those.',
    why: `It never loses more than ${kw(worstKw)}, though it is the best for neither the day nor the night.`,
  }),
  generation: [
    'Column-and-constraint generation',
    'With many topologies and scenarios, nobody can fill in this table. So the master starts with one scenario, and finds the topology whose worst known loss is least. That is LI, a lower limit, since more scenarios can only make things worse.',
    'An adversary then finds that topology’s worst scenario of all. The least such loss so far is LS, an upper limit. The scenario joins the master with its own flow variables (the columns) and equations (the constraints).',
  ],
  rounds: 'Rounds',
  roundsHead: ['Round', 'Master knows', 'Open', 'Worst case (kW)', 'LI (kW)', 'LS (kW)'],
  round: (number: number, known: string, open: string, lowerKw: Kw, worst: string, worstKw: Kw): string[] => [
    `Round ${number}`,
    `Knowing ${known}, the master opens ${open}, and LI is ${kw(lowerKw)}. The adversary answers with “${worst}”, where that topology loses ${kw(worstKw)}.`,
  ],
  roundGoesOn: (worst: string): string => `The master had not allowed for “${worst}”, so it joins the list.`,
  roundsEnd: (upperKw: Kw): string =>
    `The master already knew that scenario, so the limits meet at ${kw(upperKw)}: the robust topology is proven. This ring needed all its scenarios; in a large set, most are never the worst, and never join.`,
};
