import type { ControlMode } from '../../core/model/circuit';

export const en = {
  bar: 'Three-phase settings',
  threePhase: 'Three phases',
  controls: 'Controls',
  controlNames: { off: 'Off', held: 'Held', on: 'On' } satisfies Record<ControlMode, string>,
  controlNotes: {
    off: 'Taps and capacitors stay as the file gives them.',
    held: 'Taps and capacitors are settled in today’s state, and held in every other.',
    on: 'Taps and capacitors are settled anew in each state.',
  } satisfies Record<ControlMode, string>,
  loads: 'Loads',
  snapshot: 'Snapshot',
  ownStep: (step: number): string => `The file’s own step (${step})`,
  otherStep: 'A step of the shapes',
  loadsAt: (step: number | undefined): string =>
    step === undefined ? 'Snapshot' : `Step ${step} of the load shapes`,
  snapshotLoads: 'The load columns are the snapshot’s.',
  solving: 'Solving…',

  loss: 'Loss',
  mediumVoltage: 'Medium voltage',
  transformers: 'Transformers',
  lowVoltage: 'Low voltage',
  supply: 'Supply',
  unbalance: 'Largest unbalance',
  lowestCustomer: 'Lowest customer voltage',
  customerNote: 'Limits do not bind behind service transformers, so a customer’s voltage is only reported.',
  hunting: (title: string): string => `${title} (the controls never come to rest)`,
  darkLoads: 'Load nodes without supply',
  at: (place: string): string => `at ${place}`,
  taps: 'Regulator taps',
  tapOf: (step: number): string => `${step > 0 ? '+' : step < 0 ? '−' : ''}${Math.abs(step)}`,
  capacitors: 'Capacitors',
  stepsOn: (on: number, all: number): string => (all > 1 ? `${on} of ${all} on` : on ? 'On' : 'Off'),
  shown: 'Shown',
  today: 'Today',
  noSolution: 'The power flow has no solution.',
  file: 'phases',
  unit: 'Unit',
  place: 'Place',
  stepUnit: 'steps',

  intro: [
    'Every figure comes from the three-phase power flow, with the controls and loads chosen above the drawing.',
    'No phase of a supplied load may go dark, and only a reversible regulator may be fed backwards.',
    'An answer is proven only where every state was priced, or ruled out.',
  ],
  onlyBalanced:
    'Budget sets, placing devices, Ferreira’s method and classic Benders are only for balanced cases.',
  notCompared: (sample: string, sweep: string): string =>
    `This case has phases. “${sample}” and “${sweep}” are only for balanced ones.`,
  noLesson: (name: string): string => `${name} (has phases, so it cannot be taught)`,
  editable:
    'This case has phases: its loads, switches and limits can be edited. For anything else, change its OpenDSS files and open them again.',

  settled: 'With controls settled anew',
  settledColumn: 'Settled anew',
  settledBroken: 'With its controls settled anew, this result breaks a limit or has no power flow.',
  otherRules: 'This run had other controls or loads than the screen has now, so their figures differ.',
  useRules: 'Show as in the run',
  otherBadge: 'Other settings',
};
