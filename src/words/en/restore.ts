import type { RestoreFaultValues } from '../../core/model/job-faults';
import { counted, listed } from '../common/phrases';
import type { Wording } from '../common/phrases';

export const FAULTS: Wording<RestoreFaultValues> = {
  'fault-on-open': ({ branch }) =>
    `Branch ${branch} is open in this state, so a fault on it trips nothing. Name a closed branch.`,
  'outage-in-loop': ({ branches }) =>
    `Faults are studied in a radial state, and these branches close a loop or join two sources: ${listed(branches)}. Open one of them.`,
  'outage-unfed': ({ buses }) =>
    `Faults are studied in a state that feeds every load, and these buses have no supply: ${listed(buses)}.`,
  'restore-steps': () =>
    'A restoration is checked in scenarios or at one step, and not over a range of steps. Name one step, such as the peak.',
};

export const restore = {
  stages: { trip: 'Trip', isolate: 'Isolate', reset: 'Reset', restore: 'Restore' },
  statuses: {
    optimal: 'Proven',
    feasible: 'Best found',
    infeasible: 'None in limits',
    unknown: 'None found',
  },
  devices: { breaker: 'breaker', fuse: 'fuse' },
  trips: (device: string, branch: string, bus: string): string =>
    `The ${device} of ${branch} at bus ${bus} trips`,
  reclose: (branch: string): string => `Close the breaker of ${branch}`,
  replace: (branch: string): string => `Replace the fuse of ${branch}`,
  openProtection: (branch: string): string => `Open the protection of ${branch}`,
  buses: (count: number): string => counted(count, 'bus', 'buses'),
  switchings: (count: number): string => counted(count, 'switching'),
  tripped: (trip: string, buses: string, load: string): string =>
    `${trip}, and cuts off ${buses} with ${load}.`,
  noZone: 'The branch is isolated by itself.',
  zone: (buses: string, load: string): string =>
    `The zone, which waits for the repair, has ${buses} with ${load}.`,
  afterReset: (load: string): string => `Before any restoration, ${load} are dark.`,
  dead: 'The branch has no supply, so a fault on it trips nothing.',
  nothingDark: 'No load is left dark, and nothing needs switching.',
  allBack: (switchings: string): string => `All the load is back after ${switchings}.`,
  noneBack: (dark: string): string => `No load is brought back, and ${dark} stay dark.`,
  partBack: (back: string, switchings: string, dark: string): string =>
    `${back} are back after ${switchings}, and ${dark} stay dark.`,
  noneKeeps: 'No state keeps the limits after this fault.',
  noneFound: 'No state was found that keeps the limits after this fault.',
  breaks: (violation: string): string => `With the fault isolated and nothing restored, ${violation}.`,
  tryNoWorse: 'If today’s state already breaks a limit, choose “No worse than today” (--limits no-worse).',
  tryEmergency: 'Emergency limits may allow one.',
  proven: 'Proven: no state within the limits leaves less dark, or as little with fewer switchings.',
  reasons: {
    'time-limit': 'The time limit came before a proof.',
    stopped: 'It was stopped before a proof.',
    'not-exhaustive': 'This is the best found: not every other state could be ruled out.',
  },
  loadProven: 'No state leaves less dark.',
  bound: (load: string, isWeighted: boolean): string =>
    `No state leaves less than ${load} dark${isWeighted ? ', weighted by priority' : ''}.`,
  hindrances: {
    zone: 'in the faulted zone',
    'no-path': 'no switch leads to it',
    'max-switchings': 'more switchings than are allowed',
    unfinished: 'the search ended first',
  },
  noSolution: (branch: string): string => `closing ${branch} leaves no power-flow solution`,
  limit: (branch: string, violation: string): string => `with ${branch} closed, ${violation}`,
  limits: {
    vmin: 'low voltage at bus',
    vmax: 'high voltage at bus',
    current: 'rating of',
    pmin: 'least power of source',
    pmax: 'capacity of source',
    qmin: 'reactive limit of source',
    qmax: 'reactive limit of source',
    'dark-phase': 'missing phase at bus',
    backwards: 'reversed regulator',
  },
  unsolved: 'no power-flow solution',
  inScenario: (scenario: string): string => ` (scenario ${scenario})`,
  allRestored: (count: number): string =>
    count === 1
      ? 'The fault leaves no load dark.'
      : `None of the ${counted(count, 'fault')} leaves load dark.`,
  someDark: (dark: string, count: number): string =>
    `Faults that leave load dark: ${dark} of ${counted(count, 'fault')}.`,
  worst: (branch: string, load: string): string => `The worst is on ${branch}, with ${load}.`,
  beyondLimits: (count: string): string => `Faults with no restoration found within the limits: ${count}.`,
  provenCount: (proven: string, count: string): string => `Proven: ${proven} of ${count}.`,
  stoppedAt: (done: string, asked: string): string => `Stopped after ${done} of ${asked} faults.`,
  notModelled:
    'The checks are steady-state power flows. Protection settings, momentary interruptions, islands and two faults at once are not modelled.',
};
