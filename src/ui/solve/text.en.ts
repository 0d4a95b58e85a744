import type { BudgetCuts, MethodName, SolveOptions } from '../../core/run/options';
import { fixed, plain } from '../../words/common/numbers';
import { claim } from '../../words/en/claim';
import { describeRules } from '../../words/rules';
import type { ClaimedQuantity } from '../../core/run/standing';
import { share } from './phrases';

export const en = {
  optimise: 'Optimise',
  stop: 'Stop',
  comparisons: {
    published: {
      label: 'Compare methods',
      hint: 'Run Benders and Ferreira’s method, and lay their curves over each other',
    },
    exchange: {
      label: 'Compare methods',
      hint: 'Run Benders and branch exchange, and lay their curves over each other',
    },
    cuts: {
      label: 'Compare cuts',
      hint: 'Run column-and-constraint generation and Benders-dual cuts, and lay their curves over each other',
    },
  },
  methods: claim.methods,
  rules: describeRules,
  method: 'Method',
  methodNotes: {
    benders: 'Proves its answer, by a true lower bound.',
    ferreira:
      'The published method. Its lower bound is an estimate, so it proves nothing. It minimises only the sum of losses.',
    classic:
      'The textbook cut: valid but weak, so it proves only small feeders. It minimises only the sum of losses.',
    exchange: 'A fast search among neighbouring topologies. It proves nothing.',
    enumerate: 'Proves its answer by trying every radial topology. For small feeders.',
  } satisfies Record<MethodName, string>,
  guidedNote: 'Proves its answer where it can price every state. Elsewhere a balanced equivalent leads it.',
  multiCut: 'One cut for each scenario',
  over: 'Optimise for',
  overShown: (name: string): string => `Scenario shown (${name})`,
  overAll: (count: number): string => `All scenarios (${count})`,
  overChosen: 'Chosen scenarios',
  overYear: 'The year',
  atStep: (step: number): string => `, step ${step}`,
  notOverSteps: (what: string): string => `“${what}” cannot be used over the year. Optimise for scenarios.`,
  chooseOne: 'Choose at least one scenario.',
  filter: 'Filter scenarios',
  tick: (count: number): string => `Tick ${fixed(count, 0)}`,
  untick: 'Untick',
  unlisted: (count: number): string => `and ${fixed(count, 0)} more: filter to see them`,
  chosenOf: (count: number, all: number): string => `${fixed(count, 0)} of ${fixed(all, 0)} chosen`,

  objective: 'Minimise',
  objectives: {
    sum: 'Sum of losses',
    worst: 'Worst loss',
    regret: 'Largest regret',
    budget: 'Worst loss in a budget set',
  },
  objectiveNotes: {
    worst: 'The loss in whichever scenario loses most.',
    regret: 'Regret is a scenario’s loss less the least that it could lose.',
  },
  needsSeveral: 'With one scenario this gives the topology of least loss. Optimise for several.',
  onlySum: {
    ferreira: 'Ferreira’s method has only the sum of losses. Choose another method or objective.',
    classic: 'Classic Benders has only the sum of losses. Choose another method or objective.',
  },
  goals: {
    loss: 'Loss',
    sum: 'Sum of losses',
    weighted: 'Weighted loss',
    energy: 'Energy lost',
    worst: 'Worst loss',
    regret: 'Largest regret',
    budget: 'Worst loss',
  } satisfies Record<ClaimedQuantity, string>,
  weightsOf: (names: readonly string[]): string =>
    names.length > 3 ? `Weights, ${names[0]} to ${names.at(-1)}` : ['Weights', ...names].join(', '),
  oneEach: '1 each, or paste a column',
  asHours: 'As hours',
  badWeight: (place: number, cell: string, negative: boolean): string =>
    `Weight ${place}, “${cell}”, ${negative ? 'is negative' : 'is not a number'}. Enter 0 or more.`,
  deviation: 'Deviation',
  budget: 'Budget',
  budgetNote: (scenario: string, deviation: number, budget: number): string =>
    `Each load and generator may stray by ${share(deviation)} from ${scenario}. Together they stray by at most ${plain(budget)} times that.`,
  cuts: 'Master gets',
  cutNames: { ccg: 'Columns and constraints', dual: 'Benders-dual cuts' } satisfies Record<
    BudgetCuts,
    string
  >,
  dualNote: (seconds: number): string =>
    `These can need thousands of rounds, so the run stops after ${plain(seconds)} s.`,
  previewWorst: (id: number): string => `Run ${id}, at its worst point`,

  introTitle: 'Which switches should be open?',
  intro: 'Optimise looks for the radial topology that loses least and keeps every limit.',
  how: 'How the method works',
  introSteps: {
    benders: [
      'The master bounds the loss of every radial topology from below. That is the lower limit, LI.',
      'The slave runs the AC power flow of a topology that the master proposes. The best loss so far is the upper limit, LS.',
      'Cuts raise LI until it meets LS, which proves the answer.',
    ],
    ferreira: [
      'The master proposes a topology. Its value is the lower limit, LI.',
      'The slave runs that topology’s AC power flow. Its loss is the upper limit, LS.',
      'The slave’s multipliers give the master a cut, and the two go on until LI meets LS.',
    ],
    classic: [
      'The master proposes a topology. Its value is the lower limit, LI.',
      'The slave runs that topology’s AC power flow. The best loss so far is the upper limit, LS.',
      'Each cut is true, but says little about other topologies, so LI rises slowly to meet LS.',
    ],
    exchange: [
      'Close an open switch, which makes a loop.',
      'Open another switch on that loop, if that loses less.',
      'Stop when no such exchange helps.',
    ],
    enumerate: [],
  } satisfies Record<MethodName, string[]>,

  devices: {
    title: 'Place devices',
    badOutput: (cell: string): string =>
      `“${cell}” is not a share of the size. Enter 0 or more, such as 0.4.`,
    outputCount: (given: number, wanted: number): string =>
      `Give one share for each scenario: ${wanted}, not ${given}.`,
    unknownSite: (id: string): string => `There is no bus “${id}”.`,
    cannotPlace: (method: string): string =>
      `${method} cannot place devices. Choose Benders, branch exchange or enumeration.`,
    noBudget: 'A budget set cannot be combined with placement. Use scenarios instead.',
  },
  options: 'Locks and limits',
  gapOf: (gap: number): string => `gap ${share(gap)}`,
  coresOf: (count: number): string => (count === 1 ? '1 core' : `${count} cores`),
  fromDrawn: 'from the drawing',
  listed: ({ best, within }: SolveOptions): string =>
    [
      best !== undefined && `best ${fixed(best, 0)}`,
      within !== undefined && `${best === undefined ? 'all ' : ''}within ${share(within)}`,
    ]
      .filter(Boolean)
      .join(' '),
  seconds: (seconds: string): string => `${seconds} s`,

  mendFirst: 'Mend the network before optimising:',
  previewTrying: (iteration: number): string => `Trying the topology of iteration ${iteration}`,
  previewBest: 'The best topology so far',
  previewClosest: (id: number): string => `Run ${id}: closest to the limits`,
  previewResult: (id: number): string => `Result of run ${id}`,
};
