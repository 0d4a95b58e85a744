import type { Status } from '../../core/run/events';
import type { MethodName } from '../../core/run/options';

export const text = {
  optimise: 'Optimise',
  stop: 'Stop',
  method: 'Method',
  methods: { ferreira: 'Benders (Ferreira 2017)', enumerate: 'Enumerate' } satisfies Record<
    MethodName,
    string
  >,
  methodNotes: {
    ferreira:
      'The published method. Its LI is an estimate, so its answer is the best found, not a proven optimum.',
    enumerate: 'Runs the power flow of every radial topology, which proves the answer. For small feeders.',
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
  introSteps: [
    'The master proposes a topology. Its value is the lower limit, LI.',
    'The slave runs that topology’s AC power flow. Its loss is the upper limit, LS.',
    'The slave’s multipliers give the master a cut, and the two go on until LI meets LS.',
  ],
  introHint: 'To try by hand, click a branch in the drawing to open or close it.',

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
  iterationCount: (count: number): string => (count === 1 ? '1 iteration' : `${count} iterations`),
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
  openAfter: 'Open after',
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

  previewTrying: (iteration: number): string => `Trying iteration ${iteration}`,
  previewIteration: (id: number, iteration: number): string => `Run ${id}, iteration ${iteration}`,
  previewResult: (id: number): string => `Result of run ${id}`,
};
