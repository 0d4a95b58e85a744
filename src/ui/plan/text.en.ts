import { fixed } from '../../words/common/numbers';

export const MOST_RANGES = 3;
const switchings = (count: number): string => (count === 1 ? '1 switching' : `${fixed(count, 0)} switchings`);
const limit = (most: number | undefined): string => (most === undefined ? 'No limit' : `At most ${most}`);

export const en = {
  language: 'en',
  title: 'Switching plan',
  target: 'Plan for',
  onScreen: 'The state on the Feeder view',
  pointName: (most: number | undefined): string => `Curve: ${limit(most).toLowerCase()}`,
  hours: 'Hours a year',
  price: 'Price of 1 MWh',
  currency: 'Currency',
  print: 'Print report',
  download: 'Download report',
  reportFile: 'report',
  stepsFile: 'steps',
  drawingFile: 'step drawing',
  planning: 'Ordering and checking the steps…',
  failed: 'The plan could not be worked out. Your case is unchanged: open this view again to retry.',
  invalid: 'Mend the network before planning:',
  stale: 'The data changed after the runs, so they cannot be planned for. Undo the edit, or optimise again.',
  purpose:
    'A plan puts the switchings in order, checks each step, and works out what the change saves in a year.',
  needsState: 'It needs a state to go to: optimise, or move switches in the Feeder view.',
  optimise: 'Optimise this case',
  empty:
    'This is today’s state, so there is nothing to switch. Optimise or switch branches in the Feeder view, or trace the curve below.',
  notSearched: 'The target is the state on the screen. Nothing is claimed about whether it is the best.',
  centreOnly:
    'The steps and the saving are worked out at the centre of the budget set, not at its worst point.',

  switchings: 'Switchings',
  lowest: (voltage: string): string => `lowest after: ${voltage}`,
  lossAfter: (scenarios: number): string => (scenarios > 1 ? 'Mean loss after' : 'Loss after'),
  todayIs: (loss: string): string => `today: ${loss}`,
  saving: 'Saving',
  ofToday: (share: string): string => `${share} of today’s loss`,
  summedEnergy: 'Energy a year',
  summedMoney: 'Money a year',
  notOverSteps:
    'A plan with placed generators is not checked over the time steps: it is for the loads as they stand, with each generator at full size.',
  energy: 'Energy a year, estimate',
  mwh: (energy: number | undefined): string => `${fixed(energy, 1)} MWh`,
  overHours: (hours: number): string => `over ${fixed(hours, 0)} h`,
  money: 'Money a year, estimate',
  amount: (money: number | undefined, currency: string): string => `${fixed(money, 0)} ${currency}`.trim(),
  atPrice: (price: number, currency: string): string => `at ${fixed(price, 2)} ${currency}/MWh`,

  steps: 'Steps',
  today: 'Today',
  installed: 'Devices installed',
  installFirst: (devices: string): string =>
    `Install first: ${devices}. Every step is checked with these in service. The saving is against today without them, and leaves out their cost.`,
  after: 'After the plan',
  columns: (scenarios: number): string[] => [
    'Step',
    'Action',
    'Effect',
    'State',
    scenarios > 1 ? 'Mean loss (kW)' : 'Loss (kW)',
    'Lowest (pu)',
    'Limits',
  ],
  csvColumns: [
    'Step',
    'Action',
    'Branch',
    'From',
    'To',
    'Effect',
    'Loops',
    'Unfed buses',
    'Scenario',
    'Loss (kW)',
    'Lowest voltage (pu)',
    'Lowest bus',
    'Broken limits',
  ],
  actions: { open: 'open', close: 'close' },
  unsolved: 'no power-flow solution',
  previous: 'Previous step',
  next: 'Next step',
  position: (step: number, last: number): string => `Step ${step} of ${last}`,
  drawnIn: 'Drawn in',
  drawingTitle: (state: string, scenario: string, loss: string): string => `${state} (${scenario}: ${loss})`,
  brokenIn: (scenario: string, violation: string): string => `In ${scenario}, ${violation}.`,
  brokenCount: (count: number): string => `Limits broken in this state (${fixed(count, 0)})`,
  moreInCsv: 'The CSV lists the rest.',

  curve: 'Saving by number of switchings',
  curveFile: 'saving curve',
  curveChart: 'saving chart',
  curveLead:
    'Optimises once for each number of switchings, with the Feeder view’s settings, and once with no limit. Choose a point to plan for it.',
  curveGoal: (goal: string): string =>
    `Each run minimised: ${goal}. The saving shown is in the scenarios’ mean loss.`,
  curveStale: 'The data changed after this curve was traced. Undo the edit, or trace it again.',
  upTo: 'Switchings, up to',
  trace: 'Trace the curve',
  savingAxis: 'Saving (kW)',
  wholeClaim: 'What is claimed',
  curveColumns: ['Allowed', 'Used', 'Claim', 'Saving (kW)', 'MWh a year, est.', 'Money a year, est.'],
  limit,
  planFor: (most: number | undefined): string =>
    `Plan for ${most === undefined ? 'no limit' : `at most ${switchings(most)}`}`,
  pointKey: '● Proven optimal   ○ Best found',

  reportTitle: (name: string): string => `Switching plan: ${name}`,
  madeOn: (date: Date): string =>
    `Made with Openpoint on ${date.toLocaleDateString('en-GB', { dateStyle: 'long' })}.`,
  proofs: 'What is and is not proven',
  basis: 'Case and settings',
  beforeAfter: 'Before and after',
  closeUp: (letter: string, state: string): string => `Close-up ${letter}. ${state}`,
  switchingAfter: 'The switching diagram, after the plan',
  feeders: (scenario: string): string => `Feeders (${scenario})`,
  feeder: 'Feeder',
  feederColumns: ['Load (kW)', 'Loss (kW)', 'Lowest (pu)', 'Highest loading (%)'],
  moments: ['Today', 'After'],
  substations: 'Substations',
  total: 'Total',
  transfer: (load: string, from: string | null, to: string): string =>
    `${load} moves from ${from === null ? 'a substation' : `feeder ${from}`} to feeder ${to}.`,
  moreTransfers: (count: number): string => `Smaller transfers, not listed: ${fixed(count, 0)}.`,
  unfedLoad: (state: string, load: string): string => `${state}: ${load} of load has no supply.`,
  joinedFeeders: (state: string): string =>
    `${state}: a loop joins feeders, so each bus counts for the nearest head.`,
  network: 'Network',
  size: (buses: number, branches: number): string =>
    `${fixed(buses, 0)} buses, ${fixed(branches, 0)} branches`,
  description: 'Description',
  credit: 'Data',
  scenarios: 'Scenarios checked',
  weights: 'Weights',
  voltageLimits: 'Voltage limits',
  limitRanges: (ranges: readonly (readonly number[])[]): string => {
    const distinct = [...new Set(ranges.map(([low, high]) => `${fixed(low, 3)} to ${fixed(high, 3)} pu`))];
    return distinct.length > MOST_RANGES ? 'set bus by bus' : distinct.join('; ');
  },
  problem: 'Optimised for',
  objective: 'Objective',
  locked: 'Locked',
  openToday: 'Open today',
  openAfter: 'Open after',
};
