import type { WorstPoint } from '../../core/evaluation/limits/report';
import { BASE_SCENARIO } from '../../core/model/case';
import type { SolveOptions } from '../../core/run/options';
import { fixed, plain } from '../../words/common/numbers';
import { devicesEn } from './devices.en';
import { MOST_MOVED, movesOf, scopeOf, share, stepsOf } from './phrases';
import { en as first } from './text.en';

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
  ...first,
  devices: devicesEn,
  kw: 'kW',
  mwh: 'MWh',
  withUnit: (name: string, unit: string): string => `${name} (${unit})`,
  way: ({ budgetCuts, multiCut }: SolveOptions, method: string): string =>
    budgetCuts ? { ccg: 'C&CG', dual: 'Benders-dual' }[budgetCuts] : method + (multiCut ? ', multi-cut' : ''),
  problem: ({
    scenarios = [],
    objective = 'sum',
    weights,
    hours,
    deviation = 0,
    budget,
    steps,
  }: SolveOptions): string => {
    if (steps !== undefined) {
      const over = stepsOf(
        steps,
        scenarios.find((name) => name !== BASE_SCENARIO),
        ['the year', 'steps'],
      );
      return objective === 'sum' ? over : `${objective} of ${over}`;
    }
    if (budget !== undefined) return `${scope(scenarios)} ±${share(deviation)}, budget ${plain(budget)}`;
    if (objective !== 'sum') return `${objective} of ${scope(scenarios)}`;
    return scope(scenarios) + (hours ? ', by hours' : weights ? ', weighted' : '');
  },
  references: (done: number, all: number): string =>
    `Each scenario’s optimum: ${fixed(done, 0)} of ${fixed(all, 0)}`,
  rounds: (count: number): string => (count === 1 ? '1 round' : `${fixed(count, 0)} rounds`),
  otherStepBadge: 'Other step',
  otherStep: 'The drawing is not at this run’s step.',
  worstPoint: 'Worst point.',
  worstFound: 'Worst point found.',
  worstMoves,
  showWorst: 'Show worst point',
  saveWorst: 'Save as scenario',
  worstStem: 'worst',
  start: 'Start from',
  startToday: 'Today’s state',
  startDrawn: 'The drawing’s state',

  locks: 'Locked',
  lockSelected: 'Lock selected',
  lockHint: 'A locked branch stays as it is today. Select branches in the Branches tab, or on the drawing.',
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
  share,
  cores: 'Cores',
  allCores: 'all',
  timeLimit: 'Time limit',
  positiveTime: 'Enter more than 0.',
  listBest: 'List the best',
  listWithin: 'List within',
  noList: 'no list',
  withinRegret: 'For regret, this is a share of the largest of the scenarios’ least losses.',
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
  seeYear: 'See the year',
  checkFaults: 'Check faults',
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
  gloss: 'LI is the lower bound, and LS the upper.',
  lower: 'LI',
  lowerEstimate: 'LI est.',
  upper: 'LS',
  openBranches: 'Open',

  previewIteration: (id: number, iteration: number): string => `Run ${id}, iteration ${iteration}`,
  previewRunnerUp: (id: number, place: number): string => `Run ${id}, runner-up ${place}`,
};
