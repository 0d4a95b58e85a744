import { kw } from '../../../words/common/numbers';

export const en = {
  title: 'Benders decomposition in five lessons',
  introduction:
    'Each takes a few minutes and has its own link. The solver works out every number as you watch, and your own cases are left as they are.',
  lessons: {
    1: ['Why radial, and why it is hard', 'Open a ring by hand, and count the choices on larger feeders.'],
    2: [
      'One iteration by hand',
      'Master, slave, cut and limits, on a ring small enough for pencil and paper.',
    ],
    3: ['The dissertation’s iterations', 'Follow the published example until its limits meet.'],
    4: ['When a cut lies', 'See an invalid cut hide the best topology.'],
    5: ['Robust against single-scenario', 'Choose for the worst case, by column-and-constraint generation.'],
  },
  allLessons: 'All lessons',
  nextLesson: 'Next lesson',
  back: 'Back',
  next: 'Next',
  page: (page: number, pages: number): string => `Page ${page} of ${pages}`,
  finished: (right: number, asked: number): string =>
    `End of the lesson. Right answers: ${right} of ${asked}.`,
  yourAnswer: 'Your answer',
  check: 'Check',
  right: 'Right',
  wrong: 'Not yet',
  notANumber: 'Type a number, without its unit.',
  working: 'The solver is at work…',
  iterationsDone: (count: number): string => `Iterations so far: ${count}.`,
  drawingKey: 'Circles are buses, redder at lower voltage. Squares are switches, hollow when open.',
  radial: 'Radial',
  meshed: 'Has a loop',
  unfed: (count: number): string => `Buses cut off: ${count}`,
  opens: (open: string): string => `Open ${open}`,
  lossIn: (lossKw: number | null, scenario: string): string => `Loss ${kw(lossKw)} (${scenario})`,
  switches: 'Open switches',
  notFeasible: 'not feasible',
  iterations: 'Iterations',
  traceHead: ['Iteration', 'Open', 'Loss (kW)', 'LI, lower limit (kW)', 'LS, upper limit (kW)'],
  network: 'Network',
  own: (name: string): string => `My open case: ${name}`,
  earlier: (name: string): string => `Earlier copy: ${name}`,
};
