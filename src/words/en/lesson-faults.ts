import type { LessonFaultValues } from '../../core/model/job-faults';
import { plain } from '../common/numbers';
import { quoted } from '../common/phrases';
import type { Wording } from '../common/phrases';

export const FAULTS: Wording<LessonFaultValues> = {
  'lesson-no-choice': () =>
    'The feeder has only one radial topology, so there is nothing to choose. Add a tie, or make more branches of a loop switchable.',
  'lesson-scenarios': ({ lesson, count, most }) =>
    `Lesson ${lesson} takes ${most === 1 ? 'one scenario' : `at most ${most} scenarios`}, and ${count} are chosen. Choose fewer.`,
  'lesson-start-unsolved': () =>
    'The power flow has no solution at the start. Start from another topology, or lighten the loads.',
  'lesson-start-infeasible': () =>
    'The start breaks a limit, and this lesson needs its loss as an upper limit. Start from another topology, or lower the least voltage.',
  'lesson-no-loss': ({ leastKw }) =>
    `The feeder loses under ${plain(leastKw)} kW, too little to tell topologies apart. Use heavier loads or longer lines.`,
  'lesson-no-cut': () =>
    'The classic method has no cut at the start. It needs lines with resistance and no taps, charging or dispatch, and much generation can defeat it. Use a feeder of plain lines and loads.',
  'lesson-infeasible': ({ scenarios }) =>
    `No radial topology keeps the limits in ${scenarios.map(quoted).join(', ')}. Lower the least voltage, raise the ratings or lighten the loads.`,
  'lesson-unproven': () =>
    'The optimum of this feeder could not be proven, so no answer could be marked. Use lighter loads, or less generation.',
};
