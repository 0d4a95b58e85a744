import { kw } from '../../../words/common/numbers';

export const en = {
  title: 'Be the master',
  rules:
    'Set the switches, have the slave price them, and get a cut. LI is the least estimate before your pick; the game ends on the pick at which it meets LS. Can you get there in fewer picks than the solver?',
  cut: 'Kind of cut',
  price: 'Price this topology',
  hint: 'Set the lowest estimate',
  takeBack: 'Take back',
  restart: 'Start again',
  mustBeRadial: 'Only a radial topology can be priced: open each loop, and leave no bus cut off.',
  yourCut: 'Your last cut, in kW; x is 1 for a closed branch:',
  excluded: 'That pick gave no cut on the loss. It is ruled out from now on.',
  tangents: (cuts: number, rows: number): string =>
    `Tangents to sections’ loss curves from that pick: ${cuts}. New rows in the master: ${rows}.`,
  rivalRuns: 'The solver is still playing.',
  rivalGivesUp: (count: number): string => `The solver has not finished by pick ${count}.`,
  rivalNeeds: (count: number): string => `The solver finishes at pick ${count}.`,
  soFar: (count: number): string => `Your picks so far: ${count}.`,
  noneLeft: 'No topology is left, and none was feasible.',
  proven: (count: number, bestKw: number): string => `You proved ${kw(bestKw)} at pick ${count}.`,
  stopped: (count: number, bestKw: number): string =>
    `The limits met at pick ${count} with ${kw(bestKw)}, though this cut proves nothing.`,
  won: 'You win!',
  drew: 'A draw.',
  lost: 'The solver wins this time.',
};
