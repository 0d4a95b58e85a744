import type { ReliabilityFaultValues } from '../../core/model/job-faults';
import { counted } from '../common/phrases';
import type { Wording } from '../common/phrases';

export const FAULTS: Wording<ReliabilityFaultValues> = {
  'only-checked': () => 'It caps a checked restoration. An unlimited transfer counts no switchings.',
  'only-front': () =>
    'It applies only to the states near the least loss. Ask for them with the option within (--within).',
  'both-prices': () => 'The cheapest state needs both prices: of the loss, and of the energy not supplied.',
};

const branches = (count: number): string => counted(count, 'branch', 'branches');

export const reliability = {
  names: { saifi: 'SAIFI', saidiH: 'SAIDI', caidiH: 'CAIDI', ensKwh: 'ENS' },
  busNames: { saifi: 'Interruptions', saidiH: 'Hours', caidiH: 'Hours each', ensKwh: 'ENS' },
  meanings: {
    saifi: 'interruptions a year for each customer',
    saidiH: 'hours a year for each customer',
    caidiH: 'hours for each interruption',
    ensKwh: 'kWh a year not supplied',
  },
  defaults: {
    failuresPerKm: (value: string, count: number): string =>
      `${value} failures a year per km on ${branches(count)}`,
    failuresPerYear: (value: string, count: number): string =>
      `${value} failures a year on ${branches(count)}`,
    repairH: (value: string, count: number): string => `${value} h to repair ${branches(count)}`,
    customers: (value: string, count: number): string =>
      `${value} ${value === '1' ? 'customer' : 'customers'} for ${count === 1 ? '' : 'each of '}${counted(count, 'load')}`,
  },
  assumed: (defaults: string): string => `Assumed where the case has no data: ${defaults}.`,
  checked: (hours: string): string => `Switching takes ${hours} h, and each restoration keeps the limits.`,
  unlimited: (hours: string): string =>
    `Switching takes ${hours} h, and brings back every bus that has a path, whatever the limits.`,
  noCustomers: 'No bus with supply has customers, so only the energy not supplied is known.',
  someCounted: (count: string, all: string): string =>
    `Only branches with supply and a failure rate count here: ${count} of the ${all} that N-1 tries.`,
  noRates: 'No closed branch has a failure rate.',
  missing: (count: number, all: number): string =>
    `The job ended before ${counted(count, 'fault')} of ${all}, so the figures are too low.`,
  unproven: (count: number): string =>
    `The restoration is not proven the best after ${counted(count, 'fault')}, so the hours and the energy may be too high.`,
  infeasible: (count: number): string =>
    `After ${counted(count, 'fault')} no state keeps the limits, and nothing is counted as restored. If today’s state already breaks one, choose “No worse than today” (--limits no-worse).`,
  proven: 'Every restoration is proven the best.',
  front: (count: number, states: number, share: string): string =>
    `${count} of ${counted(states, 'state')} within ${share} of the least loss ${count === 1 ? 'is' : 'are'} on the front.`,
  noList: 'The job ended before the states were listed.',
  noStates: 'No state was listed.',
  shortList: 'The list may lack states, and so may the front.',
  unjudged: (judged: number, count: number): string =>
    `Only ${judged} of the ${count} listed states ${judged === 1 ? 'was' : 'were'} judged, least loss first.`,
  unprovenStates: (count: number): string =>
    `In ${counted(count, 'state')} some restoration is not proven, so the energy not supplied may be too high.`,
  infeasibleStates: (count: number): string =>
    `In ${counted(count, 'state')}, no restoration keeps the limits after some fault.`,
  change: {
    faults: (dark: string, limited: string, worst: string): string =>
      `Faults that leave load dark (N-1): ${dark}; for want of capacity: ${limited}; the most that one leaves dark: ${worst}.`,
    of: (count: string, all: string): string => `${count} of ${all}`,
    ens: (energy: string): string => `${energy} kWh a year`,
    unfinished: 'The effect on faults (N-1) and on the reliability indices was not finished in time.',
    pending: 'Working out the effect on faults (N-1) and on the reliability indices…',
    'not-radial':
      'The effect on faults (N-1) and on the reliability indices is not given: it needs both states radial, with every load fed.',
  },
};
