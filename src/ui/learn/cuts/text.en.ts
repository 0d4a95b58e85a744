import { kw } from '../../../words/common/numbers';

export const en = {
  title: 'Three cuts on one problem',
  names: { classic: 'classic', ferreira: 'ferreira', benders: 'benders' },
  methods: {
    classic: [
      'Valid but weak',
      'Never above the truth, but it says little about any topology except its own.',
    ],
    ferreira: [
      'Sharp but invalid',
      'A close guess from the meshed flows. It can overshoot, and hide the optimum.',
    ],
    benders: [
      'Valid and strong',
      'Tangents to each section’s loss, which hold in every topology that uses it that way.',
    ],
  },
  allScenarios: 'Sum all scenarios',
  multiCut: 'classic: one cut for each scenario',
  shown: (done: number, most: number): string => `Iterations shown: ${done} of ${most}`,
  iteration: 'Iteration',
  lower: 'LI, lower limit',
  lowerEstimate: 'LI, an estimate',
  best: 'Best found',
  running: (count: number): string => `Working: iteration ${count}…`,
  none: (count: number): string => `No feasible topology found by iteration ${count}.`,
  unfinished: (count: number, bestKw: number): string =>
    `Cut short at iteration ${count} with ${kw(bestKw)}, not proven.`,
  proven: (count: number, bestKw: number): string => `Proves ${kw(bestKw)} at iteration ${count}.`,
  unproven: (count: number, bestKw: number): string =>
    `Stops at iteration ${count} with ${kw(bestKw)}, not proven.`,
};
