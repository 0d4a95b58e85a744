import type { WorstPoint } from '../../core/evaluation/limits/report';
import type { BudgetCuts, MethodName, SolveOptions } from '../../core/run/options';
import { fixed, plain } from '../../words/common/numbers';
import { claim } from '../../words/en/claim';
import { describeRules } from '../../words/rules';
import { devicesEn } from './devices.en';
import type { ClaimedQuantity } from '../../core/run/standing';
import { MOST_MOVED, movesOf, scopeOf, share } from './phrases';

function scope(names: readonly string[]): string {
  return scopeOf(names, 'scenarios');
}

function busList(ids: readonly string[]): string {
  const rest = ids.length > MOST_MOVED ? ` and ${ids.length - MOST_MOVED} more` : '';
  return `${ids.length === 1 ? 'bus' : 'buses'} ${ids.slice(0, MOST_MOVED).join(', ')}${rest}`;
}

function worstMoves(point: WorstPoint, deviation: number): string {
  const moves = movesOf(point, deviation, ['Load', 'Generation']);
  return moves.map(([move, ids]) => `${move} at ${busList(ids)}.`).join(' ') || 'No bus deviates.';
}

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
  kw: 'kW',
  mwh: 'MWh',
  withUnit: (name: string, unit: string): string => `${name} (${unit})`,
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
  way: ({ budgetCuts, multiCut }: SolveOptions, method: string): string =>
    budgetCuts ? { ccg: 'C&CG', dual: 'Benders-dual' }[budgetCuts] : method + (multiCut ? ', multi-cut' : ''),
  problem: ({
    scenarios = [],
    objective = 'sum',
    weights,
    hours,
    deviation = 0,
    budget,
  }: SolveOptions): string => {
    if (budget !== undefined) return `${scope(scenarios)} ±${share(deviation)}, budget ${plain(budget)}`;
    if (objective !== 'sum') return `${objective} of ${scope(scenarios)}`;
    return scope(scenarios) + (hours ? ', by hours' : weights ? ', weighted' : '');
  },
  references: (done: number, all: number): string =>
    `Each scenario’s optimum: ${fixed(done, 0)} of ${fixed(all, 0)}`,
  rounds: (count: number): string => (count === 1 ? '1 round' : `${fixed(count, 0)} rounds`),
  worstPoint: 'Worst point.',
  worstFound: 'Worst point found.',
  worstMoves,
  showWorst: 'Show worst point',
  saveWorst: 'Save as scenario',
  worstStem: 'worst',
  previewWorst: (id: number): string => `Run ${id}, at its worst point`,

  start: 'Start from',
  startToday: 'Today’s state',
  startDrawn: 'The drawing’s state',

  introTitle: 'Which switches should be open?',
  intro: 'Optimise looks for the radial topology that loses least and keeps every limit.',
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

  devices: devicesEn,
  options: 'Locks and limits',
  locks: 'Locked',
  lockSelected: 'Lock selected',
  lockHint:
    'A locked branch stays as it is today. Shift-click branches on the drawing, or select them in the Branches tab.',
  unlock: (id: string): string => `Unlock branch ${id}`,
  unlockAll: 'Unlock all',
  limitRule: 'Limit rule',
  limitRules: { strict: 'Keep every limit', 'no-worse': 'No worse than today' },
  noWorseHint: 'Each limit that today’s state breaks is moved to today’s value. The others stay.',
  tryNoWorse: 'Optimise with limits no worse than today',
  todayAndClosest: 'Today and the closest topology',
  closestState: 'Closest',
  todayNotRadial: 'Today’s state is not radial.',
  movedLimits: (count: number): string => `Limits moved (${fixed(count, 0)})`,
  movedLead: 'The result may break these limits, by no more than today’s state does. Today:',
  andMore: (count: number): string => `And ${fixed(count, 0)} more.`,
  everyLine: 'Let every line switch',
  everyLineHint: 'Makes every line switchable and optimises again. Undo takes it back.',
  moves: 'Switches',
  mostSwitchings: 'Most switchings',
  any: 'any',
  gap: 'Gap',
  gapOf: (gap: number): string => `gap ${share(gap)}`,
  share,
  cores: 'Cores',
  allCores: 'all',
  coresOf: (count: number): string => (count === 1 ? '1 core' : `${count} cores`),
  timeLimit: 'Time limit',
  positiveTime: 'Enter more than 0.',
  fromDrawn: 'from the drawing',
  listBest: 'List the best',
  listWithin: 'List within',
  noList: 'no list',
  withinRegret: 'For regret, this is a share of the largest of the scenarios’ least losses.',
  listed: ({ best, within }: SolveOptions): string =>
    [
      best !== undefined && `best ${fixed(best, 0)}`,
      within !== undefined && `${best === undefined ? 'all ' : ''}within ${share(within)}`,
    ]
      .filter(Boolean)
      .join(' '),
  findBest: (count: number): string => `Find the proven best ${count}`,

  showClosest: 'Show the closest topology',

  runnersUp: 'Runners-up',
  runnersUpCount: (count: number): string => `Runners-up (${count})`,
  runnersUpNote: 'The best others that this run met. There may be better ones that it had no need to try.',
  switchings: 'Switchings',
  showRunnerUp: (place: number, open: readonly string[]): string =>
    `Show runner-up ${place}: ${open.join(', ')}`,
  applyRunnerUp: (place: number): string => `Apply runner-up ${place}`,

  overlay: 'Overlay the curves',
  run: (id: number): string => `Run ${id}`,
  runs: 'Runs',
  remove: (id: number): string => `Remove run ${id}`,
  running: 'Running',
  starting: 'Starting the solver…',
  iterationCount: (count: number): string => (count === 1 ? '1 iteration' : `${fixed(count, 0)} iterations`),
  priced: (done: string, all: string): string => `${done} of ${all} topologies`,
  statesPriced: (count: number): string => `${fixed(count, 0)} ${count === 1 ? 'state' : 'states'} priced`,
  seconds: (seconds: string): string => `${seconds} s`,

  result: 'Result',
  before: 'Today',
  after: 'Result',
  afterSoFar: 'Best so far',
  figure: 'Figure',
  figureIn: (figure: string, scenario?: string): string => (scenario ? `${figure}, ${scenario}` : figure),
  todayBreaks: 'Today’s state breaks a limit somewhere in the budget set.',
  heaviest: (count: number, all: number): string =>
    `The ${count} of ${fixed(all, 0)} in which the result loses most.`,
  lossIn: (scenario: string): string => `Loss, ${scenario}`,
  lowestVoltage: 'Lowest voltage',
  brokenLimits: 'Limits broken',
  byScenario: 'Loss in each scenario',
  todayUnfed: 'Today’s state leaves buses unfed, so its loss is not comparable.',
  toClose: 'Close',
  toOpen: 'Open',
  openAfter: 'Left open',
  none: 'none',
  noSwitching: 'This is today’s state: nothing to switch.',
  plan: 'Switching plan',
  mendFirst: 'Mend the network before optimising:',
  otherBranches: 'The branches have changed, so this run’s topologies cannot be shown or applied.',
  apply: 'Apply',
  applied: 'Applied',
  show: 'Show',

  iterations: 'Iterations',
  iteration: 'Iteration',
  iterationTable: 'Table of iterations',
  showIteration: (iteration: number): string => `Show iteration ${iteration}`,
  previous: 'Previous iteration',
  next: 'Next iteration',
  position: (iteration: number, last: number): string => `${iteration} of ${last}`,
  pageNote: (first: number, last: number): string =>
    `Iterations ${first} to ${last}. Move the slider for others.`,
  gloss: 'LI is the lower limit, and LS the upper limit.',
  lower: 'LI',
  lowerEstimate: 'LI est.',
  upper: 'LS',
  openBranches: 'Open',

  previewTrying: (iteration: number): string => `Trying the topology of iteration ${iteration}`,
  previewBest: 'The best topology so far',
  previewIteration: (id: number, iteration: number): string => `Run ${id}, iteration ${iteration}`,
  previewRunnerUp: (id: number, place: number): string => `Run ${id}, runner-up ${place}`,
  previewClosest: (id: number): string => `Run ${id}: closest to the limits`,
  previewResult: (id: number): string => `Result of run ${id}`,
};
