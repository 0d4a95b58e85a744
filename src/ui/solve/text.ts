import type { Status } from '../../core/run/events';
import type { MethodName, SolveOptions } from '../../core/run/options';
import { fixed, kw } from '../../words/numbers';

const MOST_NAMED = 4;
const shares = new Intl.NumberFormat('en', {
  style: 'percent',
  maximumSignificantDigits: 3,
  roundingMode: 'ceil',
});

/** Rounded up, so that a gap is never understated; but not for the last bits of a typed value. */
const share = (value: number): string => shares.format(Number(value.toPrecision(10)));

function locks(ids: readonly string[]): string {
  if (ids.length > MOST_NAMED) return `${ids.length} branches locked`;
  return `${ids.length === 1 ? 'branch' : 'branches'} ${ids.join(', ')} locked`;
}

export const text = {
  optimise: 'Optimise',
  stop: 'Stop',
  compareMethods: 'Compare methods',
  compareMethodsHint: 'Run Benders and Ferreira’s method, and lay their curves over each other',
  method: 'Method',
  methods: {
    benders: 'Benders',
    ferreira: 'Ferreira (2017)',
    exchange: 'Branch exchange',
    enumerate: 'Enumerate',
  } satisfies Record<MethodName, string>,
  methodNotes: {
    benders: 'Proves its answer, by a true lower bound.',
    ferreira: 'The published method. Its lower bound is an estimate, so it proves nothing.',
    exchange: 'A fast search among neighbouring topologies. It proves nothing.',
    enumerate: 'Proves its answer by trying every radial topology. For small feeders.',
  } satisfies Record<MethodName, string>,
  over: 'Optimise for',
  overShown: (name: string): string => `Scenario shown (${name})`,
  overAll: (count: number): string => `All scenarios (${count})`,
  overChosen: 'Chosen scenarios',
  chooseOne: 'Choose at least one scenario.',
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
    exchange: [
      'Close an open switch, which makes a loop.',
      'Open another switch on that loop, if that loses less.',
      'Stop when no such exchange helps.',
    ],
    enumerate: [],
  } satisfies Record<MethodName, string[]>,

  options: 'Locks and limits',
  locks: 'Locked',
  lockSelected: 'Lock selected',
  lockHint:
    'A locked branch stays as it is today. Shift-click branches on the drawing, or select them in the Branches tab.',
  unlock: (id: string): string => `Unlock branch ${id}`,
  unlockAll: 'Unlock all',
  mostSwitchings: 'Most switchings',
  any: 'any',
  gap: 'Gap',
  gapOf: (gap: number): string => `gap ${share(gap)}`,
  share,
  timeLimit: 'Time limit',
  positiveTime: 'Enter more than 0.',
  fromDrawn: 'from the drawing',
  /** Empty where nothing narrows the search. */
  rules: ({ lock = [], maxSwitchings: most }: SolveOptions): string =>
    [
      lock.length > 0 && locks(lock),
      most !== undefined && `at most ${most} ${most === 1 ? 'switching' : 'switchings'}`,
    ]
      .filter(Boolean)
      .join(' and '),

  proven: (rules: string, gap: number, summed: boolean): string =>
    `Proven: ${rules && `with ${rules}, `}no radial topology loses less${summed ? ' in sum' : ''}${gap > 0 ? `, within ${share(gap)}` : ''}.`,
  underRules: (rules: string): string => `This run searched only with ${rules}.`,
  bound: (boundKw: number, gap: number | null): string =>
    `Proven bound: no radial topology loses less than ${kw(Math.floor(boundKw * 100) / 100)}.${gap === null ? '' : ` The gap is ${share(gap)}.`}`,
  closest: (open: readonly string[], proven: boolean): string =>
    `${proven ? 'The topology that breaks' : 'Of the topologies met, the one that breaks'} the limits least leaves open: ${open.join(', ') || 'none'}.`,
  showClosest: 'Show the closest topology',

  runnersUp: 'Runners-up',
  runnersUpCount: (count: number): string => `Runners-up (${count})`,
  runnersUpNote: 'The best others that this run met. There may be better ones that it had no need to try.',
  lossKw: 'Loss (kW)',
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
  failed: 'Failed',
  refused: 'Refused',
  stale: 'Stale',
  staleNote:
    'The case was edited after this run started, so these figures are for the old data. Optimise again.',
  statuses: {
    optimal: 'Proven optimal',
    feasible: 'Best found',
    infeasible: 'Proven infeasible',
    unknown: 'None found',
  } satisfies Record<Status, string>,
  scope: (names: readonly string[]): string =>
    names.length > 3 ? `${names.length} scenarios` : names.join(' + '),
  iterationCount: (count: number): string => (count === 1 ? '1 iteration' : `${fixed(count, 0)} iterations`),
  priced: (done: string, all: string): string => `${done} of ${all} topologies`,
  seconds: (seconds: string): string => `${seconds} s`,
  crashed: 'The solver crashed. Your case is unchanged: press Optimise to start a new one.',
  notLoaded: 'The solver could not be loaded. Check the connection, then press Optimise again.',

  result: 'Result',
  before: 'Today',
  after: 'Result',
  afterSoFar: 'Best so far',
  figure: 'Figure',
  loss: 'Loss',
  lossSum: 'Sum of losses',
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
  lower: 'LI (kW)',
  lowerEstimate: 'LI est. (kW)',
  upper: 'LS (kW)',
  openBranches: 'Open',

  previewTrying: (iteration: number): string => `Trying the topology of iteration ${iteration}`,
  previewIteration: (id: number, iteration: number): string => `Run ${id}, iteration ${iteration}`,
  previewRunnerUp: (id: number, place: number): string => `Run ${id}, runner-up ${place}`,
  previewClosest: (id: number): string => `Run ${id}: closest to the limits`,
  previewResult: (id: number): string => `Result of run ${id}`,
};
