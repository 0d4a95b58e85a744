import type { MethodName } from '../../core/run/options';
import type { ClaimedQuantity, Standing } from '../../core/run/standing';
import { counted } from '../common/phrases';

const BETTER: Record<ClaimedQuantity, string> = {
  loss: 'loses less',
  sum: 'loses less in sum',
  weighted: 'loses less in the weighted sum',
  energy: 'loses less energy',
  worst: 'loses less in its worst scenario',
  regret: 'has a smaller largest regret',
  budget: 'loses less at its worst point of the budget set',
};

const VALUES: Record<ClaimedQuantity, string> = {
  loss: 'a loss',
  sum: 'a sum of losses',
  weighted: 'a weighted loss',
  energy: 'an energy loss',
  worst: 'a worst loss',
  regret: 'a largest regret',
  budget: 'a worst loss',
};

export const claim = {
  labels: {
    optimal: 'Proven optimal',
    feasible: 'Best found',
    infeasible: 'Proven infeasible',
    unknown: 'None found',
    waiting: 'Waiting',
    running: 'Running',
    skipped: 'Not run',
    stopped: 'Stopped',
    refused: 'Refused',
    failed: 'Failed',
    stale: 'Stale',
  } satisfies Record<Standing, string>,
  /** For a narrow column. */
  brieflyProven: 'proven',
  methods: {
    benders: 'Benders',
    ferreira: 'Ferreira (2017)',
    classic: 'Classic Benders',
    exchange: 'Branch exchange',
    enumerate: 'Enumerate',
  } satisfies Record<MethodName, string>,

  and: ' and ',
  locks: (ids: readonly string[]): string =>
    `${ids.length === 1 ? 'branch' : 'branches'} ${ids.join(', ')} locked`,
  manyLocks: (count: number): string => `${counted(count, 'branch', 'branches')} locked`,
  cap: (most: number): string => `at most ${counted(most, 'switching')}`,
  noWorse: 'broken limits moved to today’s values',
  everyLine: 'every line free to move',
  lowest: (voltage: string): string => `a lower voltage limit of ${voltage}`,
  highest: (voltage: string): string => `an upper voltage limit of ${voltage}`,
  capacitors: (count: number, size: string): string => `${counted(count, 'capacitor')} of ${size} kvar`,
  generators: (count: number, size: string): string => `${counted(count, 'generator')} of ${size} kW`,
  devices: (kinds: string, where: string): string => `up to ${kinds} ${where}`,
  anyBus: 'at any bus',
  sites: (ids: readonly string[]): string =>
    ids.length === 1 ? `at bus ${ids[0]}` : `among buses ${ids.join(', ')}`,
  manySites: (count: number): string => `among ${counted(count, 'bus', 'buses')}`,
  /** A clause under some rules, without a capital or a full stop. */
  under: (rules: string, clause: string): string => (rules ? `with ${rules}, ${clause}` : clause),

  noneBetter: (quantity: ClaimedQuantity, gap: string | null): string =>
    `no radial topology within the limits ${BETTER[quantity]}${gap === null ? '' : `, by more than ${gap}${quantity === 'regret' ? ' of the largest scenario optimum' : ''}`}`,
  noneBelow: (quantity: ClaimedQuantity, bound: string): string =>
    `no radial topology within the limits has ${VALUES[quantity]} below ${bound}`,
  list: {
    full: (gap: string, regret: boolean): string =>
      `No state that is left off the list beats its last, by more than ${gap}${regret ? ' of the largest scenario optimum' : ''}.`,
    within: (share: string, regret: boolean): string =>
      `The list holds every state within the limits that is no more than ${share}${regret ? ' of the largest scenario optimum' : ''} above the least.`,
    all: 'The list holds every state within the limits.',
    endedEarly: 'The best state has met its bound, but the run ended before it proved the whole list.',
    unproven: 'The list holds the best that this run met, and some may be missing.',
    distinct: 'States that differ only in where an unloaded stretch is opened count once.',
  },
  phases: {
    priced: (priced: string, states: string): string =>
      `States priced in three phases: ${priced} of ${states}.`,
    ruledOut: 'The others feed a regulator backwards, or need more switchings than are allowed.',
    leavesDark: 'unless by restoring what has no supply today',
    byParts: 'The parts of this network do not affect each other, so each was searched by itself.',
    estimate: (amount: string): string =>
      `A balanced equivalent suggests that none loses less than ${amount}. That is an estimate, and no bound.`,
    controls: {
      off: 'Taps and capacitors are as the file gives them.',
      held: 'Taps and capacitors are held as they settle in today’s state.',
      on: 'Taps and capacitors settle anew in each state.',
    },
    step: (step: number): string => `The loads are at step ${step} of their shapes.`,
  },
  noneKeeps: 'no radial topology keeps the limits',
  noneSolves: 'no radial topology has a power-flow solution within the limits',
  tooHeavy: 'the load is too heavy',
  mayExist: {
    cap: 'This holds only under that cap: with more switchings there may be one.',
    locks: 'This holds only under those locks: with fewer there may be one.',
    both: 'This holds only under that cap and those locks: with more switchings or fewer locks there may be one.',
  },
  proven: (clause: string): string => `Proven: ${clause}.`,
  bound: (clause: string): string => `Proven bound: ${clause}.`,
  gap: (gap: string): string => `The gap is ${gap}.`,
  bestFound: 'This is the best found, and is not proven optimal.',
  searchedWith: (rules: string): string => `This run searched only with ${rules}.`,
  scenarios: (names: readonly string[]): string =>
    `${names.length === 1 ? 'Scenario' : 'Scenarios'} covered: ${names.join(', ')}.`,
  manyScenarios: (count: string): string => `It covers ${count} scenarios.`,
  steps: (count: number, hours: string, range?: readonly string[]): string =>
    `It covers ${counted(count, 'step')}${range ? `, ${range[0]} to ${range[1]}` : ''} (${hours} h), each by its own AC power flow.`,
  stepsScale: (scenario: string): string => `The profiles scale the scenario ${scenario}.`,
  budgetSet: (scenario: string, deviation: string, budget: string): string =>
    `It covers the budget set of ${scenario} ±${deviation}, with a budget of ${budget}.`,
  moved: (count: number): string =>
    `${counted(count, 'limit was', 'limits were')} moved to what today’s state reaches.`,
  floor: 'Not every scenario’s optimum is proven, so the regret is at least the value shown.',
  noRegret: 'Regret needs each scenario’s optimum, so it is given only once a comparison has finished.',
  atLeast: (amount: string): string => `≥ ${amount}`,
  closest: (proven: boolean, narrowed: boolean): string =>
    `${proven ? (narrowed ? 'Of the topologies allowed, the one that breaks' : 'The topology that breaks') : 'Of the topologies met, the one that breaks'} the limits least`,
  leavesOpen: (subject: string, open: string): string => `${subject} leaves open: ${open || 'none'}.`,

  stale:
    'The case was edited after this run started, so nothing is claimed of the data as it is now. Any figures are for the old data. Optimise again.',
  failures: {
    crash: 'The solver crashed. Your case is unchanged: run it again.',
    'solver-load': 'The solver could not be loaded. Check the connection, then run it again.',
  },
  foundBefore: 'The topology shown is the best found before that, and is not proven optimal.',
  technical: 'Technical detail',

  meshed: 'Not radial, so not a saving',
  outsideLimits: 'outside the limits',
  meshedTarget:
    'No saving is given: the target is not radial, so its loss cannot be set against a radial state’s.',
};
