import { counted } from '../common/phrases';

const buses = (ids: string, count: number): string => `${count === 1 ? 'bus' : 'buses'} ${ids}`;

export const plan = {
  close: 'Close',
  open: 'Open',
  parallels: (sources: readonly string[]): string => `Parallels sources ${sources.join(' and ')}`,
  parts: (sources: readonly string[]): string => `Separates sources ${sources.join(' and ')}`,
  feeds: (ids: string, count: number): string => `Feeds ${buses(ids, count)}`,
  'makes-loop': 'Makes a loop',
  'breaks-loop': 'Breaks a loop',
  dead: 'Switches an unfed branch',
  ends: 'Changes where an open branch is parted',
  loops: (count: number): string => counted(count, 'loop'),
  unfed: (count: number): string => `${counted(count, 'bus', 'buses')} unfed`,
  radial: 'Radial',
  unsolved: (names: string): string => `No power-flow solution in ${names}`,
  kept: 'Kept',
  broken: (scenario: string | null): string => (scenario === null ? 'Broken' : `Broken in ${scenario}`),
  more: (count: string): string => `; and ${count} more`,
  nothingToSwitch: 'The target is today’s state, so there is nothing to switch.',
  steps: (numbers: string, count: number): string => `${count === 1 ? 'step' : 'steps'} ${numbers}`,
  bestOrder: 'No other close-then-open order of these switchings breaks the limits less.',
  bestFound: 'This is the best order found; another may break the limits less.',
  supplied: 'No bus loses its supply.',
  startBroken: 'Today’s state is not within the limits.',
  brokenAfter: (steps: string): string => `The state is not within the limits after ${steps}.`,
  allKept: 'Every step keeps the limits.',
  paralleledAt: (steps: string): string =>
    `Two sources are paralleled at ${steps}. The power flow takes them to be in phase: check that before closing.`,
  paralleledAtAngles: (steps: string): string =>
    `Two sources are paralleled at ${steps}. The power flow holds them at the case’s angles: check those before closing.`,
  dropsBuses: (ids: string, count: number): string =>
    `The target cuts off ${buses(ids, count)}, fed today. A plan never drops a bus.`,
  'dark-phase': (ids: string): string => `This state leaves a phase of a load without supply, at ${ids}.`,
  backwards: (ids: string): string => `This state feeds a regulator backwards: ${ids}.`,
  'no-order': (ids: string): string =>
    `No order was found for switching ${ids} in which no step darkens a phase or feeds a regulator backwards.`,
  movesFixed: (ids: string): string => `The target moves branches that have no switch: ${ids}.`,
  notChecked: (byPhase: boolean): string =>
    `The checks are ${byPhase ? 'three-phase' : 'balanced'} steady-state power flows. Protection, fault levels, switch ratings and transients are not checked.`,
  noSaving:
    'No saving is given: today’s state and the target feed different buses, or one of them has no power flow.',
  checkedAt: (steps: string): string =>
    `The states on the way are checked at the hours of the highest loss and loading, the extreme voltages and the worst breach, today and after, and at no others: ${steps}. Each state’s loss is the mean of those.`,
  stepEnergies: (steps: string, hours: string, today: string, after: string): string =>
    `The yearly figures come from the power flow of each of the case’s ${steps} time steps (${hours} h), in which today’s state loses ${today} kWh and the target ${after} kWh.`,
  scaled: (own: string, hours: string): string =>
    `They are an estimate: the saving of those ${own} h is scaled to ${hours} h.`,
  stepBreaches: (today: string, after: string): string =>
    `The limits as stated are broken for ${today} today, and for ${after} after.`,
  oneSaving: 'this one scenario’s saving',
  meanSaving: (count: string, weighted: boolean): string =>
    `the ${weighted ? 'weighted ' : ''}mean saving of the ${count} scenarios`,
  estimate: (saving: string, hours: string): string =>
    `The yearly figures are an estimate: they take ${saving} to hold for ${hours} h a year.`,
};
