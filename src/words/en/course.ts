import type { CourseFaultValues } from '../../core/model/job-faults';
import { quoted } from '../common/phrases';
import type { Wording } from '../common/phrases';

export const course = {
  tasks: {
    lessons: 'Lessons',
    step: 'Step through: the textbook loop',
    tree: 'Step through: the real search',
    cuts: 'Three cuts',
    game: 'Be the master',
  },
  lessons: (numbers: readonly number[]): string =>
    `${numbers.length === 1 ? 'Lesson' : 'Lessons'} ${numbers.join(', ')}`,
  ownLoads: (percent: string, seed: number): string =>
    `Each student has their own loads, within ${percent}% of the feeder’s (seed ${seed}).`,
  sameLoads: 'Every student has the same loads.',
  or: ' or ',
  units: { '': '', kW: 'kW', '%': '%', min: 'min', h: 'h', days: 'days', years: 'years' },
  repeats: { earlier: 'An earlier file of this student.', latest: 'This student’s latest file.' },
  begunAs: (name: string): string => `Begun under the name ${quoted(name)}.`,
  unconfirmed: 'This is the work that most of the files hold. Check that its code is that of yours.',
};

const CHANGED = {
  case: 'feeder',
  task: 'task',
  settings: 'settings',
  spread: 'spread of the loads',
  checked: 'checking of answers',
};

export const FAULTS: Wording<CourseFaultValues> = {
  'not-set-work': () => 'This is neither the file nor the link of work that was set in Openpoint.',
  'not-a-hand-in': () => 'This is not a file that a student saved with Hand in.',
  'newer-coursework': ({ version, supported }) =>
    `This was made by a later Openpoint (version ${version} of the format; this one reads up to ${supported}). Update Openpoint.`,
  'bad-coursework': () => 'This field is missing or damaged. Ask for the file again.',
  'bad-work-link': () => 'The link to the work is cut short or damaged. Copy all of it, or ask for it again.',
  'work-link-too-long': () => 'The feeder is too large for a link. Give out the work as a file.',
  'not-for-task': ({ task }) => `It has no meaning in the task ${task}, as that is set.`,
  'no-lessons': () => 'Choose at least one lesson, or another task.',
  'unknown-lesson': ({ lesson }) => `This version of Openpoint has no lesson ${lesson}.`,
  'nothing-feasible': () =>
    'No topology that keeps the limits was found. Lower the least voltage, raise the ratings or lighten the loads.',
  'nothing-to-choose': () =>
    'The feeder has only one radial topology, so there is nothing to ask. Add a tie, or make more branches switchable.',
  'game-too-long': ({ method, picks }) =>
    `With the cut of ${method}, the solver itself has not finished the game by pick ${picks}. Choose the cut of benders, or a smaller feeder.`,
  'search-unproven': ({ nodes }) =>
    `The search has no proof by node ${nodes}, where it ends. Use a smaller feeder, or fewer scenarios.`,
  'other-work': ({ title }) => `It answers other work: ${quoted(title)}.`,
  'altered-work': ({ changed }) =>
    `It has this work’s title, but differs in: ${changed.map((key) => CHANGED[key]).join(', ')}.`,
  'which-work': () => 'The files answer different works, and none is the commonest. Say which one to mark.',
  'no-hand-ins': () => 'None of the files is a student’s answers.',
  'repeated-hand-in': ({ first }) => `It repeats ${first}.`,
  'other-loads': () =>
    'It was answered on other loads than its name gives. The file was edited, or made by another version of Openpoint.',
  'bad-picks': () => 'Its game holds a pick that is not a radial topology of the feeder.',
  'unread-file': () => 'The file cannot be read.',
};
