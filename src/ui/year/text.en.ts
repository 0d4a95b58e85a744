import { fixed } from '../../words/common/numbers';

export const en = {
  title: 'Every hour',
  purpose:
    'See the loss, the voltages and the loading at every hour of a year, and find when switching pays.',
  noSteps: 'That needs profiles of load or generation, and this case has none.',
  noShapes: 'That needs load shapes, and this case’s OpenDSS files have none.',
  openExample: 'Open the town, which has a year',
  addProfiles: 'Add profiles to this case',
  invalid: 'The hours cannot be shown until these are mended:',
  basis: (steps: number, hours: string): string =>
    `From the power flow of each of ${fixed(steps, 0)} steps (${hours}). A breach is of the limits as they are stated.`,
  afterIs: 'After is the state on the drawing.',
  optimise: 'Optimise for the year',
  toSchedule: 'Switching schedule',
  scaling: (scenario: string): string => `The profiles scale the scenario ${scenario}.`,
  generators: 'A placed generator gives its full size at every step.',

  today: 'Today',
  after: 'After',
  change: 'After less today',
  state: 'State',
  figure: 'Figure shown',
  figures: {
    lossKw: 'Loss',
    vMinPu: 'Lowest voltage',
    vMaxPu: 'Highest voltage',
    loading: 'Highest loading',
  },
  extremes: {
    lossKw: 'Highest loss',
    vMinPu: 'Lowest voltage',
    vMaxPu: 'Highest voltage',
    loading: 'Highest loading',
  },

  totals: 'Totals over the steps',
  energy: 'Energy lost',
  inBreach: 'In breach',
  onlyToday: 'The drawing shows today’s state. Optimise, or move a switch, to see another beside it.',
  otherBuses: 'The two states feed different buses, so their energies cannot be compared.',
  noEnergy: 'Some steps have no power-flow solution, so the energies cannot be compared.',
  saves: (energy: string, share: string, less: boolean): string =>
    `The state on the drawing loses ${energy} (${share}) ${less ? 'less' : 'more'} than today’s.`,
  meshed: 'It is not radial.',

  map: 'Day against hour',
  mapTitle: (figure: string): string => `${figure}, by day and hour`,
  mapFile: 'heat map',
  hour: (hour: number): string => `${hour}:00`,
  step: (step: number): string => `step ${step}`,
  show: 'Show on the drawing',
  better: (change: string): string => `${change}, better`,
  worse: (change: string): string => `${change}, worse`,
  keys: 'Click an hour to show it on the drawing, or move with the arrow keys and press Enter.',
  tap: 'Tap an hour to show it on the drawing.',
  breachMark: 'Day with a breach',
  breachNote: 'A red mark under a map is a day with a breach.',
  unsolvedNote: 'A red cell has no power-flow solution.',
  undated: 'The steps have no dates, so days are counted from the first.',
  shared: 'Where steps share a cell, as when the clock goes back, it shows the worst.',

  duration: 'Duration curve',
  durationFile: 'duration curve',
  hoursBeyond: (sign: number): string => `Hours at or ${sign > 0 ? 'above' : 'below'} the value`,
  reachedFor: 'Reached for',
  worstStep: 'Worst',

  worst: 'The worst hours',
  breachFirst: (hours: string): string =>
    `In breach for ${hours}. Those steps come first, the furthest beyond a limit on top.`,
  noBreach: 'Every step keeps the limits. These are the worst by the figure shown.',
  when: 'When',
  limitsOf: (state: string): string => `Limits, ${state.toLowerCase()}`,
  kept: 'Kept',
  more: 'Show more',
};
