import type { ScheduleFaultValues } from '../../core/model/job-faults';
import type { ScheduleReasonCode } from '../../core/studies/schedule/types';
import type { Wording } from '../common/phrases';

export const FAULTS: Wording<ScheduleFaultValues> = {
  'needs-steps': () =>
    'The case has no profiles. Give it some, or name scenarios to take as steps of one hour.',
  'needs-dates': () => 'Months and seasons need steps with dates, which a time column of the profiles gives.',
  'no-remote': () =>
    'No branch is marked as remote-controlled, so none could move. Mark them in the column "remote".',
  'one-switching-cost': () =>
    'Give what a switching costs in one way: in kWh, or in money with a price of energy.',
};

export const REASONS: Record<Exclude<ScheduleReasonCode, 'limits'>, string> = {
  stopped: 'It was stopped before a proof.',
  'time-limit': 'The time limit came before a proof.',
  'weak-bound':
    'The search ended without a proof. Fewer changes or fewer steps can narrow the gap, and so can a long time limit on the command line.',
  'guided-search': 'With phases only pricing every state is a proof, and they are too many.',
  'unproven-exclusion': 'Some state has an inconclusive power flow or dispatch, and nothing rules it out.',
  'not-radial': 'The switches that may move give no radial state that feeds every load.',
};

export function stepsFrom(first: number, last: number): string {
  return first === last ? `step ${first}` : `steps ${first} to ${last}`;
}

export function noneKeeps(steps: string = 'some period'): string {
  return `No state that the switches allow keeps the limits throughout ${steps}.`;
}

export function noneFound(steps: string): string {
  return `No state was found that keeps the limits throughout ${steps}.`;
}
