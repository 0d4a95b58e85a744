import type { PinNoteValues, ShiftedPin } from '../../core/io/pins/read';
import type { Goal } from '../../core/studies/compare/plan';
import type { GoalScore } from '../../core/studies/compare/scores';
import { fixed } from '../common/numbers';
import { listed, quoted } from '../common/phrases';
import type { Wording } from '../common/phrases';

export const line = (number: number): string => `Line ${number}`;
export const leftOut: string = 'It is left out.';
export const kept: string = 'It is listed, but not scored.';
export const shifted = ({ by, open }: ShiftedPin): string =>
  `With each bus number one ${by < 0 ? 'lower' : 'higher'}, it is radial, and opens ${open.join(', ')}.`;

export const causes: Wording<PinNoteValues> = {
  'not-radial': ({ loop, unfed }) =>
    `Not radial: ${[
      loop.length > 0 && `branches ${listed(loop)} form a loop`,
      unfed.length > 0 && `no source reaches ${unfed.length > 1 ? 'buses' : 'bus'} ${listed(unfed)}`,
    ]
      .filter(Boolean)
      .join('; ')}.`,
  'moves-fixed': ({ branches }) => `It moves what is locked or has no switch: ${listed(branches)}.`,
  'too-many-switchings': ({ count, most }) =>
    `It takes ${fixed(count, 0)} switchings, and the cap is ${fixed(most, 0)}.`,
  'unknown-branches': ({ items }) =>
    `The case has no branch ${listed(items.map(quoted), 5)}.${items.some((item) => /\d-\d/.test(item)) ? ' Check that the buses are numbered as in this case.' : ''}`,
  'too-many-lines': ({ most }) => `Only the first ${fixed(most, 0)} lines are read.`,
  'long-line': ({ most }) => `It has more than ${fixed(most, 0)} characters.`,
  'no-branches': () => 'It names no branch.',
  'too-many-pins': ({ most }) => `Only the first ${fixed(most, 0)} topologies are read.`,
};

export function goal(one: Goal): string {
  if (one.kind === 'single') return one.scenario;
  return one.kind === 'sum' ? 'sum of all' : 'worst of all';
}

export function placing({ placing: where, proven, valueKw }: GoalScore): string {
  return {
    equal: proven ? 'optimal' : 'equals the best found',
    above: proven ? 'above the optimum' : 'above the best found',
    below: proven ? 'optimal, within the gap' : 'beats the best found',
    inadmissible: valueKw === null ? 'no power flow' : 'breaks a limit',
    unscored: 'not scored',
  }[where];
}

export const notRadial: string = 'not radial';
export const outsideRules: string = 'outside the rules';
